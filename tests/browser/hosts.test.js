// The offline copy on hosts that redirect, move, fail, deploy and make way for other programs.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { redeploy } from "../support/deployment.js";
import { ROOT, scratch } from "../support/outside.js";
import { serve } from "../support/server.js";
import { DESK, SITE, browser, costs, eventually, pick, press, reads } from "../support/site.js";
import { zipf } from "../support/tables.js";

/** A problem that costs 14. */
const FRAGMENT = "#weights=4,2,1,1&max=3";
const RELEASED_FILES = ["build-released/engine.js", "fonts/font.woff2"];

/** The service worker of version 0.1.0, around stand-ins for the files that its page fetches late. */
const RELEASED_SITE = scratch({
  "index.html": `<title>Released</title><script>navigator.serviceWorker.register("service-worker.js")</script>`,
  "service-worker.js": readFileSync(join(ROOT, "tests/data/released/service-worker.js"), "utf8").replace(
    '{ hash: "", files: [] }',
    JSON.stringify({ hash: "released", files: ["./", ...RELEASED_FILES] }),
  ),
  ...Object.fromEntries(RELEASED_FILES.map((name) => [name, name])),
});
const HOSTED = scratch();

/** Makes a folder hold another's files, and no others. */
function replaceFiles(folder, source) {
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  cpSync(source, folder, { recursive: true });
  return folder;
}

/** A host with a copy of a site, and a browser that has not been there. Failed requests are expected here. */
async function setUp(t, { site = SITE, ...habits } = {}) {
  const folder = replaceFiles(mkdtempSync(join(HOSTED, "site-")), site);
  const host = await serve(folder, "a/b", habits);
  const context = await browser.newContext({ viewport: DESK });
  t.after(() => Promise.all([context.close(), host.close()]));
  /** Opens a new tab, so that the page is really loaded even if only the fragment differs. */
  const visit = async (address = "") => {
    const page = await context.newPage();
    await page.goto(host.url + address);
    return page;
  };
  return { folder, habits, host, visit };
}

async function controlled(page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return page;
}

const kept = (page) =>
  page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    copies: (await caches.keys()).length,
  }));
const NOTHING = { workers: 0, copies: 0 };

/** Starts to watch for a new service worker. The result waits until one has taken the page over. */
async function watchForTakeover(page) {
  await page.evaluate(() => navigator.serviceWorker.addEventListener("controllerchange", () => (window.isTakenOver = true)));
  return () => page.waitForFunction(() => window.isTakenOver);
}

const redirect = (from, to) => (name, response) => name === from && response.writeHead(302, { Location: to }).end();
const moveTo = (url) => (name, response) => response.writeHead(301, { Location: url + name }).end();

for (const [kind, intercept, start, end] of [
  ["redirects ./ to index.html", redirect("", "index.html"), "", "index.html"],
  ["redirects index.html to ./", redirect("index.html", "./"), "index.html", ""],
  ["has no directory index", (name, response) => !name && response.writeHead(403).end(), "index.html", "index.html"],
  ["lists its directories", (name, response) => !name && response.end("<h1>Index of</h1>"), "index.html", "index.html"],
]) {
  test(`a host that ${kind} works on the second visit, and offline`, async (t) => {
    const { host, visit } = await setUp(t, { intercept });
    await controlled(await visit(start));
    const second = await visit(start + FRAGMENT);
    await costs(second, 14);
    assert.equal(second.url().split("#")[0], host.url + end);
    await host.close();
    for (const address of ["", "index.html"]) await costs(await visit(address + FRAGMENT), 14);
  });
}

test("when the site moves, a returning visitor follows with the link, and the old copy goes", async (t) => {
  const { habits, visit } = await setUp(t);
  const old = await controlled(await visit());
  const home = await serve(SITE, "new");
  t.after(home.close);
  habits.intercept = moveTo(home.url);
  const page = await visit(FRAGMENT);
  assert.equal(page.url().split("#")[0], home.url);
  await costs(page, 14);
  await eventually(() => kept(old), NOTHING);
});

for (const [outage, intercept] of [
  ["answers 503", (_, response) => response.writeHead(503).end()],
  ["drops the connection", (_, response) => response.destroy()],
  ["never answers", () => true],
]) {
  test(`the copy stands in for a host that ${outage}`, async (t) => {
    const { habits, visit } = await setUp(t);
    await controlled(await visit());
    habits.intercept = intercept;
    await costs(await visit(FRAGMENT), 14);
  });
}

for (const status of [403, 404]) {
  test(`the copy does not hide a host's ${status}`, async (t) => {
    const { habits, visit } = await setUp(t);
    await controlled(await visit());
    habits.intercept = (_, response) => response.writeHead(status, { "Content-Type": "text/html" }).end("Not for you");
    await reads(await visit(), "body", /^Not for you$/);
  });
}

for (const [kind, intercept] of [
  ["404", undefined],
  ["its page", (_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end("Another program")],
]) {
  test(`the copy makes way for another program on the port, which answers unknown addresses with ${kind}`, async (t) => {
    const { folder, habits, visit } = await setUp(t);
    await controlled(await visit());
    replaceFiles(folder, scratch({ "index.html": "Another program" }));
    habits.intercept = intercept;
    const page = await visit();
    await reads(page, "body", /^Another program$/);
    await eventually(() => kept(page), NOTHING);
  });
}

for (const hasServiceWorker of [true, false]) {
  test(`a tab ${hasServiceWorker ? "with" : "without"} an offline copy keeps its worker and font through a deployment`, async (t) => {
    const intercept = (name, response) => !hasServiceWorker && name === "service-worker.js" && response.writeHead(404).end();
    const { folder, host, visit } = await setUp(t, { intercept });
    const page = await visit();
    await costs(page, 252);
    const takeover = hasServiceWorker && (await watchForTakeover(await controlled(page)));
    redeploy(folder);
    assert.match(await (await visit()).title(), /^New /);
    if (takeover) await takeover();
    await host.close();

    await press(page, "Export");
    const [picture] = await Promise.all([page.waitForEvent("download"), press(page, "grid as SVG")]);
    // Every WOFF2 file starts with these characters in Base64.
    assert.match(readFileSync(await picture.path(), "utf8"), /data:font\/woff2;base64,d09GMg/);
    await press(page, "Close");
    await pick(page, "words.txt", zipf(20_000));
    await reads(page, ".read-as", /20.000 symbols/);
  });
}

test("a tab of the released version keeps its files through the upgrade, until it is closed", async (t) => {
  const { folder, host, visit } = await setUp(t, { site: RELEASED_SITE });
  const old = await controlled(await visit());
  const takeover = await watchForTakeover(old);
  replaceFiles(folder, SITE);
  const page = await visit(FRAGMENT);
  await costs(page, 14);
  await takeover();
  await host.close();
  await page.reload();
  await costs(page, 14);
  for (const name of RELEASED_FILES) assert.equal(await old.evaluate(async (name) => (await fetch(name)).text(), name), name);
  await old.close();
  await page.reload();
  await eventually(() => kept(page), { workers: 1, copies: 1 });
});

test("the upgrade frees a visitor whom the released version locks out of a redirecting host", async (t) => {
  const { folder, host, visit } = await setUp(t, { site: RELEASED_SITE, intercept: redirect("", "index.html") });
  const old = await controlled(await visit());
  const takeover = await watchForTakeover(old);
  replaceFiles(folder, SITE);
  await assert.rejects(visit());
  await takeover();
  await costs(await visit(FRAGMENT), 14);
  await host.close();
  await costs(await visit(FRAGMENT), 14);
});

test("after a move, retire-service-worker.js frees the visitors of the released version", async (t) => {
  const { folder, habits, visit } = await setUp(t, { site: RELEASED_SITE });
  await controlled(await visit());
  const home = await serve(SITE, "new");
  t.after(home.close);
  cpSync(join(ROOT, "www/retire-service-worker.js"), join(folder, "service-worker.js"));
  habits.intercept = (name, response) => name !== "service-worker.js" && moveTo(home.url)(name, response);
  const stuck = await visit();
  await eventually(async () => (await kept(stuck)).copies, 0);
  await costs(await visit(FRAGMENT), 14);
});

test("a build for development removes the released version's copy, and makes none", async (t) => {
  const { folder, host, visit } = await setUp(t, { site: RELEASED_SITE });
  await (await controlled(await visit())).close();
  redeploy(replaceFiles(folder, SITE), { BOUNDED_HUFFMAN_OFFLINE_COPY: "no" });
  const page = await visit();
  await eventually(() => kept(page), NOTHING);
  await page.reload();
  await costs(page, 252);
  assert.deepEqual(await kept(page), NOTHING);
  await host.close();
  await assert.rejects(visit(), /ERR_CONNECTION_REFUSED/);
});
