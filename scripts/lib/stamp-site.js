// Run by Trunk on each finished build. Ties the page, its wasm and the offline cache to that build,
// so that a page never meets the worker of another deployment.
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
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

renameSync(join(site, "build"), join(site, `build-${hash}`));
replaceIn("index.html", /\bbuild\//, `build-${hash}/`);

const files = ["./", ...listFiles().filter((name) => /^build-|\.woff2$/.test(name))];
replaceIn("service-worker.js", /\{ hash: "", files: \[\] \}/, JSON.stringify({ hash, files }));
