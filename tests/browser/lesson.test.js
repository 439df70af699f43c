import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, costs, eventually, open, parameters, press, reads, settled } from "../support/site.js";

const pressAll = (...names) => async (page) => {
  for (const name of names) await press(page, name);
};
const choose = async (page, ...nodes) => {
  for (const [symbol, level] of nodes) await page.click(`[data-symbol="${symbol}"][data-level="${level}"]`);
};
const thrice = (name) => pressAll(name, name, name);
const steepen = (page) => page.getByLabel("Penalty").selectOption("quadratic");

/** Each chapter's name, what a reader does in it, and what the page then says. */
const WALK = [
  ["why", thrice("Lower the maximum length"), /from 128 entries to 16/],
  ["kraft", async (page) => {
    await choose(page, [2, 2], [2, 3], [3, 2], [3, 3], [4, 2], [4, 3], [5, 2], [5, 3], [6, 2], [6, 3]);
    await reads(page, ".sentence", /Overflow.*9\/8.*no codeword is left for “f”/);
    await choose(page, [6, 4], [5, 4]);
    await reads(page, ".sentence", /Optimal.*225/);
  }, /bought back/],
  ["coins"],
  ["nodeset", pressAll("Lower the maximum length"), /6 × 1\/4 \+ 4 × 1\/8 = 2, and the code costs 235/],
  ["packaging", async (page) => {
    await pressAll("Step forward", "Step forward")(page);
    await reads(page, ".outcome", /Why pairs/);
    await press(page, "Last step");
  }, /what is left is the best set/],
  ["by-hand"],
  ["dummies", pressAll("Raise the radix"), /10 symbols fill one exactly/],
  ["minimum", thrice("Raise the minimum length"), /Nothing is owed/],
  ["penalties", steepen, /rises by 3, 5, 7/],
  ["staircase", async (page) => {
    await press(page, "Lower the maximum length");
    await steepen(page);
  }, /9 ≥ \d/],
  ["space", pressAll("Play this call’s packaging"), /At most 25 items/],
  ["fringe", async (page) => {
    for (let left = 5; left > 0; left--) await press(page, "Lower the fringe limit");
  }, /4–4 for 400/],
];

for (const [device, options] of [["desk", {}], ["phone", PHONE]]) {
  test(`the whole lesson can be walked on a ${device}`, async (t) => {
    const page = await open(t, "", options);
    await press(page, "Learn");
    for (const [index, [name, act, outcome]] of WALK.entries()) {
      await reads(page, ".lesson-turns", new RegExp(`${index + 1} of ${WALK.length}`));
      await settled(page);
      await eventually(() => parameters(page).lesson, name);
      await reads(page, ".task h3", /Try it/);
      assert.doesNotMatch(await page.textContent(".lesson"), /[{}]/);
      if (act) {
        await act(page);
        await reads(page, ".task.done .outcome", outcome);
      }
      await page.click(".lesson-turns .primary");
    }
    await eventually(() => [parameters(page).view, parameters(page).lesson], ["practice", undefined]);
  });
}

test("a chapter has a link, which keeps the reader's changes", async (t) => {
  const page = await open(t, "lesson=dummies");
  await reads(page, ".outcome", /10 symbols need 1 dummy symbol/);
  await pressAll("Raise the radix", "Raise the radix")(page);
  await eventually(() => parameters(page).radix, "5");
  await page.reload();
  await reads(page, ".outcome", /need 3 dummy symbols/);
});

test("a chapter leads back to its picture from another view", async (t) => {
  const page = await open(t, "lesson=kraft");
  await pressAll("Packaging", "Back to this chapter’s picture")(page);
  await choose(page, [6, 2]);
  await reads(page, ".sentence", /add up to 11\/4/);
});

test("on a phone, stepping brings the stage into sight", async (t) => {
  const page = await open(t, "lesson=packaging", PHONE);
  await press(page, "Step forward");
  const [forest, player] = await Promise.all([".forest", ".player"].map((part) => page.locator(part).boundingBox()));
  assert.ok(forest.y + forest.height <= player.y);
});

test("leaving the lesson brings the reader's own problem back", async (t) => {
  const page = await open(t, "weights=7,5,1,1&max=2");
  await pressAll("Learn", "Next chapter", "Leave the lesson")(page);
  await costs(page, 28);
});

test("a symbol explains itself to the pointer and to the keyboard", async (t) => {
  const page = await open(t);
  await page.locator(".legend .term").hover();
  await reads(page, ".tip", /μ \(mu\), weight/);
  await page.locator(".sentence .term").first().focus();
  await reads(page, ".tip", /shortest codeword length/);
});
