// What a first visit fetches, what it shows meanwhile, and what it says when it fails.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { firstVisit } from "../support/first-visit.js";
import { serve } from "../support/server.js";
import { PHONE, SITE, assertAccessible, browser, costs, eventually, newPage, reads, server } from "../support/site.js";

async function hostWith(t, habits) {
  const host = await serve(SITE, "a/b", habits);
  t.after(host.close);
  return host.url;
}

/** The habits of a host that answers for the wasm file in its own way. */
const forWasm = (answer) => ({
  intercept(name, response) {
    if (!name.endsWith(".wasm")) return false;
    answer(response, readFileSync(join(SITE, name)));
    return true;
  },
});

for (const [kind, habits, repeated] of [
  ["with validators", { hasValidators: true }, []],
  ["without validators", {}, []],
  // A page cannot read its own source, so here the offline copy has to ask for it again.
  ["that forbids caching", { headers: { "Cache-Control": "no-store" } }, [""]],
]) {
  test(`a first visit and its offline copy fetch no file needlessly on a host ${kind}`, async () => {
    const { names } = await firstVisit(browser, SITE, habits);
    assert.ok(names.some((name) => name.endsWith(".wasm")));
    assert.deepEqual(names.filter((name, index) => names.indexOf(name) < index), repeated);
  });
}

test("while it loads, the page says what it is and how much has arrived", async (t) => {
  let finish;
  const url = await hostWith(t, forWasm((response, wasm) => {
    // The first half of the file takes about as many compressed bytes alone as it does within the whole.
    const half = gzipSync(wasm.subarray(0, wasm.length / 2));
    const whole = gzipSync(wasm);
    response.writeHead(200, { "Content-Type": "application/wasm", "Content-Encoding": "gzip", "Content-Length": whole.length });
    response.write(whole.subarray(0, half.length));
    finish = () => response.end(whole.subarray(half.length));
  }));
  const page = await newPage(t, PHONE);
  await page.goto(url);
  await reads(page, ".loading", /Package-Merge.*prefix code/);
  await eventually(() => page.getByRole("progressbar").evaluate((bar) => bar.position.toFixed(1)), "0.5");
  await assertAccessible(page);
  finish();
  await costs(page, 252);
});

test("a host that knows no file types but HTML still runs the page and its worker", async (t) => {
  const intercept = (name, response) => name.startsWith("build-") && response.end(readFileSync(join(SITE, name)));
  const page = await newPage(t);
  await page.goto(`${await hostWith(t, { intercept })}#view=tradeoffs`);
  await page.waitForSelector(".stage .explorer svg *");
});

const policy = (sources) => ({ headers: { "Content-Security-Policy": `script-src 'self' 'unsafe-inline' ${sources}` } });
const FAILURES = {
  "a missing file": [/HTTP 404 for page_bg\.wasm/, forWasm((response) => response.writeHead(404).end())],
  "a failing host": [/HTTP 503/, forWasm((response) => response.writeHead(503).end())],
  "a connection that breaks off": [
    /network failed/,
    forWasm((response, wasm) => response.write(wasm.subarray(0, 99_999), () => response.destroy())),
  ],
  "a page in place of the wasm": [/damaged or wrong file/, forWasm((response) => response.end("<!doctype html>"))],
  "wasm that the browser cannot compile": [/too old/, forWasm((response, wasm) => response.end(wasm.fill(255, 8)))],
  "a policy against wasm": [/Content Security Policy/, policy("blob:")],
  "a policy against blobs": [/Content Security Policy/, policy("'wasm-unsafe-eval'")],
  "a browser without WebAssembly": [/no WebAssembly/, {}, () => delete window.WebAssembly],
  "a browser without the CSS": [/too old/, {}, () => (CSS.supports = () => false)],
  "a browser that cannot parse the loader": [
    /too old/,
    { intercept: (name, response) => !name && response.end(readFileSync(join(SITE, "index.html"), "utf8").replaceAll("?.", "?!")) },
  ],
};

for (const [cause, [message, habits, prepare]] of Object.entries(FAILURES)) {
  test(`a failure to load names its cause: ${cause}`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    if (prepare) await page.addInitScript(prepare);
    await page.goto(await hostWith(t, habits));
    await reads(page, "#loading", /could not load/);
    assert.match(await page.locator("#loading").textContent(), message);
    assert.ok(await page.locator("progress").isHidden());
  });
}

test("opened as a file, the page asks for a web server", async (t) => {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(pathToFileURL(join(SITE, "index.html")).href);
  await reads(page, "#loading", /could not load.*web server/);
});

test("the page runs without its font", async (t) => {
  const page = await browser.newPage({ serviceWorkers: "block" });
  t.after(() => page.close());
  await page.route("**/*.woff2", (route) => route.abort());
  await Promise.all([page.waitForEvent("requestfailed"), page.goto(server.url)]);
  await costs(page, 252);
});
