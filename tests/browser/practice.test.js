// The exercises, their answers in the link, and their worksheet. packages.test.js has the first exercise itself.
// Problem 2 has the weights 32 27 16 9 7 4 2, lmax = 4, and two optimal codes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, reads, settled } from "../support/site.js";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const cell = (page, symbol, level) => page.locator(`[data-symbol="${symbol}"][data-level="${level}"]`);
const texts = (page, selector) => async () => (await page.locator(selector).allTextContents()).join(" ");
const weights = (page) => texts(page, '[data-level="2"] text:last-of-type');

async function draw(page, lengths) {
  await press(page, "Start again");
  for (const [column, length] of lengths.entries()) {
    for (let level = 2; level <= length; level++) await cell(page, column + 1, level).click();
  }
  await press(page, "Check");
}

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

test("the answers to all three exercises outlast a reload, and Back returns to them", async (t) => {
  const page = await open(t, "view=practice&seed=2");
  await press(page, "Show me");
  await press(page, "Staircase");
  await cell(page, 7, 2).click();
  await press(page, "Four parts");
  await cell(page, 2, 2).click();
  const answers = "2_,,,,,,2_-a";
  await eventually(() => parameters(page).answers, answers);
  await page.reload();
  for (const leave of [
    () => press(page, "Next problem"),
    () => page.getByLabel("Kind of problem").selectOption("minimum"),
    () => press(page, "Start again"),
  ]) {
    await eventually(texts(page, ".grid .letter"), "A");
    await leave();
    await eventually(texts(page, ".grid .letter"), "");
    await page.goBack();
    await eventually(() => parameters(page).answers, answers);
  }
  await press(page, "Staircase");
  await eventually(texts(page, ".grid .length"), "1 1 1 1 1 1 2");
  await press(page, "Packages");
  await reads(page, ".sentence", "The package weighs 2 + 4 = 6.");
  await press(page, "Share");
  assert.doesNotMatch(await page.getByLabel("Link to this step").inputValue(), /answers/);
});

test("keys that come before anything is drawn all count", async (t) => {
  for (const [exercise, keys, answers] of [
    ["parts", "ArrowRight Enter ArrowRight b Enter ArrowRight ArrowDown g Enter", "__ab-----g"],
    ["staircase", "ArrowRight Enter ArrowRight Enter ArrowDown Enter", "_2,2.3,,,,,"],
  ]) {
    const page = await open(t, `view=practice&exercise=${exercise}&seed=2`);
    await cell(page, 1, 2).waitFor();
    await page.getByRole("application").first().evaluate((grid, keys) => {
      for (const key of keys) grid.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
    }, keys.split(" "));
    await eventually(() => parameters(page).answers, answers);
  }
});

test("damaged answers are named, and what fits of them is kept", async (t) => {
  const page = await open(t, "view=practice&seed=2&answers=2x");
  await reads(page, ".notices", /“answers” is “2x”, but has to be as the page wrote it/);
  const other = await open(t, "view=practice&seed=2&answers=20");
  await reads(other, ".sentence", /do not fit this problem, and are left out\. The package weighs 2 \+ 4 = 6/);
});

for (const [kind, givens, title] of [
  ["minimum", /lmin = 2, lmax = 5/, /with a minimum/],
  ["quadratic", /penalty l²/, /with a quadratic penalty/],
]) {
  test(`a problem of the kind ${kind} has all three exercises and a worksheet of two pages`, async (t) => {
    const page = await open(t, "view=practice&seed=6");
    await page.getByLabel("Kind of problem").selectOption(kind);
    await reads(page, ".givens", givens);
    await eventually(() => parameters(page).kind, kind);
    const [lightest, next] = (await page.locator(".tray .node").allTextContents()).map((text) => Number(text.slice(1)));
    await page.getByLabel("Whole level").fill(String(lightest + next));
    await press(page, "Check");
    await reads(page, ".sentence", /^Right/);
    for (const exercise of ["Staircase", "Four parts"]) {
      await press(page, exercise);
      await press(page, "Show me");
      await press(page, "Check");
      await reads(page, ".sentence", /^Right/);
    }
    const shown = await texts(page, ".grid .cell text:last-of-type")();
    const printed = await page.$$eval(".solution .cell", (cells) => cells.map((each) => each.lastChild.textContent));
    assert.deepEqual(printed.toSorted(), shown.split(" ").toSorted());
    await reads(page, ".worksheet h2", title);
    for (const format of ["A4", "Letter"]) {
      assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, 2);
    }
  });
}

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
  await eventually(texts(other, ".tray .node"), "g 2 f 4 e 7 d 9 c 16 b 27 a 32");
});

test("printing gives a page of questions and a page with the solution, in light colours", async (t) => {
  for (const [seed, lengths] of [[3, "1 2 2 2 2 2 3 3 4 4"], [5, "2 2 2 3 4 5 5"]]) {
    const page = await open(t, `view=practice&seed=${seed}`, { colorScheme: "dark" });
    assert.ok(await page.locator(".worksheet").isHidden());
    await page.evaluate(() => (window.print = () => (document.title = "printed")));
    await press(page, "Print worksheet and solution");
    assert.equal(await page.title(), "printed");
    await page.emulateMedia({ media: "print" });
    assert.ok((await page.locator(".stage").isHidden()) && (await page.locator(".solution").isVisible()));
    assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme), "light");
    assert.equal(await texts(page, ".solution .length")(), lengths);
    assert.equal(await page.locator("article:first-child :is(.length, .letter, .chosen)").count(), 0);
    for (const format of ["A4", "Letter"]) {
      assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, 2);
    }
  }
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  test(`every exercise is accessible: ${name}`, async (t) => {
    const page = await open(t, "view=practice&seed=3", { reducedMotion: "reduce", ...options });
    for (const [exercise, symbol, level, check] of [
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
