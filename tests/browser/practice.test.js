// The exercises, answered rightly and wrongly, and their worksheet.
// Problem 2 has the weights 32 27 16 9 7 4 2, lmax = 4, and two optimal codes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, reads, settled } from "../support/site.js";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const cell = (page, symbol, level) => page.locator(`[data-symbol="${symbol}"][data-level="${level}"]`);
const texts = (page, selector) => async () => (await page.locator(selector).allTextContents()).join(" ");
const weights = (page) => texts(page, '[data-level="2"] text:last-of-type');

/** Picks free items by their weights, with packages in brackets. */
async function pick(page, items) {
  for (const item of items.split(" ")) {
    const [tray, weight] = item.startsWith("[") ? ["Packages", item.slice(1, -1)] : ["Nodes", item];
    await page.getByRole("group", { name: tray, exact: true }).getByText(weight, { exact: true }).click();
  }
}

async function draw(page, lengths) {
  await press(page, "Start again");
  for (const [column, length] of lengths.entries()) {
    for (let level = 2; level <= length; level++) await cell(page, column + 1, level).click();
  }
  await press(page, "Check");
}

test("packaging by hand: mistakes get reasons, and the other side of a tie leads to the other optimum", async (t) => {
  const page = await open(t, "view=practice&exercise=packages&seed=2");
  await press(page, "Drop nothing");
  await reads(page, ".sentence", /^Not yet\. The 7 items fill 3 packages of 2 with 1 left over/);
  await cell(page, 1, 4).click();
  await press(page, "Drop 1 item");
  await reads(page, ".sentence", /^Right\. No package has room for the node 32/);
  await pick(page, "2 7");
  await reads(page, ".sentence", /^Not yet\. You picked the node 7, but the node 4 is/);
  await pick(page, "2 4 7 9 16 27");
  await press(page, "Next level");
  await press(page, "Drop nothing");
  await pick(page, "2 4 [6] 7 9 [16]");
  await reads(page, ".sentence", /^Right\. The package weighs 9 \+ 16 = 25\. That was a tie/);
  await pick(page, "16 27 32 [43]");
  await press(page, "Next level");
  await press(page, "Show me");
  await pick(page, "2 4 [6] 7 9 [13] 16 [25] 27 32 [43] [75]");
  await press(page, "Next level");
  await pick(page, "[6] [13] [22] [41]");
  await press(page, "Take 4 packages");
  await reads(page, ".sentence", /^Not yet\..* would pay 2, which is 1\/2 short of ρtot = 5\/2/);
  await pick(page, "[59]");
  await press(page, "Take 5 packages");
  await reads(page, ".sentence", /^Right\..* = 141/);
  await eventually(texts(page, ".grid .length"), "2 2 2 4 4 4 4");
});

test("a staircase is judged by its width and its weight, and both optima are right", async (t) => {
  const page = await open(t, "view=practice&exercise=staircase&seed=2");
  for (const [lengths, verdict] of [
    [[1, 2, 3, 4, 4, 4, 4], /^Not yet\. Your width is 19\/8, which is 1\/8 short of ρtot = 5\/2/],
    [[1, 3, 3, 4, 4, 4, 4], /^Not yet\..* your nodes weigh 152 and the lightest weigh 141/],
    [[3, 2, 2, 3, 3, 4, 4], /^Not yet\..* column “a” \(32\) goes deeper than the lighter “b” \(27\)/],
    [[2, 2, 2, 4, 4, 4, 4], /^Right\..* another staircase, just as light/],
    [[2, 2, 3, 3, 3, 4, 4], /^Right\..* 2, 2, 3, 3, 3, 4 and 4, at a cost of 238\.$/],
  ]) {
    await draw(page, lengths);
    await reads(page, ".sentence", verdict);
  }
  await reads(page, ".tallies", /5\/2, which is exactly ρtot.*141, against an optimum of 141/);
});

test("a staircase with a hole is no code, even at the right width", async (t) => {
  const page = await open(t, "view=practice&exercise=staircase&seed=2");
  await press(page, "Show me");
  for (const [symbol, level] of [[3, 3], [2, 4], [3, 4]]) await cell(page, symbol, level).click();
  await press(page, "Check");
  await reads(page, ".tallies", /5\/2, which is exactly ρtot/);
  await reads(page, ".sentence", /^Not yet\. Column “b” has a hole on level 3/);
});

test("the four parts can be marked from the keyboard", async (t) => {
  const page = await open(t, "view=practice&exercise=parts&seed=2");
  const type = async (keys) => {
    await page.getByRole("application").focus();
    for (const key of keys.split(" ")) await page.keyboard.press(key.replace(/^(?=Right|Down)/, "Arrow"));
  };
  await type("Right Enter Right Enter Right Enter");
  await press(page, "Check");
  await reads(page, ".sentence", /^Not yet\. The node of “c” on level 2 cannot be in A: its column goes down to level 3/);
  await type("Right Right Right Enter g Down Enter Right Enter Right Enter Right Enter d Down Enter Right Enter");
  await press(page, "Check");
  await reads(page, ".sentence", /^Not yet\. No letter is wrong, but 6 nodes have none yet/);
  await type("g Right Down Right Right Right Right Right Right Enter b");
  await press(page, "All the rest are B");
  await press(page, "Check");
  await reads(page, ".sentence", /^Right\. nν = 5 columns reach lmid = 3\..* 1\/2 \+ 5\/4 \+ 5\/8 \+ 1\/8 = 5\/2/);
});

test("a seed's link brings back its problem, and answers outlive a look at another exercise", async (t) => {
  const page = await open(t, "view=practice&exercise=staircase&seed=2");
  await cell(page, 7, 4).click();
  await press(page, "Fill the hole");
  await press(page, "Packages");
  await press(page, "Staircase");
  await eventually(texts(page, ".grid .length"), "1 1 1 1 1 1 4");
  await press(page, "Next problem");
  await eventually(texts(page, ".grid .length"), "1 1 1 1 1 1 1 1 1 1");
  await eventually(() => parameters(page).seed, "3");
  await page.reload();
  await eventually(weights(page), "59 42 29 18 14 11 6 4 2 1 0");
  await page.getByLabel("Problem number").fill("4294967295");
  await page.keyboard.press("Enter");
  await eventually(weights(page), "43 31 16 13 6 2 1");
});

test("the solution opens in a tab of its own, and the person's own problem stays", async (t) => {
  const page = await open(t, "weights=5,3,1&view=practice&exercise=parts&seed=2");
  await press(page, "Show me");
  const [tab] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: /Watch it/ }).click()]);
  await settled(tab);
  assert.equal(parameters(tab).view, "decomposition");
  await eventually(weights(tab), "32 27 16 9 7 4 2");
  await press(page, "Packaging");
  await eventually(weights(page), "5 3 1");
});

test("a damaged seed or exercise is named, and the rest of the link is kept", async (t) => {
  const page = await open(t, "view=practice&exercise=parts&seed=-4");
  await reads(page, ".practice .notice", /“seed”, is “-4”, but has to be a whole number from 0 to 4294967295/);
  await reads(page, ".exercises [aria-current]", "Four parts");
  await assertAccessible(page);
  await press(page, "Next problem");
  await eventually(() => page.locator(".practice .notice").count(), 0);
  const other = await open(t, "view=practice&exercise=<i>&seed=2");
  await reads(other, ".practice .notice", /“exercise” is “<i>”, but has to be packages, staircase or parts/);
  await eventually(weights(other), "32 27 16 9 7 4 2");
});

test("printing gives a page of questions and a page with the solution, in light colours", async (t) => {
  for (const [seed, lengths] of [[3, "1 2 2 2 2 2 3 3 4 4 "], [5, "2 2 2 3 4 5 5"]]) {
    const page = await open(t, `view=practice&seed=${seed}`, { colorScheme: "dark" });
    assert.ok(await page.locator(".worksheet").isHidden());
    await page.evaluate(() => (window.print = () => (document.title = "printed")));
    await press(page, "Print worksheet and solution");
    assert.equal(await page.title(), "printed");
    await page.emulateMedia({ media: "print" });
    assert.ok((await page.locator(".stage").isHidden()) && (await page.locator(".solution").isVisible()));
    assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme), "light");
    assert.equal(await texts(page, ".solution .length")(), lengths);
    assert.equal((await texts(page, "article:first-child :is(.length, td small)")()).trim(), "");
    for (const format of ["A4", "Letter"]) {
      assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, 2);
    }
  }
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  test(`every exercise is accessible: ${name}`, async (t) => {
    const page = await open(t, "view=practice&seed=3", { reducedMotion: "reduce", ...options });
    for (const [exercise, symbol, level, check] of [
      ["Packages", 5, 4, "Drop 1 item"],
      ["Staircase", 5, 4, "Check"],
      ["Four parts", 8, 3, "Check"],
    ]) {
      await press(page, exercise);
      await reads(page, ".exercises [aria-current]", exercise);
      await cell(page, symbol, level)[options.hasTouch ? "tap" : "click"]();
      await press(page, check);
      await reads(page, ".sentence", /^Not yet/);
      await assertAccessible(page);
      await press(page, "Show me");
      await reads(page, ".sentence", /^(?!Not yet)/);
      await assertAccessible(page);
    }
  });
}
