// Run by Trunk on each finished build. Ties the page, its wasm and the offline cache to that build,
// so that a page never meets the files of another deployment.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

/** The folder in which Trunk assembles the site. */
const site = process.env.TRUNK_STAGING_DIR ?? "";
if (!site) throw new Error("TRUNK_STAGING_DIR is not set: this script is run by Trunk");

/** The site's files, as addresses relative to its folder. */
function listFiles() {
  return readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(site, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}

/** @type {(name: string, pattern: RegExp, replacement: string) => void} */
const replaceIn = (name, pattern, replacement) => {
  const text = readFileSync(join(site, name), "utf8");
  if (!pattern.test(text)) throw new Error(`${name} has no ${pattern}`);
  writeFileSync(join(site, name), text.replace(pattern, replacement));
};

if (["build/snippets", "build/workbook/snippets"].some((folder) => existsSync(join(site, folder)))) {
  throw new Error("a crate has JavaScript snippets, which the bindings cannot import: www/shell.js runs them from a blob");
}

const digest = createHash("sha256");
for (const name of listFiles()) digest.update(readFileSync(join(site, name)));
const hash = digest.digest("hex").slice(0, 16);
const folder = `build-${hash}/`;
renameSync(join(site, "build"), join(site, folder));

const wasmSize = statSync(join(site, folder, "page_bg.wasm")).size;
const hasOfflineCopy = process.env.BOUNDED_HUFFMAN_OFFLINE_COPY !== "no";
replaceIn("index.html", /(?<=id="build">)[^<]*/, JSON.stringify({ hash, folder, wasmSize, hasOfflineCopy }));

if (hasOfflineCopy) {
  // The reader of workbooks is fetched only by someone who opens one.
  const isLeftOut = (/** @type {string} */ name) => name.endsWith("LICENSE") || name.startsWith(`${folder}workbook/`);
  const files = listFiles().filter((name) => name.startsWith(folder) && !isLeftOut(name));
  replaceIn("service-worker.js", /\{ hash: "", files: \[\] \}/, JSON.stringify({ hash, files }));
} else {
  copyFileSync(new URL("../../www/retire-service-worker.js", import.meta.url), join(site, "service-worker.js"));
}
