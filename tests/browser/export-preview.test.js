// What the Export dialog previews and copies, large files, and the numbers of the charts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, download, eventually, open, pick, press, reads, settled } from "../support/site.js";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const STATUS = ".exports [role=status]";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const previewed = (page) => page.getByLabel("Preview", { exact: true });
const saved = async (page, name) => (await download(page, name)).bytes.toString();
const lines = (page) => page.locator(".preview pre").textContent();
const clipboardText = (page) => page.evaluate(() => navigator.clipboard.readText());

async function openDialog(t, fragment, options) {
  const page = await open(t, fragment, options);
  await press(page, "Export");
  return page;
}

async function copy(page, name) {
  await press(page, "Copy");
  await eventually(() => page.locator(STATUS).textContent(), `Copied ${name}.`);
}

test("the preview follows the pointer, the focus and a press, and Copy takes what it shows", async (t) => {
  const page = await openDialog(t, `text=${encodeURIComponent('{"<b>é": 3, "b": 2, "c": 1}')}`, CLIPBOARD);
  await reads(page, ".preview pre", /^label,weight,length,codeword.*\r\n'<b>é,3,1/);
  const size = await page.locator("dialog").boundingBox();
  await button(page, "JSON").hover();
  await reads(page, ".preview pre", /"label": "<b>é"/);
  await button(page, "Rust").focus();
  await reads(page, ".preview pre", /pub static CODE_LENGTHS/);
  await assertAccessible(page);

  for (const [title, name] of [["CSV", "code.csv"], ["Python", "code.py"], ["LaTeX", "code.tex"]]) {
    const text = (await saved(page, title)).replace("\ufeff", "");
    await eventually(() => lines(page), text);
    await copy(page, name);
    assert.equal(await clipboardText(page), text);
  }
  assert.deepEqual(await page.locator("dialog").boundingBox(), size, "the buttons move under the pointer");
});

test("a picture is previewed as an image, and copied as its SVG or as a PNG", async (t) => {
  const page = await openDialog(t, "", CLIPBOARD);
  await button(page, "grid as SVG").hover();
  await eventually(() => page.getByAltText("Preview of grid.svg").evaluate((image) => image.naturalWidth > 100), true);
  await copy(page, "grid.svg");
  assert.equal(await clipboardText(page), await saved(page, "grid as SVG"));

  await previewed(page).selectOption("forest.png");
  await copy(page, "forest.png");
  const side = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const image = await createImageBitmap(await item.getType("image/png"));
    return Math.max(image.width, image.height);
  });
  assert.ok(Math.abs(side - 2400) <= 1, `${side} pixels`);
});

test("the preview keeps up with the settings and with the rule for JPEG's values", async (t) => {
  const page = await openDialog(t, `text=${encodeURIComponent('{"00": 8, "01": 4, "11": 2, "21": 1}')}`);
  await reads(page, ".preview pre", /^label/);
  await press(page, "Apply these settings");
  await previewed(page).selectOption("code.csv");
  await reads(page, ".preview pre", /reserveLast=true/);
  await previewed(page).selectOption("jpeg-table.h");
  await reads(page, ".preview pre", /0x11, 0x21,/);
  await page.getByLabel("Values from").selectOption("decimal labels");
  await reads(page, ".preview pre", /0x0B, 0x15,/);
  await page.getByLabel("Values from").selectOption("run/size labels");
  await reads(page, ".preview-contents", /names no byte under this rule/);
  assert.ok(await button(page, "Copy").isDisabled());
});

test("on a phone the preview is in sight, and a file is copied without being saved", async (t) => {
  const page = await open(t, "view=code", { ...PHONE, ...CLIPBOARD });
  page.on("download", () => assert.fail("a file was saved"));
  await press(page, "Export…");
  await previewed(page).selectOption("code.h");
  await reads(page, ".preview pre", /#include <stdint.h>/);
  const { y, height } = await page.locator(".preview").boundingBox();
  assert.ok(height > 150 && y + height < PHONE.viewport.height);
  await copy(page, "code.h");
  assert.match(await clipboardText(page), /#endif\n$/);
  await assertAccessible(page);
});

test("a browser without a clipboard says so", async (t) => {
  const page = await openDialog(t);
  await page.evaluate(() => delete window.ClipboardItem);
  await press(page, "Copy");
  await reads(page, STATUS, /would not copy it: save it instead/);
});

test("a large file is previewed in part, saved whole, not copied, and let go of", async (t) => {
  const labels = Array.from({ length: 10_000 }, (_, row) => `w${row}${"é".repeat(500)}`);
  const page = await open(t, "weights=1,1", CLIPBOARD);
  await pick(page, "wide.tsv", labels.map((label) => `${label}\t7\n`).join(""));
  await reads(page, ".read-as", /10.000 symbols/);
  await settled(page);
  await page.evaluate(() => {
    const { createObjectURL, revokeObjectURL } = URL;
    const held = (window.held = new Set());
    URL.createObjectURL = (blob) => [...held.add(createObjectURL(blob))].at(-1);
    URL.revokeObjectURL = (address) => held.delete(address) && revokeObjectURL(address);
  });
  await press(page, "Export");
  await reads(page, ".preview .lines", /The file goes on from here\.$/);
  assert.ok((await lines(page)).length < 20_000);
  await press(page, "Copy");
  await reads(page, STATUS, /past the limit of 8 MB for a copy: save it instead/);

  const csv = await saved(page, "CSV");
  assert.ok(csv.startsWith(`\ufeff${await lines(page)}`));
  assert.ok(csv.split("\r\n").slice(1, -1).map((row) => row.split(",")[0]).join() === labels.join());
  assert.ok(JSON.parse(await saved(page, "JSON")).symbols.map(({ label }) => label).join() === labels.join());
  assert.equal(await page.evaluate(() => window.held.size), 1, "only the last file is held");

  await press(page, "Close");
  await press(page, "Check my code");
  await press(page, "Keep this code");
  await reads(page, ".stage", /Optimal/);
});

test("labels of 2 MB reach no view whole", async (t) => {
  const page = await open(t, "weights=1,1");
  const entries = ["a", "b", "c"].map((letter, at) => [letter.repeat(2_000_000), 4 - at]);
  await pick(page, "long.json", JSON.stringify(Object.fromEntries(entries)));
  await costs(page, 14);
  for (const view of ["Packaging", "Decomposition", "Trade-offs", "Code", "Decoding"]) {
    await press(page, view);
    await settled(page);
    assert.ok((await page.locator("#app").innerHTML()).length < 500_000, view);
  }
  const message = page.getByLabel("Message", { exact: true });
  await eventually(async () => (await message.inputValue()).slice(0, 110), /^a{100}… b/);
  await page.getByLabel("Bits", { exact: true }).fill("0".repeat(5000));
  await reads(page, "#message-verdict", /^5000 symbols/);
  assert.ok((await message.inputValue()).length < 500_000);
});

test("each chart's numbers are saved from beside it", async (t) => {
  const page = await open(t, `text=${encodeURIComponent('{"=1+1": 8, "b": 4, "c": 2, "d": 2}')}&view=tradeoffs`);
  for (const [chart, row, fringe] of [
    ["cost by maximum", "3,28,1.75,0,1,3,8,1.75,32"],
    ["cost by minimum", "1,28,1.75,0,1,3,1.75"],
    ["jpeg repair", "3,1.75,1.75,0"],
    ["cost by bounds", "1,3,28,1.75,0,1,3"],
    ["ideal lengths", "1,'=1+1,0.5,1,1"],
    ["cost by fringe", "2,28,1.75,0,1,3,1.75"],
    ["fringe windows", "1,2,32,2,0,2,2,true", "1"],
  ]) {
    if (fringe) await page.getByLabel("Fringe limit d", { exact: true }).fill(fringe);
    const { name, bytes } = await download(page, `${chart} as CSV`);
    assert.equal(name, `${chart.replaceAll(" ", "-")}.csv`);
    assert.ok(bytes.toString().split("\r\n").includes(row), `${name}: ${bytes}`);
  }
});
