// Changing a weight by its bar.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, eventually, open, parameters, press, reads } from "../support/site.js";

const box = (page) => page.getByLabel("Weights", { exact: true });
const bar = (page, label) => page.getByRole("slider", { name: `Weight of ${label}`, exact: true });
const weight = async (page, label) => Number(await bar(page, label).getAttribute("aria-valuenow"));
const order = (page) => async () => (await page.locator(".grid .name").allTextContents()).join("");
const focused = (page) => () => page.evaluate(() => document.activeElement.ariaLabel);
const firstExample = (f) => `a 38\nb 24\nc 15\nd 9\ne 6\nf ${f}\ng 2\nh 1\ni 1`;

async function middle(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Presses the mouse on a bar, and returns a function that moves it so far above that point. */
async function grab(page, label) {
  const { x, y } = await middle(bar(page, label));
  await page.mouse.move(x, y);
  await page.mouse.down();
  return (rise) => page.mouse.move(x, y - rise, { steps: 4 });
}

test("a drag stays with its symbol, keeps the step, and is undone by one Back", async (t) => {
  const page = await open(t, "step=4");
  const entries = await page.evaluate(() => history.length);
  const lift = await grab(page, "f");
  await lift(80);
  await eventually(order(page), "fabcdeghi");
  const high = await weight(page, "f");
  assert.ok(Number.isInteger(high));
  assert.equal(await box(page).inputValue(), firstExample(high));
  await lift(0);
  await eventually(() => box(page).inputValue(), firstExample(4));
  await lift(80);
  await page.mouse.up();
  await lift(20);
  await eventually(() => box(page).inputValue(), firstExample(high));
  await eventually(() => [parameters(page).step, parameters(page).max], ["4", "6"]);
  assert.equal(await page.evaluate(() => history.length), entries + 1);
  assert.equal(await page.locator(".notice").count(), 0);
  await page.keyboard.press("ArrowRight");
  await reads(page, ".step-count", /^5 /);
  await eventually(() => parameters(page).step, "5");
  await page.goBack();
  await eventually(() => box(page).inputValue(), firstExample(4));
  await page.goForward();
  await eventually(() => box(page).inputValue(), firstExample(high));
});

test("the tallest bar comes down with the pointer, and stops above zero", async (t) => {
  const page = await open(t);
  const top = () => bar(page, "a").evaluate((handle) => parseFloat(handle.style.getPropertyValue("--top")));
  const before = await top();
  const lift = await grab(page, "a");
  await lift(-10);
  await eventually(async () => Math.abs((await top()) - before - 10) < 1.5, true);
  await lift(-300);
  await eventually(() => weight(page, "a"), 1);
});

test("the keys change a weight, and the focus stays with its symbol", async (t) => {
  const page = await open(t);
  await page.getByRole("application", { name: /^Grid/ }).press("Tab");
  await eventually(focused(page), "Weight of a");
  for (const key of [...Array(5).fill("ArrowRight"), "Shift+ArrowUp", "ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown"]) {
    await page.keyboard.press(key);
  }
  await eventually(() => box(page).inputValue(), firstExample(16));
  await eventually(order(page), "abfcdeghi");
  await eventually(focused(page), "Weight of f");
  await reads(page, ".caption", /symbol .f., of weight 16/);
  await assertAccessible(page);
  await page.keyboard.press("ArrowLeft");
  await eventually(focused(page), "Weight of b");
});

test("Back undoes the presses on one bar together", async (t) => {
  const page = await open(t, "weights=9,5,2");
  const shown = async () => [await box(page).inputValue(), parameters(page).weights];
  const becomes = (text) => eventually(shown, [text, text]);
  for (const label of ["1", "1", "1", "3", "3"]) await bar(page, label).press("ArrowUp");
  await becomes("12,5,4");
  await page.goBack();
  await becomes("12,5,2");
  await bar(page, "3").press("ArrowDown");
  await becomes("12,5,1");
  for (const text of ["12,5,2", "9,5,2"]) {
    await page.goBack();
    await becomes(text);
  }
});

test("a click gives a bar the keys, in Decomposition too, and the text keeps its format", async (t) => {
  const text = (y) => `{"x": 0.50, "y": ${y},  "z": 0.25}`;
  const page = await open(t, `view=decomposition&weights=${encodeURIComponent(text("0.25"))}`);
  await bar(page, "y").click();
  await page.keyboard.press("ArrowUp");
  await eventually(() => box(page).inputValue(), text("0.26"));
  await costs(page, 1.52);
});

test("a zoomed grid follows a symbol that sorts out of sight", async (t) => {
  const page = await open(t, `weights=${Array(150).fill(5)}`);
  await press(page, "Zoom in");
  await bar(page, "75").press("ArrowUp");
  await eventually(() => page.locator(".grid .name").first().textContent(), "75");
  await eventually(focused(page), "Weight of 75");
});

test("a finger drags a handle, and scrolls the page from beside it", async (t) => {
  const page = await open(t, "", PHONE);
  const device = await page.context().newCDPSession(page);
  const swipeUp = async ({ x, y }) => {
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (const rise of [20, 40, 60, 80]) {
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - rise }] });
    }
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await swipeUp(await middle(bar(page, "f")));
  await eventually(order(page), "fabcdeghi");
  assert.equal(await page.evaluate(() => scrollY), 0);
  const text = await box(page).inputValue();
  const { x, y } = await middle(bar(page, "f"));
  await swipeUp({ x, y: y + 100 });
  await eventually(() => page.evaluate(() => scrollY > 0), true);
  assert.equal(await box(page).inputValue(), text);
});

test("only a weight that is written in the user's own text has a handle", async (t) => {
  const handles = (page) => () => page.$$eval(".bar-handle", (all) => all.map((handle) => handle.ariaLabel));
  const page = await open(t, `repeats=sum&weights=${encodeURIComponent("a 3\nb 5\na 2\nc 1")}`);
  await reads(page, ".legend", /drag to change a weight/);
  await eventually(handles(page), ["Weight of b", "Weight of c"]);
  await page.locator(".data-tools select").selectOption({ label: "count characters" });
  await eventually(handles(page), []);
  assert.doesNotMatch(await page.textContent(".legend"), /drag/);
  for (const fragment of ["lesson=packaging&embed=1", "view=budget", "view=practice"]) {
    const other = await open(t, fragment);
    await other.locator(".stage svg text").first().waitFor();
    assert.deepEqual(await handles(other)(), [], fragment);
  }
  const lesson = await open(t);
  await press(lesson, "Learn");
  await lesson.waitForSelector("article .grid .bar");
  assert.equal(await lesson.locator(".bar-handle").count(), 0);
});

test("the text box scrolls to the number that changes", async (t) => {
  const rows = Array.from({ length: 40 }, (_, row) => `s${row} ${row + 1}`);
  const page = await open(t, `weights=${encodeURIComponent(rows.join("\n"))}`);
  const isInSight = (row) => () =>
    box(page).evaluate((box, row) => {
      const { lineHeight, paddingTop } = getComputedStyle(box);
      const top = parseFloat(paddingTop) + row * parseFloat(lineHeight) - box.scrollTop;
      return top >= 0 && top + parseFloat(lineHeight) <= box.clientHeight;
    }, row);
  for (const row of [39, 16, 2]) {
    assert.equal(await isInSight(row)(), false);
    await bar(page, `s${row}`).press("ArrowUp");
    await eventually(isInSight(row), true);
  }
});

test("a long line wraps in the text box", async (t) => {
  const page = await open(t, `weights=${Array(60).fill(12)}%0A${Array(60).fill(7)}`);
  assert.ok(await box(page).evaluate((box) => box.scrollWidth <= box.clientWidth));
});
