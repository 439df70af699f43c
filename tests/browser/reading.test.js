// The table as it was read: it opens on a doubt or a refusal, and a click on it changes the reading.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, eventually, open, parameters, paste, pick, press, reads } from "../support/site.js";

const marked = (page, mark) => page.locator(`.split-table [data-mark="${mark}"]`).allTextContents();
const shows = (page, mark, texts) => eventually(() => marked(page, mark), texts);
const datum = (page, text) => page.locator(".split-table").getByText(text, { exact: true });
const line = (page, number) => page.getByRole("checkbox", { name: `Line ${number}`, exact: true });

test("plain data keeps the table closed, and a doubt opens it", async (t) => {
  const page = await open(t);
  await paste(page, "a 5\nb 3\nc 2");
  await costs(page, 15);
  assert.equal(await page.locator(".split-table").count(), 0);
  await paste(page, "My counts\nword,kind,old,new\nup,x,8,1\non,y,4,1\nto,z,2,5\nTotal,,14,7");
  await shows(page, "weight", ["8", "4", "2"]);
  assert.deepEqual(await marked(page, "header"), ["word", "kind", "old", "new"]);
  assert.deepEqual(await marked(page, "left out"), ["My counts", "x", "1", "y", "1", "z", "5", "Total", "14", "7"]);
  await assertAccessible(page);
});

test("clicks on columns and lines change the reading, and the link keeps them", async (t) => {
  const page = await open(t);
  await paste(page, "word,kind,old,new\nup,x,8,1\non,y,4,3\nto,z,2,9");
  await datum(page, "9").click();
  await datum(page, "y").click();
  await line(page, 2).click();
  await shows(page, "weight", ["3", "9"]);
  await eventually(() => parameters(page).omit, "2");
  await page.reload();
  await press(page, "How it was read");
  await shows(page, "label", ["y", "z"]);
  await costs(page, 12);
  await line(page, 2).click();
  await page.getByLabel("Column 2").selectOption("left out");
  await shows(page, "weight", ["1", "3", "9"]);
  assert.deepEqual(await marked(page, "label"), []);
});

test("a line that was left out stays out when the text above it is edited", async (t) => {
  const page = await open(t, `text=${encodeURIComponent("apple 5\nbanana 30\ncherry 2")}&omit=2`);
  await costs(page, 7);
  await page.getByLabel("Weights", { exact: true }).press("ControlOrMeta+Home");
  await page.keyboard.type("d 1\n");
  await costs(page, 11);
  await eventually(() => parameters(page).omit, "3");
});

test("a refusal shows the cell at fault, and its remedy works", async (t) => {
  const page = await open(t);
  await paste(page, "a,5\nb,oops\nc,3");
  await shows(page, "refused", ["oops"]);
  await assertAccessible(page);
  await page.locator(".failure").getByRole("button", { name: "Leave out line 2" }).click();
  await costs(page, 8);

  await paste(page, "▁the\t-0.6931\n▁of\t-1.3863\ns\t-1.3863");
  await page.locator(".failure").getByRole("button", { name: /Natural logarithms/ }).click();
  await reads(page, ".reading .note", /the weights add up to 1\./);
});

test("the numbers of any text can be taken, and each switched off by pointer or keyboard", async (t) => {
  const page = await open(t, "", PHONE);
  await paste(page, "Task 7b:\nfirst 5 cats; then 3 dogs\nand (at last!) 2");
  await page.locator(".reading").getByRole("button", { name: "Take the numbers in this text" }).click();
  await shows(page, "weight", ["7", "5", "3", "2"]);
  await datum(page, "7").click();
  await costs(page, 15);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await shows(page, "left out", ["7", "5"]);
  await assertAccessible(page);
});

test("another encoding can be chosen, for a small file and for one in the worker", async (t) => {
  const gbk = Buffer.from("b5c42c34310ad2bb2c31390acac72c31340a", "hex");
  const filler = Buffer.from(Array.from({ length: 9000 }, (_, index) => `w${index},1\n`).join(""));
  for (const bytes of [gbk, Buffer.concat([gbk, filler])]) {
    const page = await open(t);
    await pick(page, "hanzi.csv", bytes);
    await page.getByLabel("Encoding").selectOption("gbk");
    await eventually(async () => (await marked(page, "label")).slice(0, 3), ["的", "一", "是"]);
  }
});

test("256 symbols prompt the choice of numbering, and any list has it among its choices", async (t) => {
  const page = await open(t, `weights=${Array.from({ length: 256 }, (_, byte) => (byte === 32 ? 900 : byte % 3))}&view=code`);
  await page.getByLabel("Number the symbols").selectOption("bytes");
  await reads(page, ".stage", /0x20/);

  await paste(page, "5, 3, 1");
  await press(page, "More choices…");
  await page.getByLabel("Number the symbols").selectOption("0");
  await assertAccessible(page);
  await eventually(() => parameters(page).numbering, "0");
});

test("labels stay text in the table", async (t) => {
  const page = await open(t);
  const label = "<img src=x onerror=alert(1)>";
  await paste(page, `${label},5,1\n<b>{lmin}</b>,3,7`);
  await shows(page, "label", [label, "<b>{lmin}</b>"]);
  assert.equal(await page.locator(".split-table :is(img, b)").count(), 0);
});

test("a refused cell is in sight, below a long title and beside long labels", async (t) => {
  for (const label of ["Kiwi", "Kiwi fruit from the far side of the orchard"]) {
    const page = await open(t);
    await paste(page, `Survey results of the whole year\n\nName;Count;Share\nApples;1200;45%\nPears;300;12%\n${label};n/a;0%\nPlums;75;3%`);
    await shows(page, "refused", ["n/a"]);
    const [cell, frame] = await Promise.all(['.split-table [data-mark="refused"]', ".split-table"].map((part) => page.locator(part).boundingBox()));
    assert.ok(cell.x > frame.x && cell.x + cell.width <= frame.x + frame.width, label);
    assert.equal(await page.locator(".split-table").evaluate((table) => table.scrollLeft > 0), label !== "Kiwi");
  }
});
