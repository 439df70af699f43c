import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, eventually, open, parameters, paste, PHONE, press, reads, settled } from "../support/site.js";
import { zipf } from "../support/tables.js";

const STILL = { reducedMotion: "reduce" };

/** The items under a selector, from right to left, each with its data and its place on the screen. */
const items = (page, selector) =>
  page.$$eval(`[data-item]${selector}`, (items) =>
    items
      .map((item) => ({ ...item.dataset, ...item.firstElementChild.getBoundingClientRect().toJSON() }))
      .sort((a, b) => b.x - a.x),
  );
const weights = (page, selector) => async () => (await items(page, selector)).map(({ weight }) => Number(weight));
const count = (page, selector) => () => page.locator(selector).count();
const box = (page, selector) => page.$eval(selector, (shape) => shape.getBoundingClientRect().toJSON());

test("the forest grows level by level, nothing leaves it, and going back undoes each step", async (t) => {
  const page = await open(t, "step=1", STILL);
  await eventually(weights(page, ""), [1, 1, 2, 4, 6, 9, 15, 24, 38]);
  const counts = [9];
  for (let step = 2; step <= 22; step++) {
    await page.keyboard.press("ArrowRight");
    await reads(page, ".step-count", `${step} / 22`);
    counts.push(await count(page, "[data-item]")());
  }
  assert.deepEqual(counts, counts.toSorted((a, b) => a - b));
  assert.deepEqual(await weights(page, '[data-row="5"]')(), [1, 1, 2, 2, 4, 6, 6, 9, 15, 15, 24, 38, 39]);
  for (let step = 21; step >= 1; step--) {
    await page.keyboard.press("ArrowLeft");
    await reads(page, ".step-count", `${step} / 22`);
    await eventually(count(page, "[data-item]"), counts[step - 1]);
  }
});

test("the cut comes down row by row, and the nodes to its right are the grid's staircase", async (t) => {
  const page = await open(t, "step=15", STILL);
  for (const nodes of [0, 9, 16, 20, 23, 25]) {
    await eventually(count(page, "[data-item=node][data-chosen]"), nodes);
    await eventually(count(page, "[data-symbol][data-chosen]"), nodes);
    await page.keyboard.press("ArrowRight");
  }
  const cut = await box(page, ".cut");
  const all = await items(page, "");
  assert.equal(all.length, 78);
  for (const item of all) assert.equal(item.x + item.width / 2 > cut.x, "chosen" in item);
});

test("to scale, the chosen nodes tile the ruler, and the link keeps the switch", async (t) => {
  const page = await open(t, "", STILL);
  await page.getByRole("switch", { name: "To scale" }).click();
  await eventually(() => parameters(page).scale, "1");
  await page.reload();
  await reads(page, ".ruler", /tot = 7\/2/);
  const lengths = (selector) => page.$$eval(selector, (shapes) => shapes.map((shape) => shape.width.baseVal.value));
  const [ruler] = await lengths(".ruler .rule");
  const tiles = await lengths(".ruler .tile");
  // The ruler is 224 sixty-fourths long.
  const widths = tiles.map((tile) => Math.round((224 * tile) / ruler)).sort((a, b) => b - a);
  assert.deepEqual(widths, [9, 7, 4, 3, 2].flatMap((nodes, row) => Array(nodes).fill(16 >> row)));
  await assertAccessible(page);
});

test("the first step derives the amount, with a minimum and a dummy too", async (t) => {
  const page = await open(t, "weights=9,8,7,6,5,4,3,2,1,1&radix=3&min=2&max=3&step=0");
  await reads(page, "ol.amount", /11 codewords \(1 for dummies\) of length 2 take 1\/9.*too much by 2\/9.*2\/9 ÷ 2 = 1\/9/);
  const blocks = await box(page, ".amount .blocks");
  const amount = await box(page, ".to-pay");
  assert.ok(Math.abs(amount.width - blocks.width / 11) < 1);
  await assertAccessible(page);
});

test("keys move about the forest, and a node of the grid lights its twin", async (t) => {
  const page = await open(t, "", STILL);
  await page.locator('[data-symbol="3"][data-level="4"]').hover();
  await eventually(async () => (await items(page, ".lit")).map(({ row, weight }) => [row, weight]), [["4", "15"]]);
  await page.mouse.move(0, 0);
  await page.getByRole("application", { name: /^Forest/ }).focus();
  for (const [key, caption] of [
    ["ArrowDown", /package of 2 nodes: μ = 2, ρ = 1\/2; chosen/],
    ["ArrowLeft", /package of 3 nodes: μ = 4,/],
    ["ArrowRight", /μ = 2, ρ = 1\/2/],
    ["ArrowDown", /node of “[hi]”: μ = 1, ρ = 1\/4/],
  ]) {
    await page.keyboard.press(key);
    await reads(page, ".caption", caption);
  }
  assert.equal(parameters(page).step, undefined);
});

for (const symbols of [256, 20_000]) {
  test(`${symbols} symbols are an overview with the cut, which zooms to items`, async (t) => {
    const page = await open(t, "weights=1,1&max=16", STILL);
    await paste(page, zipf(symbols));
    await page.waitForSelector(".patch.node.chosen");
    assert.deepEqual([await count(page, "[data-item]")(), await count(page, ".cut")()], [0, 1]);
    while ((await count(page, "[data-item]")()) === 0) {
      const before = await page.innerHTML(".forest");
      await press(page, "See the forest closer");
      await eventually(async () => (await page.innerHTML(".forest")) !== before, true);
    }
    const cut = await box(page, ".cut");
    for (const item of await items(page, "")) assert.equal(item.x + item.width / 2 > cut.x, "chosen" in item);
    await assertAccessible(page);
    await press(page, "Whole forest");
    await page.waitForSelector(".patch.node.chosen");
  });
}

test("a call forgets the rows below, and N is known only part by part", async (t) => {
  const page = await open(t, "view=decomposition", STILL);
  const known = count(page, "[data-symbol][data-chosen]");
  const memory = () => page.locator(".memory b").allTextContents();
  await eventually(known, 25);
  const length = await page.evaluate(() => history.length);
  await page.getByLabel("Step", { exact: true }).fill("7");
  await reads(page, ".sentence", /Merge the 9 nodes of level 4.*forgotten/);
  await eventually(memory, ["37", "15"]);
  assert.deepEqual([await known(), await count(page, ".cell.forgotten")()], [0, 18]);
  await reads(page, '[data-item=package][data-row="4"][data-weight="62"]', "μ 62ρ 1/16ν 0ψ 1/16");
  assert.ok((await count(page, '[data-item][data-row="5"]')()) > 0);
  assert.deepEqual(await page.locator('[data-item][data-row="5"] text').allTextContents(), []);

  await eventually(() => parameters(page).call, "N");
  await page.reload();
  await settled(page);
  await eventually(memory, ["37", "15"]);
  await page.getByLabel("Step", { exact: true }).fill("16");
  await reads(page, ".sentence", /opens no package/);
  for (const [step, nodes] of [0, 4, 12, 12, 12, 17, 20, 23, 25, 25].entries()) {
    await page.keyboard.press("ArrowRight");
    await reads(page, ".step-count", `${17 + step} / 26`);
    await eventually(known, nodes);
    assert.equal(await count(page, ".lengths")(), step === 9 ? 1 : 0);
    if (step === 4) await reads(page, ".search", /searched 45 nodes, and leaves 18/);
  }
  assert.equal(await page.evaluate(() => history.length), length);
});

test("quick presses each count as a step", async (t) => {
  const page = await open(t, "step=0");
  await page.evaluate(() => {
    for (let press = 0; press < 5; press++) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    }
  });
  await reads(page, ".step-count", "5 / 22");
});

test("on a phone a tap names an item, and a label stays text", async (t) => {
  const page = await open(t, `text=${encodeURIComponent("<b>{N},5\nx,3\ny,1")}&max=2&step=1`, { ...PHONE, ...STILL });
  await page.locator('[data-item][data-weight="5"]').tap();
  await reads(page, ".caption", /The node of “<b>\{N\}”: μ = 5/);
  await assertAccessible(page);
});
