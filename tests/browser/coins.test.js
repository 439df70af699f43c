// The Coin Collector table: picking, playing, editing, and links that are damaged.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, reads } from "../support/site.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const coin = (page, name) => page.getByRole("button", { name: new RegExp(`^Coin ${name} of`) });
const named = (page, selector) => async () => (await page.locator(`${selector} small`).allTextContents()).join("");

async function pick(page, names, gesture = "click") {
  for (const name of names) await coin(page, name)[gesture]();
}

test("a selection is judged by its width and then by its weight", async (t) => {
  const page = await open(t, "view=coins");
  await pick(page, "ad");
  await reads(page, ".sentence", /width of 3\/2, which is 1\/8 short of the amount, 13\/8/);
  await pick(page, "e");
  await reads(page, ".sentence", /1\/8 more than the amount/);
  await pick(page, "ej");
  await reads(page, ".sentence", /^Not yet\..* weighs 43, but the lightest way weighs 40/);
  await button(page, "It cannot be paid").click();
  await reads(page, ".sentence", /^Not yet\. There is a way to pay exactly 13\/8/);
  await pick(page, "deghijl");
  await reads(page, ".sentence", /^Right\..* weighs 40/);
  await button(page, "Last step").click();
  await reads(page, ".sentence", /takes 7 coins and weighs 40\. Your own selection weighs 40\./);
});

test("each side of a tie is right, by keyboard too", async (t) => {
  const page = await open(t, "view=coins&coins=1:0.8;1/2:0.1,0.7&amount=1");
  for (const names of ["a", "bc"]) {
    await button(page, "Clear").press("Enter");
    await reads(page, ".sentence", /^Pick coins/);
    for (const name of names) await coin(page, name).press("Space");
    await reads(page, ".sentence", /^Right\..* weighs 0\.8/);
  }
});

test("the player goes through all three cases to the lightest coins", async (t) => {
  const page = await open(t, "view=coins");
  const cases = [];
  for (let step = 1; step <= 4; step++) {
    await page.keyboard.press("ArrowRight");
    await reads(page, ".step-count", `${step} / 17`);
    cases.push(await page.locator(".pseudo-code [aria-current] b").textContent());
  }
  assert.deepEqual(cases, ["", "Case 1", "Case 2b", "Case 2a"]);
  assert.equal(await named(page, ".coin.dropped")(), "k");
  await page.locator("[data-item=package]").hover();
  await eventually(named(page, ".coin.lit"), "il");
  await page.getByLabel("Speed").selectOption("8×");
  await button(page, "Play").click();
  await reads(page, ".step-count", "17 / 17");
  await eventually(named(page, ".coin.chosen"), "deghijl");
});

test("an amount that cannot be paid is told so, and a new table starts a new selection", async (t) => {
  const page = await open(t, "view=coins");
  await pick(page, "l");
  await page.getByLabel("Example").selectOption("No exact change");
  await reads(page, ".sentence", /^Pick coins whose widths add up to exactly 7\/4/);
  await button(page, "It cannot be paid").click();
  await reads(page, ".sentence", /^Right\./);
  await button(page, "Last step").click();
  await reads(page, ".sentence", /needs 1 item of width 1\/2, but the list holds 0, so there is no solution/);
});

test("edits go into the link, a bad one loses nothing, and the person's own problem stays", async (t) => {
  const page = await open(t, "weights=5,3,1&radix=2&view=coins&coins=1:9_1/2:4,6&amount=1");
  await button(page, "Edit").click();
  await page.getByLabel("Radix D").selectOption("3");
  await button(page, "Add a row").click();
  const weights = page.getByLabel("Weights of row 3");
  await weights.pressSequentially("-2 1,  1x");
  await reads(page, ".coin-fault", /In row 3, the weight “1x” is not a number/);
  assert.equal(await weights.inputValue(), "-2 1,  1x");
  assert.ok(await button(page, "Done").isDisabled());
  await weights.press("Backspace");
  await button(page, "Done").click();
  await eventually(() => parameters(page).coins, "1:9_1/3:4,6_1/9:-2,1,1");
  await page.reload();
  await pick(page, "bcdef");
  await reads(page, ".sentence", /weighs 10, but the lightest way weighs 9/);
  await button(page, "Packaging").click();
  await eventually(() => parameters(page).view, "packaging");
  assert.deepEqual([parameters(page).weights, parameters(page).radix], ["5,3,1", "2"]);
});

test("a damaged link opens the editor on its mistake", async (t) => {
  for (const [fragment, fault] of [
    ["coins=1:3_3/4:2&amount=1", /In row 2, the width “3\/4” is not a power of D = 2/],
    ["coins=1:<b>&amount=1", /the weight “<b>” is not a number/],
    ["coins=&amount=1", /The table has no coins/],
    ["coins=1:3", /The amount is missing/],
    ["amount=1/3", /The amount “1\/3” cannot be made of powers of D = 2/],
    ["base=one", /D is “one”, but has to be a whole number from 2 to 10/],
  ]) {
    const page = await open(t, `view=coins&${fragment}`);
    await reads(page, ".coin-fault", fault);
    await page.close();
  }
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  test(`picking, playing and editing are accessible: ${name}`, async (t) => {
    const page = await open(t, "view=coins", { reducedMotion: "reduce", ...options });
    await pick(page, "adj", options.hasTouch ? "tap" : "click");
    await reads(page, ".sentence", /^Not yet/);
    await assertAccessible(page);
    await page.getByRole("slider").fill("11");
    await reads(page, ".sentence", /so drop it/);
    await assertAccessible(page);
    await button(page, "Edit").click();
    await page.getByLabel("Amount to pay").fill("x");
    await reads(page, ".coin-fault", /is not a number/);
    await assertAccessible(page);
  });
}
