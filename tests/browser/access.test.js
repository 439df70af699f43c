import assert from "node:assert/strict";
import { test } from "node:test";
import { DESK, PHONE, assertAccessible, eventually, open, press, reads, settled } from "../support/site.js";

// The other views are checked with their own tests.
const PLACES = [
  "step=5",
  "view=decomposition",
  "view=decomposition&call=NA&step=2",
  "weights=5,4,3,2,1&max=2",
  "present=1&step=3",
  "embed=1&step=3",
  "lesson=kraft&lengths=1,2,3,3,4,4",
  "lesson=staircase",
];
const SCREENS = { light: { colorScheme: "light" }, dark: { colorScheme: "dark" }, phone: PHONE };

for (const [screen, options] of Object.entries(SCREENS)) {
  test(`axe finds no violation and nothing scrolls sideways: ${screen}`, async (t) => {
    for (const fragment of PLACES) {
      const page = await open(t, fragment, { ...options, reducedMotion: "reduce" });
      await assertAccessible(page);
      await page.close();
    }
    const page = await open(t, "", options);
    await press(page, "Share");
    await page.waitForSelector("dialog[open]");
    await assertAccessible(page);
  });
}

test("input, grid, list, narration and player fit a laptop's screen", async (t) => {
  const page = await open(t, "step=5");
  for (const part of [".side", ".stage"]) {
    assert.ok(await page.$eval(part, (box) => box.scrollHeight <= box.clientHeight), `${part} scrolls`);
  }
  const player = await page.locator(".player").boundingBox();
  assert.ok(player.y + player.height <= DESK.height + 0.5);
});

test("? lists the keys, and shortcuts stay out of text fields", async (t) => {
  const page = await open(t, "step=3");
  await page.getByLabel("Weights", { exact: true }).press("ArrowRight");
  await reads(page, ".step-count", /^3 /);
  await page.keyboard.type("?2");
  assert.equal(await page.locator("dialog").count(), 0);
  await reads(page, ".tabs [aria-current]", /Packaging/);
  await page.locator("h1").click();
  await page.keyboard.press("?");
  await reads(page, "dialog", /Play or pause/);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  await eventually(() => page.locator("dialog").count(), 0);
});

test("the grid is reached by Tab, shows its focus, and is read out node by node", async (t) => {
  const page = await open(t);
  const grid = page.getByRole("application", { name: /Grid of 9 columns and 5 levels/ });
  for (let tabs = 0; !(await grid.evaluate((grid) => grid === document.activeElement)); tabs++) {
    assert.ok(tabs < 40, "Tab never reaches the grid");
    await page.keyboard.press("Tab");
  }
  assert.equal(await grid.evaluate((grid) => getComputedStyle(grid).outlineStyle), "solid");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await reads(page, ".caption[role=status]", /Node \(2, 3\) of symbol “b”.*not chosen/);
  assert.equal(await page.getAttribute(".sentence", "aria-live"), "polite");
});

test("a dialog gives the focus back to its button", async (t) => {
  const page = await open(t);
  await page.getByRole("button", { name: "Share" }).press("Enter");
  await page.waitForSelector("dialog[open]");
  await page.keyboard.press("Escape");
  await eventually(() => page.evaluate(() => document.activeElement.textContent), "Share");
});

test("a finger does what the pointer does", async (t) => {
  const page = await open(t, "", PHONE);
  await page.locator('[data-symbol="3"][data-level="2"]').tap();
  await reads(page, ".caption", /Node \(3, 2\) of symbol “c”/);
  await page.locator(".sentence .term").first().tap();
  await reads(page, ".tip", /shortest codeword length/);
});

test("steps are animated, unless motion is to be reduced", async (t) => {
  for (const [reducedMotion, isAnimated] of [["no-preference", true], ["reduce", false]]) {
    const page = await open(t, "step=3", { reducedMotion });
    await page.waitForSelector("[data-item]");
    await page.evaluate(() => {
      const note = () => (window.hasMoved ||= document.querySelector(".item.moving") !== null);
      new MutationObserver(note).observe(document.querySelector(".forest"), { subtree: true, childList: true });
    });
    await page.keyboard.press("ArrowRight");
    await page.waitForSelector('[data-item=node][data-row="5"]:not(.moving)');
    assert.equal(await page.evaluate("hasMoved"), isAnimated);
  }
});

test("the choice of dark outlasts a reload", async (t) => {
  const page = await open(t);
  const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  const light = await paper();
  await press(page, "Switch between light and dark");
  await page.reload();
  await settled(page);
  assert.notEqual(await paper(), light);
});
