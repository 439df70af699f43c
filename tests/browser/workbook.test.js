// Workbooks: their sheets, their refusals, and the reader that is fetched for them.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { redeploy } from "../support/deployment.js";
import { firstVisit } from "../support/first-visit.js";
import { ROOT, scratch } from "../support/outside.js";
import { serve } from "../support/server.js";
import { PHONE, SITE, assertAccessible, browser, costs, eventually, newPage, open, parameters, paste, pick, reads, settled } from "../support/site.js";
import { ods, odsOfRows, zipped } from "../support/workbooks.js";

const fixture = (name) => readFileSync(join(ROOT, "tests/data/workbooks", name));
const LETTERS = 'Letter,Weight\né,1.234\n" ",567\n"a,""b""",0.3\n"#",12\n';
// The lengths are 3, 1, 3 and 2.
const LETTERS_COST = 595.602;

const sheetMenu = (page) => page.getByLabel("Sheet", { exact: true });
const holds = (page, text) => eventually(() => page.getByLabel("Weights", { exact: true }).inputValue(), text);
const showsSheet = (page, title) => eventually(() => sheetMenu(page).locator("option:checked").textContent(), title);
const warns = (page, pattern) => reads(page, ".notice[role=alert]", pattern);
// The address is written just after the picture is drawn, and a test can be quicker than that.
const isInAddress = (page, text) => eventually(() => Object.values(parameters(page)).join(), new RegExp(text));
const isReader = (name) => name.includes("/workbook/");

function drop(page, name, bytes) {
  return page.evaluate(([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [name, [...bytes]]);
}

/** A page on a host of its own. Failed requests are expected, so the console is not watched. */
async function visit(t, habits, folder = SITE) {
  const host = await serve(folder, "a/b", habits);
  const page = await browser.newPage({ serviceWorkers: "allow" });
  t.after(() => Promise.all([page.close(), host.close()]));
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { host, page };
}

test("neither a first visit nor its offline copy fetches the reader", async () => {
  const { names } = await firstVisit(browser, SITE, {});
  assert.ok(names.some((name) => name.endsWith("page_bg.wasm")));
  assert.deepEqual(names.filter(isReader), []);
});

for (const format of ["xlsx", "ods", "xls"]) {
  test(`an ${format} file opens on its first visible sheet with numbers, whatever its name`, async (t) => {
    const page = await open(t);
    await pick(page, "download.csv", fixture(`letters.${format}`));
    await holds(page, LETTERS);
    await costs(page, LETTERS_COST);
    await showsSheet(page, "Letters");
    assert.deepEqual(await sheetMenu(page).locator("option").allTextContents(), ["About", "Scratch (hidden)", "Letters", "Kinds"]);
    await eventually(() => page.workers().length, 0);
  });
}

test("the menu follows Back and Forward, and goes once the data is no longer a sheet", async (t) => {
  const page = await open(t, "", PHONE);
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await sheetMenu(page).selectOption("Scratch (hidden)");
  await holds(page, "x,1\ny,1\n");
  await isInAddress(page, "x,1");
  await assertAccessible(page);
  await page.goBack();
  await showsSheet(page, "Letters");
  await costs(page, LETTERS_COST);
  await page.goBack();
  await costs(page, 252);
  assert.equal(await sheetMenu(page).count(), 0);
  await page.goForward();
  await showsSheet(page, "Letters");
  await page.getByLabel("Weights", { exact: true }).fill(`${LETTERS}z,1`);
  await eventually(() => sheetMenu(page).count(), 0);
});

test("a reload needs no reader, and opening the workbook again brings its menu back", async (t) => {
  const page = await open(t);
  await drop(page, "letters.ods", fixture("letters.ods"));
  await costs(page, LETTERS_COST);
  await isInAddress(page, "Letter,Weight");
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.reload();
  await costs(page, LETTERS_COST);
  assert.deepEqual([asked.filter(isReader), await sheetMenu(page).count()], [[], 0]);
  await pick(page, "letters.ods", fixture("letters.ods"));
  await showsSheet(page, "Letters");
});

test("two cells are never taken for one decimal, and names stay text", async (t) => {
  const page = await open(t);
  await pick(page, "pairs.ods", odsOfRows({ "<img src=x>{lmin}": [[12, 7], [9, 1]] }));
  await showsSheet(page, "<img src=x>{lmin}");
  await costs(page, 8);
});

test("a large sheet is kept like any large file", async (t) => {
  const page = await open(t);
  const rows = Array.from({ length: 9000 }, (_, index) => [`word${index}`, 1]);
  await pick(page, "words.ods", odsOfRows({ All: rows, Few: rows.slice(0, 3) }));
  await reads(page, ".file-chip b", /^words\.ods, All$/);
  await reads(page, ".read-as", /9000 symbols/);
  await isInAddress(page, "words.ods, All");
  await sheetMenu(page).selectOption("Few");
  await costs(page, 5);
  await isInAddress(page, "word2,1");
  await page.goBack();
  await showsSheet(page, "All");
  await page.reload();
  await reads(page, ".read-as", /9000 symbols/);
});

test("while bytes are counted, a workbook stays as it is", async (t) => {
  const page = await open(t);
  await page.getByLabel("Read", { exact: true }).selectOption("bytes");
  await eventually(() => parameters(page).count, "bytes");
  for (const [give, name] of [[pick, "letters.xls"], [drop, "letters.ods"]]) {
    await give(page, name, fixture(name));
    await reads(page, ".read-as", new RegExp(`\\b${new Set(fixture(name)).size} `));
    assert.equal(await sheetMenu(page).count(), 0);
  }
});

for (const count of ["characters", "words"]) {
  test(`while ${count} are counted, a workbook opens as a table, and Back returns to the counting`, async (t) => {
    const page = await open(t, `text=a a b&count=${count}`);
    await pick(page, "letters.xlsx", fixture("letters.xlsx"));
    await costs(page, LETTERS_COST);
    await isInAddress(page, "Letter,Weight");
    assert.equal(parameters(page).count, undefined);
    await page.goBack();
    await holds(page, "a a b");
    assert.equal(await page.getByLabel("Read", { exact: true }).inputValue(), count);
  });
}

test("an archive or a compound file that is no workbook becomes the data as it is", async (t) => {
  const document = fixture("letters.xls");
  document.write("Document", document.indexOf("Workbook", 0, "utf16le"), "utf16le");
  for (const [name, bytes] of [["photos.zip", zipped({ "a.txt": "1 2 3" })], ["letter.doc", document]]) {
    const page = await open(t);
    const example = page.url();
    await pick(page, name, bytes);
    await eventually(() => page.url() === example, false);
    await page.getByLabel("Read", { exact: true }).selectOption("bytes");
    await reads(page, ".read-as", new RegExp(`\\b${new Set(bytes).size} `));
    assert.equal(await page.getByText("could not be opened").count(), 0);
    assert.equal(await sheetMenu(page).count(), 0);
  }
});

test("a sheet that is passed over is named", async (t) => {
  const page = await open(t);
  const sheet = (name, cell) => `<table:table table:name="${name}"><table:table-row><table:table-cell ${cell}/></table:table-row></table:table>`;
  await pick(page, "two.ods", ods(sheet("Sums", 'table:formula="of:=1"') + sheet("Counts", 'office:value="1"')));
  await warns(page, /^This is the sheet “Counts”, because the sheet “Sums” has a formula in A1/);
});

test("a refusal names its cause, and the data stays", async (t) => {
  const page = await open(t);
  const table = (rows, columns, cell) =>
    ods(`<table:table table:name="S"><table:table-row table:number-rows-repeated="${rows}">
      <table:table-cell table:number-columns-repeated="${columns}" ${cell}/></table:table-row></table:table>`);
  // A length of 0 for the first record of the workbook's stream makes calamine panic.
  const broken = fixture("letters.xls");
  broken.writeUInt16LE(0, broken.indexOf(Buffer.from("0908100000060500", "hex")) + 2);
  for (const [name, bytes, cause] of [
    ["secret.xlsx", fixture("password.xlsx"), "protected by a password"],
    ["half.xlsx", fixture("letters.xlsx").subarray(0, 4000), "damaged or incomplete"],
    ["broken.xls", broken, "damaged or incomplete"],
    ["empty.ods", odsOfRows({ S: [] }), "all of its sheets are empty"],
    ["full.ods", table(1048576, 16384, 'office:value="1"'), "A1 to XFD1048576"],
    ["greedy.ods", table(1000, 1000, `office:string-value="${"a".repeat(9000)}"`), "more memory"],
  ]) {
    await pick(page, name, bytes);
    await warns(page, new RegExp(`^“${name}” could not be opened: .*${cause}`));
    await settled(page);
    await costs(page, 252);
  }
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["PK\x03\x04", new Uint8Array(128 << 20)], "huge.xlsx"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await warns(page, /larger than the limit of 128 MB/);
});

test("after a sheet is refused, the menu shows the one that is still open", async (t) => {
  const page = await open(t);
  await pick(page, "two.ods", odsOfRows({ Counts: [["a", 1], ["b", 2]], Blank: [] }));
  await sheetMenu(page).selectOption("Blank");
  await warns(page, /the sheet “Blank” is empty/);
  await showsSheet(page, "Counts");
  await costs(page, 3);
});

/** A page whose workers never hear of their workbook, and so never answer. */
async function openEndlessWorkbook(page) {
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await pick(page, "slow.xlsx", fixture("letters.xlsx"));
  await reads(page, ".working", /Opening “slow\.xlsx”/);
  await eventually(() => page.workers().length, 1);
}

test("later data overrules a slow workbook, and ends its worker", async (t) => {
  const page = await open(t);
  await openEndlessWorkbook(page);
  await paste(page, "a 1\nb 2");
  await costs(page, 3);
  await eventually(() => page.workers().length, 0);
  assert.equal(await page.locator(".working, .notice[role=alert]").count(), 0);
});

test("a reading that never ends is given up", async (t) => {
  const page = await open(t);
  await page.clock.install();
  await openEndlessWorkbook(page);
  await page.clock.fastForward("02:01");
  await warns(page, /more than two minutes/);
  await eventually(() => page.workers().length, 0);
});

test("without the host the reader is missed, until it has been fetched once", async (t) => {
  let isDown = true;
  const { host, page } = await visit(t, { intercept: (name, response) => isDown && isReader(name) && response.destroy() });
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await warns(page, /reader of workbooks could not be fetched/);
  await costs(page, 252);
  isDown = false;
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await costs(page, LETTERS_COST);
  await host.close();
  await sheetMenu(page).selectOption("Scratch (hidden)");
  await costs(page, 2);
});

test("after a new deployment, an old tab asks for a reload", async (t) => {
  const folder = scratch();
  cpSync(SITE, folder, { recursive: true });
  const { page } = await visit(t, {}, folder);
  redeploy(folder);
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await warns(page, /no longer has .* Reload the page/);
  await page.reload();
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await costs(page, LETTERS_COST);
});

test("a reader that arrives damaged says that it could not start", async (t) => {
  const { page } = await visit(t, { intercept: (name, response) => name.endsWith("workbook_bg.wasm") && response.end("?") });
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await warns(page, /reader of workbooks could not start/);
});

test("workbooks open under the documented Content Security Policy", async (t) => {
  const policy = `default-src 'none'; script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' blob:; style-src 'unsafe-inline';
    worker-src 'self' blob:; font-src blob:; img-src data: blob:; connect-src 'self' blob:`;
  const host = await serve(SITE, "a/b", { headers: { "Content-Security-Policy": policy.replace(/\s+/g, " ") } });
  t.after(host.close);
  const page = await newPage(t);
  await page.goto(host.url);
  await pick(page, "letters.xlsx", fixture("letters.xlsx"));
  await costs(page, LETTERS_COST);
});
