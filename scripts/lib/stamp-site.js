// Run by Trunk on each finished build. Ties the page, its wasm and the offline cache to that build,
// so that a page never meets the files of another deployment.
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, site } from "./staging.js";

/** @type {(name: string, pattern: RegExp, replacement: string) => void} */
const replaceIn = (name, pattern, replacement) => {
  const text = readFileSync(join(site, name), "utf8");
  if (!pattern.test(text)) throw new Error(`${name} has no ${pattern}`);
  writeFileSync(join(site, name), text.replace(pattern, replacement));
};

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
