// The bounds, changed on the picture.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, pick, reads, settled } from "../support/site.js";
import { zipf } from "../support/tables.js";

const STILL = { reducedMotion: "reduce" };
const lengths = (page) => async () => (await page.locator(".grid .length").allTextContents()).join(" ");
const edge = (page, name) => page.getByRole("slider", { name: `${name} edge` });
const NINE = "2 2 3 3 3 4 5 6 6";
const WITHIN_FOUR = "2 2 3 4 4 4 4 4 4";

/** Drags an edge by so many rows, from its knob or from a share of the way along the grid. */
async function drag(page, name, rows, along) {
  const [first, second] = await Promise.all([2, 3].map((level) => page.locator(`[data-symbol="1"][data-level="${level}"] rect`).boundingBox()));
  const box = await (along ? edge(page, name).locator("..") : edge(page, name)).boundingBox();
  const [x, y] = [box.x + (along ?? 0.5) * box.width, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + rows * (second.y - first.y), { steps: 8 });
  await page.mouse.up();
}

for (const framing of ["", "present=1", "embed=1"]) {
  test(`the lower edge is dragged to lmax = 4, and one undo brings it back: ${framing || "on the page"}`, async (t) => {
    const page = await open(t, framing, STILL);
    await eventually(lengths(page), NINE);
    await drag(page, "Lower", -2, 0.3);
    await eventually(() => edge(page, "Lower").getAttribute("aria-valuenow"), "4");
    await eventually(lengths(page), WITHIN_FOUR);
    await page.keyboard.press("ControlOrMeta+z");
    await eventually(lengths(page), NINE);
  });
}

test("a bound stops where the problem would lose its code", async (t) => {
  const page = await open(t, "", STILL);
  await drag(page, "Lower", -5);
  await eventually(() => parameters(page).max, "4");
  await drag(page, "Upper", 6);
  await eventually(lengths(page), "4 4 4 4 4 4 4 4 4");
  await assertAccessible(page);
});

test("keys move the bounds from anywhere, and the arrows move the one with the focus", async (t) => {
  const page = await open(t, "present=1", STILL);
  await edge(page, "Lower").waitFor();
  for (const key of ["[", "[", "[", "]", "}"]) await page.keyboard.press(key);
  await eventually(() => [parameters(page).min, parameters(page).max], ["2", "5"]);
  await edge(page, "Lower").press("ArrowUp");
  await edge(page, "Upper").press("ArrowUp");
  await eventually(lengths(page), WITHIN_FOUR);
  await edge(page, "Lower").press("PageUp");
  await eventually(lengths(page), "");
  assert.equal(parameters(page).max, "4");
});

test("a finger drags a knob", async (t) => {
  const page = await open(t, "", { ...PHONE, ...STILL });
  const { x, y, width, height } = await edge(page, "Lower").boundingBox();
  const screen = await page.context().newCDPSession(page);
  const touch = (type, rise) => screen.send("Input.dispatchTouchEvent", { type, touchPoints: type === "touchEnd" ? [] : [{ x: x + width / 2, y: y + height / 2 - rise }] });
  await touch("touchStart", 0);
  for (const rise of [20, 50, 90]) await touch("touchMove", rise);
  await touch("touchEnd");
  await eventually(lengths(page), WITHIN_FOUR);
});

test("a problem in the worker is solved again when the drag ends", async (t) => {
  const page = await open(t, "weights=1,1&max=14", STILL);
  await pick(page, "words.tsv", zipf(5000));
  await reads(page, ".side .reading", /5000/);
  await settled(page);
  const { x, y } = await edge(page, "Lower").boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await page.mouse.down();
  await page.mouse.move(x + 9, y - 90, { steps: 8 });
  assert.equal(parameters(page).max, "14");
  await page.mouse.up();
  await eventually(() => parameters(page).max, "13");
});

test("an exercise and a fringe limit have no handles", async (t) => {
  for (const fragment of ["view=practice&exercise=parts", "fringe=2"]) {
    const page = await open(t, fragment);
    await page.locator("[data-symbol]").first().waitFor();
    assert.equal(await page.locator(".bound-handle").count(), 0);
  }
});
