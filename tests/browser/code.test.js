// The Code view: figures, tree and table.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, reads, settled } from "../support/site.js";

const FIGURE_1 = "weights=40,20,14,10,8,5,3&radix=3&max=4&penalty=excessQuadratic&view=code";
const NINE = "view=code";
const table = (text, settings = "") => `text=${encodeURIComponent(text)}&view=code${settings}`;
const zipf = (count) => Array.from({ length: count }, (_, at) => `w${at + 1} ${Math.ceil(1e7 / (at + 1))}`).join("\n");

const texts = (page, selector) => page.locator(selector).allTextContents();
const shows = (page, selector, expected) => eventually(() => texts(page, selector), expected);
const LABELS = ".code-table tbody .label";
const node = (page, prefix) => page.locator(`.tree [data-prefix="${prefix}"] rect`);
const heading = (page, name) => page.locator(".code-table").getByRole("button", { name });

/** Each row in sight, as its cells joined by bars. */
function rows(page) {
  return page.locator(".code-table tbody tr").evaluateAll((all) =>
    all.map((row) => [...row.cells].map((cell) => cell.textContent.replaceAll("\u202f", "")).join("|")));
}

/** Each leaf that is drawn, as codeword and label. */
function leaves(page) {
  return page.locator(".tree .leaf").evaluateAll((all) =>
    all.map((leaf) => `${leaf.dataset.prefix} ${leaf.querySelector("text").textContent}`));
}

/** The codewords that the picture accounts for, in leaves and wedges. */
async function codewordsInTree(page) {
  const wedges = (await texts(page, ".tree .wedge text")).map((text) => Number(text.slice(1)));
  return wedges.reduce((sum, count) => sum + count, (await leaves(page)).length);
}

async function openFile(t, text, settings = "") {
  const page = await open(t, `weights=1,2&view=code${settings}`);
  await page.locator("input[type=file]").setInputFiles({ name: "words.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await shows(page, `${LABELS} >> nth=0`, ["w1"]);
  await settled(page);
  return page;
}

test("seven symbols: figures, tree and table", async (t) => {
  const page = await open(t, FIGURE_1);
  await shows(page, ".code-figures dd", ["1.6 digits", "1.503 digits", "0.0972 digits", "0.6", "1", "1", "nothing"]);
  await eventually(() => leaves(page), ["0 1", "10 2", "11 3", "12 4", "20 5", "21 6", "22 7"]);
  await shows(page, ".tree .digit", ["0", "1", "0", "1", "2", "2", "0", "1", "2"]);
  assert.equal(await page.locator(".tree .allowed .term").count(), 2);
  await eventually(() => rows(page), [
    "1|1|40|1|0", "2|2|20|2|10", "3|3|14|2|11", "4|4|10|2|12", "5|5|8|2|20", "6|6|5|2|21", "7|7|3|2|22",
  ]);
});

test("the price of the bounds is explained against Huffman's code", async (t) => {
  const page = await open(t, NINE);
  await page.getByText("Price of the bounds").focus();
  await reads(page, ".tip", /^Huffman’s code.* costs 251 against this code’s 252\..*length 7\.$/);
});

test("the Export button opens the dialog", async (t) => {
  const page = await open(t, NINE);
  await page.getByRole("button", { name: "Export…" }).click();
  await reads(page, "dialog h2", /Export/);
});

test("unused leaves and skipped symbols are shown as such", async (t) => {
  const page = await open(t, table("z 0\na 5\nb 2\nc 1\nd 1", "&radix=3"));
  await eventually(async () => (await rows(page)).at(-1), "1|z|0|–|none: weight 0");
  await reads(page, ".code-figures .fraction", /^8\/9$/);
  await node(page, "22").hover();
  await reads(page, ".caption", /^Prefix 22: unused/);
  await page.getByLabel(/Give codewords/).check();
  await eventually(async () => (await leaves(page)).length, 5);
  assert.equal(await page.locator(".tree .unused").count(), 0);
});

test("one symbol has a tree, even with the empty codeword", async (t) => {
  const ordinary = await open(t, table("only 5"));
  await eventually(() => leaves(ordinary), ["0 only"]);
  const page = await open(t, table("only 5", "&min=0"));
  await eventually(() => rows(page), ["1|only|5|0|empty"]);
});

test("the table sorts by each column, both ways", async (t) => {
  const page = await open(t, table("p10 1\nb 2\np2 9\na 4"));
  await shows(page, LABELS, ["p2", "a", "p10", "b"]);
  for (const [name, labels] of [
    ["No.", "p10 b p2 a"], ["Symbol", "a b p2 p10"], ["Symbol", "p10 p2 b a"],
    ["Weight", "p2 a b p10"], ["Codeword", "p2 a p10 b"], ["Length", "p2 a p10 b"], ["Length", "b p10 a p2"],
  ]) {
    await heading(page, name).click();
    await shows(page, LABELS, labels.split(" "));
    await shows(page, "[aria-sort]", [name]);
  }
});

test("a fork folds into a wedge, and unfolds", async (t) => {
  const page = await open(t, NINE);
  await node(page, "11").click();
  await shows(page, ".tree .wedge text", ["×5"]);
  assert.deepEqual(await leaves(page), ["00 a", "01 b", "100 c", "101 d"]);
  await node(page, "11").click();
  await eventually(async () => (await leaves(page)).length, 9);
});

test("what is pointed at lights up in tree and table", async (t) => {
  const page = await open(t, NINE);
  for (const [target, inTree] of [
    [node(page, "01"), "b"],
    [page.locator(LABELS).nth(2), "c"],
    [node(page, "10"), "cd"],
  ]) {
    await target.hover();
    await shows(page, ".tree .leaf.lit text:not(.note)", [...inTree]);
    await shows(page, ".code-table .lit .label", [...inTree]);
  }
  await page.locator("h1").hover();
  await shows(page, ".code-view .lit:not(.edges)", []);
});

test("labels stay text", async (t) => {
  const page = await open(t, table('{"<img src=x>": 5, "{*b}": 2, "=1+1": 1}'));
  await shows(page, LABELS, ["<img src=x>", "{*b}", "=1+1"]);
  await eventually(() => leaves(page), ["0 <img src=…", "10 {*b}", "11 =1+1"]);
  await node(page, "10").hover();
  await reads(page, ".caption", /^Symbol “\{\*b\}”/);
  assert.equal(await page.locator("img").count(), 0);
});

test("2000 symbols: wedges account for all, zoom opens them, and a row finds its leaf", async (t) => {
  const page = await open(t, table(zipf(2000), "&radix=10&min=3&max=8"));
  await eventually(() => codewordsInTree(page), 2000);
  assert.equal((await rows(page))[0], "1|w1|10000000|3|000");
  const wedge = page.locator(".tree .wedge").first();
  const count = Number((await wedge.textContent()).slice(1));
  await wedge.locator("rect").click();
  await eventually(() => codewordsInTree(page), count);
  await page.getByRole("button", { name: "Zoom out" }).click();
  await eventually(() => codewordsInTree(page), 2000);

  await page.locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, 1234 * 24));
  await shows(page, `${LABELS} >> nth=0`, ["w1235"]);
  await page.locator(LABELS).first().click();
  await shows(page, ".tree .leaf.lit text:not(.note)", ["w1235"]);
  await page.getByRole("button", { name: "Whole tree" }).click();
  await node(page, "001").click();
  await shows(page, ".code-table .lit .label", ["w2"]);
});

test("a large file goes through the worker, and every row can be reached", async (t) => {
  const page = await openFile(t, zipf(400_000), "&max=20");
  assert.equal(await page.locator(".code-table table").getAttribute("aria-rowcount"), "400001");
  assert.ok((await rows(page)).length < 20);
  await reads(page, ".tree .wedge text", /^×\d/);

  await page.locator(".scroller").hover();
  await page.mouse.wheel(0, 48);
  await shows(page, `${LABELS} >> nth=0`, ["w3"]);
  await page.locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await eventually(async () => (await rows(page)).at(-1), `400000|w400000|25|20|${"1".repeat(20)}`);
  await heading(page, "No.").click();
  await heading(page, "No.").click();
  await shows(page, `${LABELS} >> nth=0`, ["w400000"]);
  await page.locator(LABELS).first().click();
  await eventually(async () => (await leaves(page)).at(-1), `${"1".repeat(20)} w400000`);
});

test("tree and table work by keyboard", async (t) => {
  const page = await open(t, table(zipf(100)));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole("button", { name: "Export…" }).focus();
  await press("Tab", "ArrowDown");
  await reads(page, ".caption", /^The root: 100 codewords/);
  await press("Enter");
  await shows(page, ".tree .wedge text", ["×100"]);
  await press("Enter", "ArrowDown");
  await reads(page, ".caption", /^Prefix 0: /);
  await press("+");
  await eventually(async () => (await codewordsInTree(page)) < 100, true);
  await press("-");
  await eventually(() => codewordsInTree(page), 100);

  await press("Tab", "Tab", "Tab", "Tab", "End", "ArrowUp");
  await shows(page, ".code-table .lit .label", ["w99"]);
  await press("Enter");
  await shows(page, ".tree .leaf.lit text:not(.note)", ["w99"]);
  await press("Tab", "Enter", "Enter");
  await shows(page, `${LABELS} >> nth=0`, ["w100"]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`it is accessible in ${colorScheme}, with a skipped symbol and a lit row`, async (t) => {
    const page = await open(t, table(`none 0\n${zipf(40)}`), { colorScheme });
    await heading(page, "No.").click();
    await page.locator(LABELS).nth(1).hover();
    await shows(page, ".code-table .lit .label", ["w1"]);
    await assertAccessible(page);
  });
}

test("on a phone, a tap does what pointing does", async (t) => {
  const page = await open(t, NINE, PHONE);
  await node(page, "100").tap();
  await shows(page, ".code-table .lit .label", ["c"]);
  await page.locator(LABELS).nth(3).tap();
  await reads(page, ".caption", /^Symbol “d”.*codeword 101, 3 bits/);
  await assertAccessible(page);
  await assertAccessible(await open(t, table(zipf(300), "&min=40"), PHONE));
});

for (const mode of ["present", "embed"]) {
  test(`with ${mode}=1 it fits the window`, async (t) => {
    const page = await open(t, `${NINE}&${mode}=1`);
    await eventually(async () => (await leaves(page)).length, 9);
    assert.equal(await page.locator(".stage").evaluate((stage) => stage.scrollHeight - stage.clientHeight), 0);
    await assertAccessible(page);
  });
}

test("counted bytes show their characters and their size", async (t) => {
  const page = await open(t, table("abracadabra é", "&count=bytes"));
  await eventually(async () => (await texts(page, LABELS))[0], "0x61\u00a0a");
  await reads(page, ".size-change", /^14 bytes become 5 \(36\s%\).*table is not included/);
  await assertAccessible(page);
});
