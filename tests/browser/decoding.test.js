// The Decoding view: the message, the three decoders at work, and what the bounds buy them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, pick, press, reads } from "../support/site.js";

const NINE = "view=decoding";
const table = (text, settings = "") => `text=${encodeURIComponent(text)}&view=decoding${settings}`;
const zipf = (count) => Array.from({ length: count }, (_, at) => `w${at + 1} ${Math.ceil(1e7 / (at + 1))}`).join("\n");

const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const shows = (page, selector, expected) => eventually(() => page.locator(selector).allTextContents(), expected);
const WORK = ".decoder .work";
const COSTS = ".decoder-costs b";
const handle = (page) => page.getByRole("slider", { name: "Digits of the first table" });

test("the player steps through a message, and counts each decoder's work", async (t) => {
  const page = await open(t, `${NINE}&message=abeha`);
  await shows(page, WORK, ["2 steps", "1 look-up", "1 comparison"]);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await reads(page, "[data-sentence]", /^The next 6 bits, 110111, lie in the shadow of “e”/);
  await shows(page, WORK, ["3 steps", "1 look-up", "2 comparisons"]);
  await eventually(() => parameters(page).step, "3");
  await page.reload();
  await reads(page, ".decoder", /entry 110111 of the table holds “e”, of 3 bits/);
  await page.keyboard.press("End");
  await reads(page, "[data-sentence]", /^For 5 symbols in 15 bits, the walk took 15 steps, the table 5 look-ups and the search 10/);
});

test("a lower maximum halves the table, and a higher minimum takes comparisons away", async (t) => {
  const page = await open(t, `${NINE}&message=ae&step=2`);
  await shows(page, COSTS, ["2.52", "1", "1.52", "64", "256"]);
  await press(page, "Lower lmax");
  await reads(page, ".gain", /from 128 entries to 32\.$/);
  await page.keyboard.press("}");
  await eventually(() => parameters(page).min, "2");
  await page.keyboard.press("}");
  await shows(page, `${COSTS} >> nth=2`, ["1.02"]);
  await reads(page, ".gain", /save 32\s% of the search’s comparisons\.$/);
  await shows(page, WORK, ["3 steps", "1 look-up", "1 comparison"]);
  await reads(page, ".step-count", /^2 \/ 3$/);
  await page.goBack();
  await reads(page, ".gain", /from 128 entries to 32\.$/);
});

test("the handle hangs second tables under a smaller first one, by pointer and by key", async (t) => {
  const page = await open(t, `${NINE}&message=ga`);
  for (let presses = 0; presses < 3; presses++) await handle(page).press("ArrowUp");
  await shows(page, COSTS, ["2.52", "1.08", "1.52", "16", "64"]);
  await reads(page, ".decoder", /entry 100 of the second table holds “g”/);
  await shows(page, WORK, ["5 steps", "2 look-ups", "4 comparisons"]);
  await eventually(() => parameters(page).first, "3");

  const { x, y, width, height } = await handle(page).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 300, { steps: 6 });
  await page.mouse.up();
  await shows(page, COSTS, ["2.52", "1", "1.52", "64", "256"]);
  await eventually(() => parameters(page).first, undefined);
});

test("a message is encoded, and edited digits are decoded", async (t) => {
  const page = await open(t, NINE);
  assert.equal(await box(page, "Message").inputValue(), "a big faded cabbage");
  await box(page, "Message").fill("face");
  await eventually(() => box(page, "Bits").inputValue(), "1110 00 100 110");
  await shows(page, ".decoder .digit", [..."111000100110"]);
  await box(page, "Bits").fill("01 00 1 01");
  await eventually(() => box(page, "Message").inputValue(), "bad");

  await box(page, "Message").fill("hi");
  await page.getByLabel("Maximum length lmax").fill("4");
  await eventually(() => box(page, "Bits").inputValue(), "1110 1111");
  await page.getByLabel("Weights").fill("x 1\ny 2");
  await eventually(() => box(page, "Message").inputValue(), /^[xy]+$/);
});

test("a fault in a message is named, and what comes before it is played", async (t) => {
  const page = await open(t, NINE);
  for (const [name, typed, culprit, steps, fault] of [
    ["Message", "abxc", "x", 3, /character 3, “x”/],
    ["Bits", "00 2", "2", 2, /Digit 3 is “2”: use the digits 0 and 1/],
    ["Bits", "00 111", "111…", 2, /starts at digit 3 is cut off/],
  ]) {
    await box(page, name).fill(typed);
    await shows(page, ".culprit", [culprit]);
    await reads(page, ".fault", fault);
    await shows(page, ".step-count", [`1 / ${steps}`]);
    assert.equal(await box(page, name).inputValue(), typed);
    assert.equal(await box(page, name).getAttribute("aria-invalid"), "true");
  }
});

test("an empty codeword leaves nothing to read", async (t) => {
  const page = await open(t, table("only 5", "&min=0"));
  await reads(page, "[data-sentence]", /nothing to read/);
  await box(page, "Bits").fill("0");
  await reads(page, ".fault", /The only codeword is empty/);
});

test("bytes are written in hexadecimal, and their table is counted exactly", async (t) => {
  const page = await open(t, table(zipf(300), "&radix=256"));
  await box(page, "Message").fill("w11 w300");
  await eventually(() => box(page, "Digits").inputValue(), "0A · FF 2C");
  await shows(page, `${COSTS} >> nth=3`, ["65\u202f536"]);
  await handle(page).press("ArrowUp");
  await shows(page, `${COSTS} >> nth=3`, ["512"]);
});

test("where bytes were counted, a message is encoded by its bytes", async (t) => {
  const page = await open(t, table("abracadabra é", "&count=bytes"));
  await box(page, "Message").fill("cé");
  await reads(page, "#message-verdict", /^3 bytes in/);
  await reads(page, "[data-sentence]", /shadow of “0x63\u00a0c”/);
  const bits = await box(page, "Bits").inputValue();
  await box(page, "Message").fill("cè");
  await reads(page, "#message-verdict", /The byte 0xA8 of “è” at character 2 has no codeword/);
  await box(page, "Bits").fill(bits);
  await eventually(() => box(page, "Message").inputValue(), "cé");
});

test("labels and digits stay text", async (t) => {
  const page = await open(t, table('{"<img src=x>": 5, "{*b}": 2, "=1+1": 1}', `&digits=${encodeURIComponent("}{")}`));
  await reads(page, "[data-sentence]", /^The next 2 bits, \}\{, lie in the shadow of “<img src=x>”/);
  await page.keyboard.press("ArrowRight");
  await reads(page, "[data-sentence]", /^The next 2 bits, \{\}, lie in the shadow of “\{\*b\}”/);
  assert.equal(await page.locator("img").count(), 0);
});

test("a large file is an overview from the worker, in which any symbol is found", async (t) => {
  const page = await open(t, "weights=1,1&max=20&view=decoding");
  await pick(page, "words.txt", zipf(400_000));
  await shows(page, `${COSTS} >> nth=3`, ["1\u202f048\u202f576"]);
  await box(page, "Bits").fill("1".repeat(20));
  await eventually(() => box(page, "Message").inputValue(), "w400000");
  await shows(page, `${WORK} >> nth=0`, ["20 steps"]);
  assert.ok((await page.locator(".decoder *").count()) < 1000);
});

test("a link holds the player to some steps, and names one that is past the end", async (t) => {
  const held = await open(t, `${NINE}&message=faced&embed=1&from=2&to=3`);
  await reads(held, "[data-sentence]", /shadow of “a”/);
  await held.keyboard.press("End");
  await reads(held, "[data-sentence]", /shadow of “c”/);
  await reads(await open(t, `${NINE}&message=faced&from=9`), ".notices", /“from” is 9, but the last step is 6/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`it fits a laptop's window and is accessible in ${colorScheme}, with a fault and second tables`, async (t) => {
    const page = await open(t, table(zipf(40), "&max=7&first=4&message=w40%20w2%20%3F"), { colorScheme });
    await shows(page, `${WORK} >> nth=1`, ["2 look-ups"]);
    assert.equal(await page.locator(".stage").evaluate((stage) => stage.scrollHeight - stage.clientHeight), 0);
    await assertAccessible(page);
  });
}

test("on a phone the picture, its sentence and the player share the screen", async (t) => {
  const page = await open(t, `${NINE}&step=4`, { ...PHONE, viewport: { width: 390, height: 664 } });
  const [picture, sentence, player] = await Promise.all([".decoder", "[data-sentence]", ".player"].map((part) => page.locator(part).boundingBox()));
  assert.ok(picture.y > 0 && picture.y + picture.height <= sentence.y);
  assert.ok(sentence.y + sentence.height <= player.y && player.y + player.height <= 664);
  await assertAccessible(page);
});
