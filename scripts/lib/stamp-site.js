// Run by Trunk on each finished build. Ties the files loaded on demand and the offline cache to
// that build, so that a page never meets the worker of another deployment.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("TRUNK_STAGING_DIR is not set: this script is run by Trunk");

const listFiles = () =>
  readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(site, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort();

/** @type {(name: string, pattern: RegExp, replacement: string) => void} */
const replaceIn = (name, pattern, replacement) => {
  const text = readFileSync(join(site, name), "utf8");
  if (!pattern.test(text)) throw new Error(`${name} has no ${pattern}`);
  writeFileSync(join(site, name), text.replace(pattern, replacement));
};

const digest = createHash("sha256");
for (const name of listFiles()) digest.update(readFileSync(join(site, name)));
const hash = digest.digest("hex").slice(0, 16);

renameSync(join(site, "on-demand"), join(site, `on-demand-${hash}`));
replaceIn("index.html", /on-demand\//g, `on-demand-${hash}/`);

const files = ["./", ...listFiles().filter((name) => /\.(js|wasm|woff2)$/.test(name) && name !== "service-worker.js")];
replaceIn("service-worker.js", /\{ hash: "", files: \[\] \}/, JSON.stringify({ hash, files }));
