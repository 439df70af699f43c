import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { test } from "node:test";
import { redeploy } from "../support/deployment.js";
import { scratch } from "../support/outside.js";
import { serve } from "../support/server.js";
import { SITE, browser, costs, eventually, newPage, pick, press, reads, server, settled } from "../support/site.js";
import { zipf } from "../support/tables.js";

async function visit(t, folder) {
  const host = await serve(folder, "a/b");
  t.after(host.close);
  const page = await newPage(t, { serviceWorkers: "allow" });
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { host, page };
}

test("after one visit, every part works with the host gone", async (t) => {
  const { host, page } = await visit(t, SITE);
  await host.close();
  await page.reload();
  await costs(page, 252);
  await pick(page, "words.txt", zipf(20_000));
  await reads(page, ".read-as", /20.000 symbols/);
  await page.getByLabel("Maximum length").fill("18");
  await press(page, "Trade-offs");
  await settled(page);
  await page.waitForSelector(".stage:not(:has(.grid)) .explorer svg");
});

test("a new deployment replaces the cached one", async (t) => {
  const folder = scratch();
  cpSync(SITE, folder, { recursive: true });
  const { host, page } = await visit(t, folder);
  const caches = () => page.evaluate(() => window.caches.keys());
  const [old] = await caches();
  assert.match(old, /^bounded-huffman /);
  redeploy(folder);
  await page.reload();
  assert.match(await page.title(), /^New /);
  await eventually(async () => (await caches()).map((name) => name === old), [false]);
  await host.close();
  await page.reload();
  assert.match(await page.title(), /^New /);
  await press(page, "Learn");
  await reads(page, ".lesson h2", /^Why Package-Merge works$/);
});

test("the page says that the solver is loading, and that it could not", async (t) => {
  const page = await browser.newPage({ serviceWorkers: "block" });
  t.after(() => page.close());
  const held = new Promise((resolve) => page.route("**/*.wasm", resolve));
  await page.goto(server.url, { waitUntil: "commit" });
  await reads(page, "#loading", /Loading the solver/);
  await page.route("**/*.wasm", (route) => route.abort());
  await (await held).abort();
  await reads(page, "#loading", /could not load/);
});

test("a worker that cannot start says so, and the rest goes on working", async (t) => {
  const page = await browser.newPage({ serviceWorkers: "block" });
  t.after(() => page.close());
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      post.call(this, { ...message, module: new Uint8Array(1) });
    };
  });
  await page.goto(server.url);
  await press(page, "Code");
  await press(page, "Packaging");
  await pick(page, "words.txt", zipf(20_000));
  await reads(page, ".failure", /worker could not start/);
  await page.getByLabel("Example").selectOption({ index: 2 });
  await costs(page, 60);
});
