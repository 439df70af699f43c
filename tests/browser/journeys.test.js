// Ordinary journeys on which the user's work must survive.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "../js/support.js";
import { scratch } from "../support/outside.js";
import { assertAccessible, costs, eventually, newPage, open, paste, pick, press, reads, server, settled } from "../support/site.js";
import { zipf } from "../support/tables.js";

const { parse, solve } = await load();
const costOf = (table, maxLength) => solve({ weights: parse(table).weights, maxLength }).cost;
const MINE = "mine 9\nyours 5\nours 1";
const FIRST = zipf(20_000);
const SECOND = zipf(21_000);
const box = (page) => page.getByLabel("Weights", { exact: true });
const maximum = (page) => page.getByLabel("Maximum length");

test("the user's data outlasts the lesson, a reload inside it, and the exercises", async (t) => {
  const page = await open(t);
  await paste(page, MINE);
  await press(page, "Learn");
  await eventually(() => page.url(), /lesson=/);
  await page.reload();
  await press(page, "Practise");
  await press(page, "Packaging");
  assert.equal(await box(page).inputValue(), MINE);
  await costs(page, 21);
});

test("a reload straight after an edit keeps it", async (t) => {
  const page = await open(t, "weights=30,20,10");
  const reloaded = page.waitForEvent("load");
  await box(page).evaluate((box) => {
    box.value += ",5";
    box.dispatchEvent(new InputEvent("input", { bubbles: true }));
    setTimeout(() => location.reload());
  });
  await reloaded;
  await eventually(() => box(page).inputValue(), "30,20,10,5");
});

test("two large files of one name are told apart by Back, before and after a reload", async (t) => {
  const page = await open(t, "weights=1,1&max=18");
  for (const table of [FIRST, SECOND]) {
    await pick(page, "counts.txt", table);
    await costs(page, costOf(table, 18));
  }
  await page.goBack();
  await costs(page, costOf(FIRST, 18));
  await page.reload();
  await costs(page, costOf(FIRST, 18));
  await page.goForward();
  await costs(page, costOf(SECOND, 18));
  await reads(page, ".kept-files", /2 large files/);
  assert.equal(await page.textContent(".notices"), "");
});

test("a file that is saved again on disk goes on as it was opened", async (t) => {
  const path = join(scratch({ "counts.txt": FIRST }), "counts.txt");
  const page = await open(t, "weights=1,1&max=18");
  await page.setInputFiles("input[type=file]", path);
  await costs(page, costOf(FIRST, 18));
  writeFileSync(path, SECOND);
  // Another reading makes the worker go back to the bytes.
  await page.getByLabel("Read", { exact: true }).selectOption("bytes");
  await reads(page, ".read-as", /bytes/);
  await page.getByLabel("Read", { exact: true }).selectOption("");
  await costs(page, costOf(FIRST, 18));
  await page.setInputFiles("input[type=file]", path);
  await costs(page, costOf(SECOND, 18));
});

test("the kept files can be cleared, and the page then warns that a reload loses the data", async (t) => {
  const page = await open(t, "weights=1,1&max=18");
  await pick(page, "counts.txt", FIRST);
  await press(page, "Clear the kept files");
  await reads(page, ".unkept", /After a reload/);
  await page.reload();
  await reads(page, ".failure", /counts\.txt/);
  await pick(page, "counts.txt", FIRST);
  await costs(page, costOf(FIRST, 18));
});

test("a file that is slow to read does not replace what was typed meanwhile", async (t) => {
  const page = await open(t, "weights=30,20,10");
  await page.evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    const disk = new Promise((resolve) => (window.wakeDisk = resolve));
    Blob.prototype.arrayBuffer = function () {
      return disk.then(() => arrayBuffer.call(this));
    };
  });
  await pick(page, "counts.txt", FIRST);
  await reads(page, ".working", /Opening/);
  await box(page).fill("30,20,10,5");
  await page.evaluate("wakeDisk()");
  await reads(page, ".kept-files", /1 large file/);
  await settled(page);
  assert.equal(await box(page).inputValue(), "30,20,10,5");
});

const REFUSALS = {
  "has no IndexedDB": () => Object.defineProperty(window, "indexedDB", { value: undefined }),
  "forbids IndexedDB": () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("forbidden", "SecurityError");
    };
  },
  "has no room left": () => {
    // A full disk aborts the transaction after its requests have succeeded.
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      const request = put.call(this, value, key);
      if (value instanceof Blob) request.addEventListener("success", () => this.transaction.abort());
      return request;
    };
  },
};

for (const [name, refuse] of Object.entries(REFUSALS)) {
  test(`in a browser that ${name}, large files work and the page warns beforehand`, async (t) => {
    const page = await newPage(t);
    await page.addInitScript(refuse);
    await page.goto(`${server.url}#weights=1,1&max=18`);
    await settled(page);
    for (const table of [FIRST, SECOND]) {
      await pick(page, "counts.txt", table);
      await costs(page, costOf(table, 18));
      await reads(page, ".unkept", /not keeping a copy/);
    }
    await page.goBack();
    await costs(page, costOf(FIRST, 18));
  });
}

test("the maximum of an exported CSV does not come back when a weight is edited", async (t) => {
  const page = await open(t);
  await press(page, "Export");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "CSV")]);
  const other = await open(t, "weights=1,1");
  await pick(other, "code.csv", readFileSync(await file.path()));
  await eventually(() => maximum(other).inputValue(), "6");
  await maximum(other).fill("4");
  await costs(other, 261);
  await box(other).fill((await box(other).inputValue()).replace("a,38", "a,39"));
  await costs(other, 263);
  assert.equal(await maximum(other).inputValue(), "4");
});

test("the example's maximum gives way to a first file, and one that the user chose does not", async (t) => {
  for (const table of [zipf(100), FIRST]) {
    const page = await open(t);
    await pick(page, "counts.txt", table);
    await reads(page, ".adjusted", /6 is too tight for [\d\s]+ symbols, so it is now \d+/);
    await costs(page, costOf(table, Number(await maximum(page).inputValue())));
    assert.equal(await page.locator(".failure").count(), 0);
    await assertAccessible(page);
  }
  const page = await open(t);
  await maximum(page).fill("5");
  await pick(page, "counts.txt", zipf(100));
  await reads(page, ".failure", /100 symbols do not fit/);
  assert.equal(await maximum(page).inputValue(), "5");
});

test("figures of an earlier problem are gone or marked as out of date", async (t) => {
  const page = await open(t, "weights=5,3,2&view=code");
  await costs(page, 15);
  await paste(page, "a 5\nb -3");
  await reads(page, ".failure", /out of date/);
  assert.equal(await page.locator(".side .figures").count(), 0);
  assert.equal(await page.locator(".stale .stage").count(), 1);
  await assertAccessible(page);
});
