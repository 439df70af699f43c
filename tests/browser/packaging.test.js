import assert from "node:assert/strict";
import { test } from "node:test";
import { costs, eventually, open, parameters, paste, press, reads, settled } from "../support/site.js";
import { ENGLISH, zipf } from "../support/tables.js";

const FIGURE_1 = "weights=40,20,14,10,8,5,3&radix=3&min=1&max=4&penalty=excessQuadratic";
const FIBONACCI = "10946,6765,4181,2584,1597,987,610,377,233,144,89,55,34,21,13,8,5,3,2,1,1";
const FIGURE_2 = `weights=${FIBONACCI}&radix=3&min=2&max=8&view=decomposition`;

const cells = (page, selector) => () =>
  page.$$eval(selector, (cells) => cells.map(({ dataset }) => `${dataset.symbol}/${dataset.level}`));
const summands = (page) => () => page.locator(".summand b").allTextContents();

test("pasted letters are solved, played, scrubbed, decomposed and reloaded", async (t) => {
  const page = await open(t);
  await costs(page, 252);
  await paste(page, ENGLISH);
  await reads(page, ".read-as", /26 symbols; labels from Letter, weights from Count/);
  await costs(page, 14979197);

  await page.getByLabel("Speed").selectOption({ label: "8×" });
  await press(page, "Play");
  await eventually(() => Number(parameters(page).step) >= 3, true);
  await press(page, "Pause");
  await page.getByLabel("Step", { exact: true }).fill("2");
  await reads(page, ".sentence", /into 13 packages of width 1\/32/);
  await press(page, "Step back");
  await reads(page, ".sentence", /Line up the 26 nodes of level 6/);
  await reads(page, ".pseudo-code [aria-current]", /merge into one list/);

  await page.getByLabel("Radix D").fill("3");
  await page.getByLabel("Minimum length").fill("2");
  await page.getByLabel("Maximum length").fill("4");
  await costs(page, 9622540);
  await press(page, "Decomposition");
  await press(page, "Step back");
  const sentence = await page.textContent(".sentence");
  const parts = await cells(page, "[data-part]")();
  assert.ok(parts.length > 0);
  await eventually(() => "step" in parameters(page), true);
  await page.reload();
  await settled(page);
  await costs(page, 9622540);
  assert.equal(await page.textContent(".sentence"), sentence);
  await eventually(cells(page, "[data-part]"), parts);
});

test("Figure 1 is told level by level, with the numbers of the paper's algorithm", async (t) => {
  const page = await open(t, `${FIGURE_1}&step=0`);
  await reads(page, ".owed", /2\/3/);
  for (const [sentence, line] of [
    [/7 nodes of level 4, lightest first: 15, 25, 40, 50, 70, 100 and 200/, /merge/],
    [/2 packages of width 1\/27, weighing 80 and 220/, /Case 2b/],
    [/\(200\) is left/, /Case 2a/],
    [/Merge the 7 nodes of level 3 with the 2 packages/, /merge/],
    [/48, 132 and 420/, /Case 2b/],
    [/level 2 with the 3 packages/, /merge/],
    [/16, 44 and 220/, /Case 2b/],
    [/\(420\) is left/, /Case 2a/],
    [/take the 2 lightest items of that width: 16 and 44/, /Case 1/],
  ]) {
    await page.keyboard.press("ArrowRight");
    await reads(page, ".sentence", sentence);
    await reads(page, ".pseudo-code [aria-current]", line);
  }
  await page.keyboard.press("End");
  await reads(page, ".sentence", /1, 2, 2, 2, 2, 2 and 2, at a cost of 60/);
  await eventually(cells(page, ".cell.chosen"), ["2/2", "3/2", "4/2", "5/2", "6/2", "7/2"]);
});

test("it steps by single package, and pointing at a package lights its nodes", async (t) => {
  const page = await open(t, `${FIGURE_1}&step=1`, { reducedMotion: "reduce" });
  await page.keyboard.press("s");
  await page.keyboard.press("ArrowRight");
  await reads(page, ".sentence", /15, 25 and 40, fuse into package 1 of 2, with weight 80/);
  await page.locator('[data-item=package][data-weight="80"]').hover();
  await reads(page, ".caption", /80/);
  const lit = await page.locator(".grid .pointed").boundingBox();
  const [first, last] = await Promise.all([5, 7].map((symbol) => page.locator(`[data-symbol="${symbol}"][data-level="4"]`).boundingBox()));
  for (const gap of [lit.x - first.x, lit.y - first.y, lit.x + lit.width - last.x - last.width]) assert.ok(Math.abs(gap) < 5);
});

test("Figure 2 is decomposed, call by call", async (t) => {
  const page = await open(t, FIGURE_2);
  await eventually(summands(page), ["2/3", "14/81", "4/9", "1/27", "1/81"]);
  await eventually(cells(page, "[data-part=Gamma]"), [13, 14, 15, 16, 17, 18, 19, 20, 21].map((symbol) => `${symbol}/5`));
  await press(page, "A levels 3–4");
  await eventually(summands(page), ["14/81", "0", "0", "4/27", "2/81"]);
  await reads(page, ".widths", /empty: /);
  await press(page, "Δ levels 6–8");
  await eventually(summands(page), ["1/81", "2/729", "5/729", "5/2187", "1/2187"]);
  await press(page, "Play this call’s packaging");
  await reads(page, ".play", /Pause/);
  await press(page, "Last step");
  await reads(page, ".sentence", /ρ = 1\/81, ν = 5 and ψ = 1\/2187/);
  await page.goBack();
  await eventually(summands(page), ["1/81", "2/729", "5/729", "5/2187", "1/2187"]);
});

test("256 symbols are drawn cell by cell once zoomed, and many dummies fold into one column", async (t) => {
  const page = await open(t, "weights=5,4,3,2,1&radix=256&min=0&max=2");
  await eventually(cells(page, '[data-level="1"]'), ["1/1", "2/1", "3/1", "4/1", "5/1", "6/1"]);
  await reads(page, ".grid", /×251/);
  await page.getByLabel("Radix D").fill("2");
  await page.getByLabel("Maximum length").fill("1000000");
  await paste(page, zipf(256));
  await reads(page, ".grid", /to 1.000.000 stay empty: folded/);
  await press(page, "Zoom in");
  await press(page, "Zoom in");
  await page.waitForSelector('[data-symbol="128"]');
});

test("under a fringe limit the grid is the winning window's, whether or not the limit binds", async (t) => {
  for (const [fringe, window] of [[3, "2 to 5"], [5, "2 to 7"]]) {
    const page = await open(t, `weights=38,24,15,9,6,4,2,1,1&fringe=${fringe}&step=0`);
    await reads(page, ".sentence", new RegExp(`winning window, lengths ${window}.* = 5/4`));
    await page.keyboard.press("End");
    await reads(page, ".sentence", /Each length is 2, the least of the winning window, plus/);
  }
});

test("Back and Forward move between views, and playing adds nothing to the history", async (t) => {
  const page = await open(t, FIGURE_1);
  const length = await page.evaluate(() => history.length);
  await page.getByLabel("Speed").selectOption({ label: "8×" });
  await press(page, "Play");
  await eventually(() => Number(parameters(page).step) >= 5, true);
  assert.equal(await page.evaluate(() => history.length), length);
  await press(page, "Decomposition");
  await press(page, "Code");
  await settled(page);
  for (const [move, tab] of [["goBack", /Decomposition/], ["goBack", /Packaging/], ["goForward", /Decomposition/]]) {
    await page[move]();
    await reads(page, ".tabs [aria-current]", tab);
  }
  await costs(page, 60);
});

test("a damaged link gives a message and a working page", async (t) => {
  for (const [fragment, message] of [
    ["weights=5,3,1&view=nothing&step=x", /damaged.*“view” is “nothing”/],
    ["size=900&text=a%205%0Ab%203%0Ac%202%0Ad%2", /cut short/],
    ["weights=5,3,x1&radix=1e9", /x1/],
    ["lesson=none", /name of a chapter/],
  ]) {
    const page = await open(t, fragment);
    await reads(page, ".notices", message);
    await page.waitForSelector("[data-symbol]");
    await page.getByLabel("Example").selectOption({ label: "The paper’s Figure 1" });
    await costs(page, 60);
    assert.equal(await page.locator("[role=alert]:visible").count(), 0);
  }
});
