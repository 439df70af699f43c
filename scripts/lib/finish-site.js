// Run by Trunk on each finished build: what Trunk cannot do itself, and then the stamp.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minify } from "terser";
import { site } from "./staging.js";

const FULL_STYLES = "www/styles/full";
const sheets = readdirSync(FULL_STYLES).sort().map((name) => readFileSync(join(FULL_STYLES, name), "utf8"));
writeFileSync(join(site, "build/full.css"), sheets.join("\n"));

// Trunk's own minifier cannot parse wasm-bindgen's modules.
for (const name of ["page.js", "full.js", "engine.js"]) {
  const file = join(site, "build", name);
  const { code } = await minify(readFileSync(file, "utf8"), { module: true });
  if (!code) throw new Error(`${name} could not be minified`);
  writeFileSync(file, code);
}

await import("./stamp-site.js");
