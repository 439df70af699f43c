// A code has the reader's doubts, marked table, remedies, files and selection, and can be kept for other data.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, eventually, open, parameters, pick, press, reads, settled } from "../support/site.js";

const WEIGHTS = `text=${encodeURIComponent("a 5\nb 3\nc 1")}&view=check`;
const VERDICT = ".check-view .sentence";
const TWO_CODES = "symbol,Shannon code,Huffman code\na,00,0\nb,01,10\nc,110,11";

const box = (page) => page.getByLabel("Your code", { exact: true });

/** Selects a part of a text box, as a drag over it does. */
function select(area, part) {
  return area.evaluate((element, part) => {
    element.focus();
    element.setSelectionRange(element.value.indexOf(part), element.value.indexOf(part) + part.length);
  }, part);
}

for (const [screen, options] of [["a desk", {}], ["a phone", PHONE]]) {
  test(`a doubt comes first, and a click on a column settles it, on ${screen}`, async (t) => {
    const page = await open(t, WEIGHTS, options);
    await box(page).fill(TWO_CODES);
    await reads(page, VERDICT, /^In doubt:.*would be optimal/);
    await reads(page, ".judgement .hint", /3 codewords from the column “Huffman code”/);
    await assertAccessible(page);
    await page.locator(".check-view .split-table").getByText("110", { exact: true }).click();
    await reads(page, VERDICT, /^Valid, but not optimal: it costs 19/);
    await eventually(() => parameters(page)["code.codeColumn"], "2");
    await page.reload();
    await reads(page, VERDICT, /^Valid, but not optimal: it costs 19/);
  });
}

test("a guess is confirmed with one button, and new text is guessed anew", async (t) => {
  const page = await open(t, WEIGHTS);
  await box(page).fill(TWO_CODES);
  await press(page, "It is read rightly");
  await reads(page, VERDICT, /^Optimal: it costs 13/);
  await box(page).fill("0 10 11");
  await reads(page, VERDICT, /^In doubt:/);
  await page.goBack();
  await reads(page, VERDICT, /^Optimal: it costs 13/);
});

test("a refused code marks its cell, and its remedy works", async (t) => {
  const page = await open(t, WEIGHTS);
  await box(page).fill("a 0\nb 10\nc 11\nMean 1.44");
  await reads(page, ".check-view [data-mark=refused]", "1.44");
  await press(page, "Leave out line 4");
  await reads(page, VERDICT, /^Optimal/);
});

test("a file or a workbook is opened as the code, and leaves the weights alone", async (t) => {
  const page = await open(t, WEIGHTS);
  const picker = page.getByLabel("Open code…");
  await picker.setInputFiles({ name: "code.json", mimeType: "text/plain", buffer: Buffer.from('{"c": "0", "a": "10", "b": "11"}') });
  await reads(page, VERDICT, /it costs 17/);
  await picker.setInputFiles(new URL("../data/workbooks/letters.xlsx", import.meta.url).pathname);
  await eventually(() => parameters(page)["code.separator"], "comma");
  await costs(page, 13);
});

test("only the selected part is read, of the weights or of the code", async (t) => {
  const page = await open(t, "view=check");
  const text = "Übung 😀: a source has (2/5, 1/5, 1/5, 1/5). Is (1, 2, 3, 3) best, or 2, 2, 2, 3?";
  const weights = page.getByLabel("Weights", { exact: true });
  await weights.fill(text);
  await select(weights, "2/5, 1/5, 1/5, 1/5");
  await press(page, "Read only the selection");
  await costs(page, 2);
  await box(page).fill(text);
  await select(box(page), "1, 2, 3, 3");
  await press(page, "Read only the selection");
  await reads(page, VERDICT, /^Optimal: it costs 2, .* in a tie/);
  await eventually(() => "code.part" in parameters(page), true);
  await page.reload();
  await reads(page, VERDICT, /^Optimal/);
  await page.locator(".check-view").getByRole("button", { name: "Read the whole text" }).click();
  await eventually(() => ["part" in parameters(page), "code.part" in parameters(page)], [true, false]);
});

test("a kept code is priced on other data, whose missing symbols weigh 0", async (t) => {
  const page = await open(t, `text=${encodeURIComponent("a 5\nb 3\nc 1\nd 1")}&view=code`);
  await press(page, "Keep this code");
  await reads(page, VERDICT, /^Optimal: it costs 17/);
  await pick(page, "other.csv", "d,4\nb,2\na,1");
  await reads(page, VERDICT, /it costs 17, which is 70.% more than the best, 10/);
  await reads(page, ".check-view .remarks", /The data lacks “c”, which counts with the weight 0/);
});

test("a code kept from a large file covers any bytes if all 256 have codewords", async (t) => {
  const page = await open(t, "weights=&count=bytes&bytes=all&zeros=code&max=11&view=code");
  await pick(page, "letters.txt", "abracadabra ".repeat(9000));
  await settled(page);
  await press(page, "Keep this code");
  await reads(page, VERDICT, /^Optimal/);
  await pick(page, "program", Buffer.from([0, 0, 0, 0, 255, 1, 97]));
  await reads(page, VERDICT, /^Valid, but not optimal/);
  assert.equal(parameters(page).bytes, "all");
});
