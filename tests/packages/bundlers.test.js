// Bundlers move the package's module and may leave its wasm file behind. `init()` has to work all the same.
import assert from "node:assert/strict";
import { join } from "node:path";
import { before, test } from "node:test";
import { build as bundle } from "esbuild";
import { build, createServer } from "vite";
import { launch } from "../support/browser.js";
import { installPackage, run, scratch } from "../support/outside.js";
import { serve } from "../support/server.js";

const program = (show) => `
  import init, { solve } from "bounded-huffman";
  init().then(() => solve({ weights: [1, 1, 5, 7, 10, 14], maxLength: 3 }).lengths.join(" ")).catch(String).then(${show});`;
const html = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><output></output><script type="module" src="${script}"></script>`;
const ANSWER = "3 3 3 3 2 2";

const project = scratch({
  "package.json": `{ "name": "trial", "private": true, "type": "module" }`,
  "main.js": program("console.log"),
  "page.js": program(`(text) => document.querySelector("output").append(text)`),
  "index.html": html("./page.js"),
});

before(() => installPackage(project));

/** What the page at this address shows, and the addresses that it asked for. */
async function visit(t, url) {
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  return { shown: await page.locator("output:not(:empty)").textContent(), requests: requests.join("\n") };
}

async function visitFolder(t, folder) {
  const server = await serve(folder);
  t.after(server.close);
  return visit(t, server.url);
}

test("it solves in Vite's development server", async (t) => {
  const server = await createServer({ root: project, logLevel: "error", server: { host: "127.0.0.1", port: 0 } });
  t.after(() => server.close());
  await server.listen();
  const { shown, requests } = await visit(t, server.resolvedUrls.local[0]);
  assert.match(requests, /\.vite\/deps\/bounded-huffman\.js/, "Vite has not moved the module");
  assert.equal(shown, ANSWER);
});

test("a site that Vite has built loads the wasm file, and not its copy", async (t) => {
  await build({ root: project, logLevel: "error" });
  const { shown, requests } = await visitFolder(t, join(project, "dist"));
  assert.equal(shown, ANSWER);
  assert.match(requests, /\.wasm$/m);
  assert.doesNotMatch(requests, /base64/);
});

for (const [format, name] of [["esm", "bundle.mjs"], ["cjs", "bundle.cjs"]]) {
  test(`it solves in an esbuild bundle for Node, as ${format}`, async () => {
    const outfile = join(scratch(), name);
    const entryPoints = [join(project, "main.js")];
    const { warnings } = await bundle({ entryPoints, bundle: true, platform: "node", format, outfile });
    assert.deepEqual(warnings, []);
    assert.equal(run(scratch(), process.execPath, outfile), ANSWER);
  });
}

test("it solves in an esbuild bundle for browsers", async (t) => {
  const site = scratch({ "index.html": html("./bundle.js") });
  await bundle({ entryPoints: [join(project, "page.js")], bundle: true, outfile: join(site, "bundle.js") });
  assert.equal((await visitFolder(t, site)).shown, ANSWER);
});
