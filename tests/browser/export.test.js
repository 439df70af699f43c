import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, download, newPage, open, pick, press, reads } from "../support/site.js";
import { zipf } from "../support/tables.js";

const LABELS = ["<img src=x>", "=1+1", "*/", "{mu}"];
const TABLE = encodeURIComponent(JSON.stringify(Object.fromEntries(LABELS.map((label, at) => [label, 9 - 2 * at]))));
const PROBLEM = `text=${TABLE}&radix=3&max=3&penalty=quadratic`;

test("the CSV and the JSON open again as the same problem", async (t) => {
  const page = await open(t, PROBLEM);
  await costs(page, 48);
  await press(page, "Export");
  for (const format of ["CSV", "JSON"]) {
    const { name, bytes } = await download(page, format);
    if (format === "CSV") assert.match(bytes.toString(), /^'=1\+1,/m);
    const other = await open(t);
    await pick(other, name, bytes);
    await costs(other, 48);
    assert.equal(await other.getByLabel("Maximum length").inputValue(), "3");
    assert.deepEqual(await other.locator(".grid .name").allTextContents(), LABELS);
  }
});

test("source comes in three languages", async (t) => {
  const page = await open(t, PROBLEM);
  await press(page, "Export");
  for (const [language, file] of [["C", "code.h"], ["Rust", "code.rs"], ["Python", "code.py"]]) {
    const { name, bytes } = await download(page, language);
    assert.equal(name, file);
    assert.match(bytes.toString(), /CODE_LENGTHS[^=]*=\W*1, 1, 2, 2/);
  }
});

test("a codec comes in three languages, with the first table that the link or the menu gives", async (t) => {
  const page = await open(t, "weights=38,24,15,9,6,4,2,1,1&max=6&view=decoding&first=3");
  await page.locator("header").getByRole("button", { name: "Export" }).click();
  await reads(page, ".preview pre", /code_encode/);
  const menu = page.getByRole("dialog").getByLabel("First table", { exact: true });
  assert.equal(await menu.locator("option:checked").textContent(), "3 bits: 64 bytes in 2 tables");
  for (const [language, file] of [["C", "codec.h"], ["Rust", "codec.rs"], ["Python", "codec.py"]]) {
    const { name, bytes } = await download(page, `codec as ${language}`);
    assert.equal(name, file);
    assert.match(bytes.toString(), /CODE_FIRST_BITS\D+3\b/);
  }
  await assertAccessible(page);
  await menu.selectOption("6 bits: 256 bytes in 1 table");
  await reads(page, ".preview pre", /CODE_FIRST_BITS = 6/);
});

test("a code of another radix has no codec, and the dialog says why", async (t) => {
  const page = await open(t, PROBLEM);
  await press(page, "Export");
  await reads(page, ".offers", /A codec is for binary codes, and the radix is 3: set it to 2/);
  assert.equal(await page.getByRole("button", { name: /^codec as/ }).count(), 0);
});

test("the dialog shows how labels become HUFFVAL's values, and the user can overrule it", async (t) => {
  const table = encodeURIComponent('{"00": 8, "01": 4, "11": 2, "21": 1}');
  const page = await open(t, `text=${table}&max=16&reserveLast=true&view=code`, PHONE);
  await press(page, "Export…");
  const menu = page.getByLabel("Values from", { exact: true });
  const saved = async () => (await download(page, "BITS and HUFFVAL")).bytes.toString();
  await reads(page, ".jpeg-values ul", /11 → 0x1121 → 0x21$/);
  assert.equal(await menu.locator("option:checked").textContent(), "hexadecimal labels (detected)");
  assert.match(await saved(), /0x00, 0x01, 0x11, 0x21,/);
  await assertAccessible(page);

  await menu.selectOption("run/size labels");
  await reads(page, ".jpeg-values .failure", /^The label “00” is not a run and a size/);
  assert.ok(await page.getByRole("button", { name: "BITS and HUFFVAL" }).isDisabled());

  await menu.selectOption("decimal labels");
  await reads(page, ".jpeg-values ul", /21 → 0x15$/);
  assert.match(await saved(), /0x00, 0x01, 0x0B, 0x15,/);
});

test("the grid stands alone as SVG, in the page's colours and with its labels as text", async (t) => {
  const page = await open(t, PROBLEM);
  await press(page, "Export");
  const { bytes } = await download(page, "grid as SVG");
  assert.equal(await page.locator("img:not(.preview img)").count(), 0);
  assert.doesNotMatch(bytes.toString(), /var\(|<img/);
  const alone = await newPage(t);
  await alone.goto(`data:image/svg+xml;base64,${bytes.toString("base64")}`);
  const fill = (rect) => getComputedStyle(rect).fill;
  const chosen = '[data-symbol="4"][data-level="2"] rect';
  assert.equal(await alone.$eval(chosen, fill), await page.$eval(chosen, fill));
  const texts = await alone.$$eval("text", (texts) => texts.map((text) => text.textContent));
  for (const label of LABELS) assert.ok(texts.includes(label), label);
});

test("a dialog leaves the stage as it was", async (t) => {
  const page = await open(t, `text=${encodeURIComponent(zipf(256))}&view=code`);
  await press(page, "Packaging");
  await press(page, "Zoom in");
  await press(page, "Export");
  await reads(page, "dialog", /PNG/);
  await press(page, "Close");
  await press(page, "Show all");
});

test("every drawing of the four views is saved as a PNG with something on it", async (t) => {
  for (const [view, least] of [["packaging", 2], ["decomposition", 1], ["code", 1], ["tradeoffs", 3]]) {
    const page = await open(t, `view=${view}`);
    await page.locator("header").getByRole("button", { name: "Export" }).click();
    await reads(page, "dialog", /PNG/);
    const names = await page.$$eval('[aria-label$="as PNG"]', (buttons) => buttons.map((button) => button.ariaLabel));
    assert.ok(names.length >= least, `${view}: ${names}`);
    for (const name of names) {
      const { bytes } = await download(page, name);
      const colours = await page.evaluate(async (bytes) => {
        const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${bytes}`)).blob());
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size;
      }, bytes.toString("base64"));
      assert.ok(colours > 50, `${name} has ${colours} colours`);
    }
  }
});

test("an exercise does not offer the code of the problem that is out of sight", async (t) => {
  const page = await open(t, "view=practice");
  await press(page, "Export");
  await page.getByRole("button", { name: "forest as SVG" }).waitFor();
  assert.equal(await page.getByRole("button", { name: /^(CSV|C)$/ }).count(), 0);
});
