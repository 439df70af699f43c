// The pictures where they are used for teaching: embedded, on a phone, projected and printed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { collidingLabels } from "../support/back-row.js";
import { embed, snippetOf } from "../support/course.js";
import { DESK, PHONE, assertAccessible, costs, eventually, open, press, reads } from "../support/site.js";
import { TAUGHT } from "../support/tables.js";

const STILL = { reducedMotion: "reduce" };

/** Asserts that each of these is whole within the window, and that nothing lies over its middle. */
async function assertInSight(page, selectors) {
  for (const selector of selectors) {
    const isInSight = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const inFront = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
      const stage = element.closest(".stage")?.getBoundingClientRect().bottom ?? innerHeight;
      return left >= 0 && right <= innerWidth && top >= 0 && bottom <= Math.min(stage, innerHeight) + 0.5 && element.contains(inFront);
    };
    await eventually(async () => [selector, await page.locator(selector).last().evaluate(isInSight)], [selector, true]);
  }
}

async function embedded(t, fragment, width) {
  const page = await open(t, fragment, STILL);
  await press(page, "Share");
  const snippet = await snippetOf(page);
  await page.setViewportSize({ width, height: 900 });
  return embed(t, page, `<body style="margin:0">${snippet}`);
}

for (const width of [390, 700]) {
  test(`Share's snippet at ${width} px has every cell with its number, over the sentence and the player`, async (t) => {
    const frame = await embedded(t, "step=7", width);
    await eventually(() => frame.locator("[data-symbol] text").count(), 45);
    await assertInSight(frame, ["svg.grid", "svg.forest", "[data-sentence]", ".player"]);
    assert.deepEqual(await collidingLabels(frame), []);
  });

  test(`Share's snippet at ${width} px shows all four rows of coins`, async (t) => {
    const frame = await embedded(t, "view=coins", width);
    await eventually(() => frame.locator(".coin-row").count(), 4);
    await assertInSight(frame, [".coin-row:first-child", ".coin-row", "[data-sentence]", ".player"]);
  });
}

for (const height of [664, 750, 844]) {
  test(`on a phone ${height} px high, the picture, its sentence and the player share the screen at every step`, async (t) => {
    for (const view of ["packaging", "decomposition"]) {
      const page = await open(t, `view=${view}`, { ...PHONE, ...STILL, viewport: { width: 390, height } });
      const steps = page.getByRole("slider", { name: "Step", exact: true });
      for (let step = Number(await steps.getAttribute("max")); step >= 0; step--) {
        await steps.fill(String(step));
        await reads(page, ".step-count", new RegExp(`^${step} /`));
        await assertInSight(page, ["svg.grid", "[data-sentence]", ".player"]);
      }
      assert.equal(await page.evaluate(() => scrollY), 0);
    }
  });
}

test("a low phone shows the forest in the grid's place, and lifts the data with one tap", async (t) => {
  const page = await open(t, "step=7", { ...PHONE, ...STILL, viewport: { width: 390, height: 664 } });
  await press(page, "Forest");
  await eventually(() => page.locator("[data-item]").count(), 37);
  await assertInSight(page, ["svg.forest", "[data-sentence]", ".player"]);
  await assertAccessible(page);
  await press(page, "Data");
  await assertInSight(page, [".side [name=max]"]);
  await page.locator(".side [name=max]").fill("4");
  await costs(page, 261);
  await assertAccessible(page);
  await press(page, "Done");
  await assertInSight(page, ["[data-sentence]", ".player"]);
});

test("on a phone the Code table has room for a word", async (t) => {
  const page = await open(t, `text=${encodeURIComponent("information 9\ncompression 5\nthe 3")}&view=code`, PHONE);
  const cut = (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent);
  await eventually(() => page.locator("tbody .label").count(), 3);
  assert.deepEqual(await page.locator("tbody :is(.label, .weight, .codeword)").evaluateAll(cut), []);
});

for (const [name, [problem, symbols]] of Object.entries(TAUGHT)) {
  test(`${name}: every symbol has its weight and no labels collide, on a laptop and a projector`, async (t) => {
    for (const [framing, viewport] of [["", DESK], ["&present=1", { width: 1920, height: 1080 }]]) {
      for (const place of ["", "&step=7", "&view=decomposition", "&view=decomposition&call=N&step=7"]) {
        const page = await open(t, problem + place + framing, { viewport, ...STILL });
        await page.evaluate(() => document.fonts.ready);
        await eventually(() => page.locator(".grid .weight").count(), symbols);
        assert.deepEqual(await collidingLabels(page), [], place + framing);
        await page.close();
      }
    }
  });
}

test("the browser's own Print lays the pictures out for the page, at 6 pt or more", async (t) => {
  const page = await open(t, TAUGHT["English letters"][0], { viewport: { width: 1920, height: 1080 }, ...STILL });
  // A page of A4 is this wide within the browser's usual margins.
  await page.setViewportSize({ width: 718, height: 1040 });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await eventually(() => page.locator(".grid .weight").count(), 26);
  await assertInSight(page, ["svg.grid", "svg.forest", "[data-sentence]"]);
  const points = (texts) => texts.map((text) => 0.75 * parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
  assert.ok(Math.min(...(await page.locator(".drawing :is(text, tspan)").evaluateAll(points))) >= 6);
});
