// Run by Trunk on each finished build: what Trunk cannot do itself, and then the stamp.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minify } from "terser";
import { site } from "./staging.js";

if (existsSync(join(site, "build/snippets"))) {
  throw new Error("a crate has JavaScript snippets, which the bindings cannot import: www/shell.js runs them from a blob");
}

const bindings = join(site, "build/page.js");
const { code } = await minify(readFileSync(bindings, "utf8"), { module: true });
if (!code) throw new Error("page.js could not be minified");
writeFileSync(bindings, code);

await import("./stamp-site.js");
