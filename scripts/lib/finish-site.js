// Run by Trunk on each finished build: what Trunk cannot do itself, and then the stamp.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { orderFunctions } from "./order-functions.js";
import { shortenNames } from "./shorten-names.js";
import { site } from "./staging.js";
import { trimFont } from "./trim-font.js";

if (["build/snippets", "build/workbook/snippets"].some((folder) => existsSync(join(site, folder)))) {
  throw new Error("a crate has JavaScript snippets, which the bindings cannot import: www/shell.js runs them from a blob");
}

/** @type {(name: string, change: (text: string) => string) => void} */
const rewrite = (name, change) => writeFileSync(join(site, name), change(readFileSync(join(site, name), "utf8")));

/** @type {(source: string, options: import("esbuild").TransformOptions) => string} */
const minified = (source, options) => transformSync(source, { minify: true, charset: "utf8", ...options }).code;

if (process.env.TRUNK_PROFILE === "release") {
  shortenNames(join(site, "build/page_bg.wasm"), join(site, "build/page.js"));
  orderFunctions(join(site, "build/page_bg.wasm"));
}
for (const name of ["build/page.js", "build/workbook/workbook.js"]) {
  rewrite(name, (bindings) => minified(bindings, { format: "esm" }));
}
await trimFont(join(site, "build"));

// Some hosts make a visitor fetch index.html twice, so it keeps only the styles of the loading notice.
rewrite("index.html", (page) =>
  page.replace(/<template id="styles">(.*?)<\/template>/s, (_, sheets) => {
    writeFileSync(join(site, "build/styles.css"), minified(sheets.replace(/<\/?style>/g, ""), { loader: "css" }));
    return "";
  }),
);
// The font's rule is read as text by www/shell.js, and the script in the body is for browsers too old for
// what a minifier writes. So both stay as they are.
rewrite("index.html", (page) =>
  page.replace(/(?<=<\/template>).*(?=<\/head>)/s, (head) =>
    head.replace(/<(style|script)>(.*?)<\/\1>/gs, (_, tag, source) => `<${tag}>${minified(source, { loader: tag === "style" ? "css" : "js" })}</${tag}>`),
  ),
);

await import("./stamp-site.js");
rewrite("service-worker.js", (script) => minified(script, {}));
