// Takes out of the font the characters that its rule in www/styles/font.css never asks of it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error The package has no types.
import subsetFont from "subset-font";

/** The entries of OpenType's name table that describe the licence. */
const LICENCE_NAMES = [13, 14];

/** @param {string} folder The build's folder, whose font is rewritten. */
export async function trimFont(folder) {
  const rule = readFileSync(new URL("../../www/styles/font.css", import.meta.url), "utf8");
  const path = join(folder, rule.split(/url\("|"\)/)[1]);
  let characters = "";
  for (const [, first, last = first] of rule.matchAll(/U\+(\w+)(?:-(\w+))?/g)) {
    for (let code = parseInt(first, 16); code <= parseInt(last, 16); code++) characters += String.fromCodePoint(code);
  }
  writeFileSync(path, await subsetFont(readFileSync(path), characters, { preserveNameIds: LICENCE_NAMES }));
}
