// Reads a crate into a tree of modules, each with the names that it defines, imports and mentions.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { tokenize } from "./tokens.js";

/** @typedef {import("./tokens.js").Token} Token */

/**
 * @typedef {object} Import
 * @property {string[]} path
 * @property {string} name what the module calls it, or "*" for a glob
 * @property {boolean} isReexport
 */

/**
 * @typedef {object} Module
 * @property {string} file relative to the workspace; an inline module has its parent's
 * @property {string} folder where the files of its children are
 * @property {Module | null} parent
 * @property {Map<string, Module>} children
 * @property {Set<string>} items the names that it defines
 * @property {Import[]} imports
 * @property {string[][]} mentions the paths and bare names in its code, outside `use`
 */

const DEFINERS = ["const", "enum", "fn", "static", "struct", "trait", "type", "union"];

/**
 * The root files of the workspace's own package and of its members.
 * @param {string} workspace
 * @returns {string[]}
 */
export function crateRoots(workspace) {
  const manifest = readFileSync(join(workspace, "Cargo.toml"), "utf8").replace(/#.*/g, "");
  const members = /^\s*members\s*=\s*\[([^\]]*)\]/m.exec(manifest)?.[1].match(/"[^"]*"|'[^']*'/g) ?? [];
  const folders = [".", ...members.map((quoted) => quoted.slice(1, -1))].map((name) => posix.join(name, "src"));
  return [...new Set(folders)].flatMap((folder) => existing(workspace, [`${folder}/lib.rs`, `${folder}/main.rs`]));
}

/**
 * @param {string} workspace
 * @param {string} file one of `crateRoots`
 * @returns {Module}
 */
export function readCrate(workspace, file) {
  return readModule(workspace, { file, folder: posix.dirname(file), parent: null });
}

/**
 * The files that exist. It is an error if none does, since their imports would go unchecked.
 * @param {string} workspace
 * @param {string[]} files
 * @returns {string[]}
 */
function existing(workspace, files) {
  const found = files.filter((file) => existsSync(join(workspace, file)));
  if (found.length === 0) throw new Error(`${files.join(" or ")} was expected, but is missing`);
  return found;
}

/**
 * @param {string} workspace
 * @param {Pick<Module, "file" | "folder" | "parent">} place
 * @param {Token[]} tokens the body of an inline module; by default, the whole file
 * @returns {Module}
 */
function readModule(workspace, place, tokens = tokenize(readFileSync(join(workspace, place.file), "utf8"))) {
  /** @type {Module} */
  const module = { ...place, children: new Map(), items: new Set(), imports: [], mentions: [] };
  const code = [];
  for (let at = 0; at < tokens.length; at++) {
    const [token, name, after] = tokens.slice(at, at + 3);
    if (token !== "mod") {
      if (DEFINERS.includes(token) && isName(name)) module.items.add(name);
      if (token === "macro_rules") module.items.add(after);
      code.push(token);
      continue;
    }
    const folder = posix.join(module.folder, name);
    if (after.bracket) {
      module.children.set(name, readModule(workspace, { file: module.file, folder, parent: module }, after.tokens));
    } else if (name !== "tests") {
      const [file] = existing(workspace, [`${folder}.rs`, `${folder}/mod.rs`]);
      module.children.set(name, readModule(workspace, { file, folder, parent: module }));
    }
    code.push(";");
    at += 2;
  }
  collectPaths(code, module);
  return module;
}

/**
 * Adds the imports and mentions at any depth of `tokens` to the module.
 * @param {Token[]} tokens
 * @param {Module} module
 */
function collectPaths(tokens, module) {
  for (let at = 0; at < tokens.length; at++) {
    const [token, before] = [tokens[at], tokens[at - 1]];
    if (token.bracket) {
      // The path in `pub(in crate::input)` imports nothing.
      if (before !== "pub") collectPaths(token.tokens, module);
    } else if (token === "use" && tokens[at + 1] !== "<" && tokens.includes(";", at)) {
      const isReexport = before === "pub" || (before?.bracket === "(" && tokens[at - 2] === "pub");
      const end = tokens.indexOf(";", at);
      module.imports.push(...useTree(tokens.slice(at + 1, end), []).map((leaf) => ({ ...leaf, isReexport })));
      at = end;
    } else if (isName(token) && !["::", ".", "fn"].includes(before)) {
      const path = [token];
      while (tokens[at + 1] === "::" && isName(tokens[at + 2])) path.push(tokens[(at += 2)]);
      const isFieldOrParameter = path.length === 1 && tokens[at + 1] === ":";
      if (!isFieldOrParameter) module.mentions.push(path);
    }
  }
}

/**
 * The leaves of a tree such as `a::{self, b as c, d::*}`.
 * @param {Token[]} tokens
 * @param {string[]} prefix
 * @returns {Pick<Import, "path" | "name">[]}
 */
function useTree(tokens, prefix) {
  const comma = tokens.indexOf(",");
  if (comma >= 0) return [...useTree(tokens.slice(0, comma), prefix), ...useTree(tokens.slice(comma + 1), prefix)];
  if (tokens.length === 0) return [];
  const last = tokens.at(-1);
  const isRenamed = tokens.at(-2) === "as";
  const path = [...prefix, ...(isRenamed ? tokens.slice(0, -2) : tokens).filter(isName)];
  if (last.bracket) return useTree(last.tokens, path);
  if (path.length > 1 && path.at(-1) === "self") path.pop();
  return [{ path, name: isRenamed || last === "*" ? last : path.at(-1) }];
}

/**
 * @param {Token | undefined} token
 * @returns {boolean}
 */
function isName(token) {
  return typeof token === "string" && /^[\p{L}_]/u.test(token);
}
