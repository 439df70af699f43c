import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { launch } from "../support/browser.js";
import { ROOT, installPackage, run, scratch } from "../support/outside.js";
import { serve } from "../support/server.js";

const program = (from) => `
  import init, { parse, solve } from "${from}";
  await init();
  const answer = solve({ weights: parse("1, 1, 5, 7, 10, 14").weights, maxLength: 3 }).lengths.join(" ");`;
const ANSWER = "3 3 3 3 2 2";

const project = scratch({
  "package.json": `{ "name": "trial", "private": true, "type": "module" }`,
  "main.js": `${program("bounded-huffman")} console.log(answer);`,
  "index.html": `<!doctype html><link rel="icon" href="data:,"><output></output><script type="module">
    ${program("./node_modules/bounded-huffman/bounded_huffman.js")}
    document.querySelector("output").textContent = answer;</script>`,
  "typed.ts": readFileSync(new URL("typed.ts", import.meta.url)),
});
const installed = join(project, "node_modules/bounded-huffman");

before(() => installPackage(project));

test("the tarball has its manual and licences, and the crate's version", () => {
  const files = readdirSync(installed);
  for (const name of ["README.md", "LICENSE-MIT", "LICENSE-APACHE"]) assert.ok(files.includes(name), name);
  const { version } = JSON.parse(readFileSync(join(installed, "package.json")));
  assert.ok(readFileSync(join(ROOT, "Cargo.toml"), "utf8").includes(`\nversion = "${version}"`));
});

test("it solves in Node", () => {
  assert.equal(run(project, process.execPath, "main.js"), ANSWER);
});

test("it solves in a plain page", async (t) => {
  const server = await serve(project, "some/path");
  t.after(server.close);
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(server.url);
  assert.equal(await page.locator("output:not(:empty)").textContent(), ANSWER);
  assert.deepEqual(complaints, []);
});

test("its types pass tsc --strict, with the DOM's and without, and hold no `any`", () => {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  for (const [lib, module] of [["es2022", "nodenext"], ["es2022,dom", "preserve"]]) {
    run(project, process.execPath, tsc, "--strict", "--noEmit", "--target", "es2022", "--lib", lib, "--module", module, "typed.ts");
  }
  assert.doesNotMatch(readFileSync(join(installed, "bounded_huffman.d.ts"), "utf8"), /\bany\b(?!")/);
});
