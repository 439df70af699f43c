// What a person has moved, typed or worked out is not lost by accident, and a link says what it has lost.
import assert from "node:assert/strict";
import { test } from "node:test";
import { figureOf, outcome } from "../support/lesson-tasks.js";
import { eventually, open, parameters, press, reads, server } from "../support/site.js";

const bar = (page, label) => page.getByRole("slider", { name: `Weight of ${label}`, exact: true });
const weight = (page, label) => () => bar(page, label).getAttribute("aria-valuenow");

for (const framing of ["", "present=1", "embed=1"]) {
  test(`Ctrl+Z undoes a whole drag or run of presses, and Shift redoes it: ${framing || "the page"}`, async (t) => {
    const page = await open(t, framing);
    const { x, y, width, height } = await bar(page, "f").boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y - 20, { steps: 5 });
    await page.mouse.up();
    for (const key of ["ArrowUp", "Shift+ArrowUp"]) await bar(page, "c").press(key);
    await eventually(weight(page, "c"), "26");
    const dragged = await weight(page, "f")();
    assert.notEqual(dragged, "4");
    for (const [key, expected] of [["Control+z", ["15", dragged]], ["Meta+z", ["15", "4"]], ["Control+Shift+Z", ["15", dragged]]]) {
      await page.keyboard.press(key);
      await eventually(() => Promise.all([weight(page, "c")(), weight(page, "f")()]), expected);
    }
  });
}

test("in a text field, Ctrl+Z is the field's own", async (t) => {
  const page = await open(t);
  await bar(page, "c").press("ArrowUp");
  await press(page, "Decoding");
  const message = page.getByLabel("Message", { exact: true });
  const sample = await message.inputValue();
  await message.pressSequentially("a");
  await page.keyboard.press("ControlOrMeta+z");
  await eventually(() => message.inputValue(), sample);
  assert.match(await page.getByLabel("Weights", { exact: true }).inputValue(), /c 16/);
});

test("a bar that is moved at the last step leaves the player at the last step", async (t) => {
  const page = await open(t, "weights=1,1,1,1,1,1&max=5&step=0");
  await page.keyboard.press("End");
  await reads(page, ".step-count", /^(\d\d) \/ \1$/);
  const before = await page.textContent(".step-count");
  for (const label of ["1", "2", "3"]) await bar(page, label).press("Shift+ArrowUp");
  await eventually(weight(page, "3"), "11");
  await reads(page, ".step-count", /^(\d\d) \/ \1$/);
  assert.notEqual(await page.textContent(".step-count"), before);
});

test("a typed message outlasts a change of view, but not of table", async (t) => {
  const page = await open(t, "view=decoding");
  const message = page.getByLabel("Message", { exact: true });
  await message.fill("badge");
  for (const button of ["Packaging", "Learn", "Decoding"]) await press(page, button);
  await eventually(() => message.inputValue(), "badge");
  await page.getByLabel("Weights", { exact: true }).fill("x 2\ny 1");
  await eventually(() => message.inputValue(), /^[xy ]+$/);
});

test("a link that is followed in a tab that shows the lesson leaves the saved work", async (t) => {
  const page = await open(t, "lesson=by-hand", { reducedMotion: "reduce" });
  const figure = figureOf(page, "by-hand");
  const saved = () => page.evaluate(() => localStorage.getItem("bounded-huffman-lesson-by-hand-figure"));
  for (let presses = 0; presses < 2; presses++) await press(figure, "Show me");
  await eventually(saved, /answers=22&/);
  const told = await outcome(figure)();
  await page.goto(`${server.url}#lesson=by-hand&answers=2`);
  await eventually(async () => (await outcome(figure)()) === told, false);
  await page.goto(`${server.url}#lesson=by-hand`);
  await eventually(() => parameters(page).answers, "22");
  assert.equal(await outcome(figure)(), told);
  assert.match(await saved(), /answers=22&/);
});

test("a shared link that is cut after its data says so", async (t) => {
  const page = await open(t, "weights=9,5,2,1,1&max=3");
  await press(page, "Share");
  const link = await page.getByLabel("Link to this step").inputValue();
  const cut = await open(t, link.slice(link.indexOf("#") + 1, link.indexOf("&max")));
  await reads(cut, ".notices", /cut short.*settings may be missing/);
});

test("a value that the problem does not have is named, also where the worker solves it", async (t) => {
  const large = `weights=${Array(6000).fill(100)}&max=14`;
  for (const [fragment, fault] of [
    ["lengths=1,x", /“lengths” have to be 9/],
    ["lesson=kraft&nodes=7", /“nodes” have to be 6/],
    ["view=decomposition&call=NAAAA", /no such call/],
    ["weights=5,3,1&weightColumn=7", /“weightColumn” is “7”/],
    ["embed=1&view=decomposition&from=18&to=21", /“from” is 18, but the last step is 9/],
    [`${large}&from=999`, /“from” is 999/],
  ]) {
    const page = await open(t, fragment);
    await reads(page, ".notices", fault);
    await press(page, "Dismiss");
    await eventually(() => page.textContent(".notices"), "");
    await page.close();
  }
});
