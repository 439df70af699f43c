import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, press, reads, settled } from "../support/site.js";

const NINE = "weights=38,24,15,9,6,4,2,1,1&view=tradeoffs";
const LIMITS = ["cost-by-maximum", "cost-by-minimum", "cost-by-fringe"];
const CHARTS = [...LIMITS, "jpeg-repair", "cost-by-bounds", "ideal-lengths"];

const within = (chart, selector) => `[data-chart=${chart}] ${selector}`;
const mark = (page, chart, selector, index) => page.locator(within(chart, selector)).nth(index);
const drawn = (page) => page.locator(".stage .explorer > svg").evaluateAll((all) => all.map((svg) => svg.classList[0]));
const cost = (page) => page.locator(".figures div", { hasText: /^Cost/ }).locator("dd").textContent();
const setting = (page, key) => async () => parameters(page)[key];

/** Where a mark is. Other marks may lie over it, as they do for a person. */
async function centre(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

const hover = async (page, ...where) => page.mouse.move(...(await centre(mark(page, ...where))));
const click = async (page, ...where) => page.mouse.click(...(await centre(mark(page, ...where))));

function upload(page, name, text) {
  return page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

function zipf(count) {
  return Array.from({ length: count }, (_, rank) => `w${rank}\t${Math.ceil(1e8 / (rank + 1) ** 1.2)}`).join("\n");
}

test("six labelled charts fit a laptop's screen, each with a takeaway and a text equivalent", async (t) => {
  const page = await open(t, `${NINE}&max=6`);
  await eventually(() => drawn(page), CHARTS);
  for (const chart of CHARTS) {
    assert.equal(await page.locator(within(chart, "svg .axis-title")).count(), 2, chart);
    assert.match(await page.locator(within(chart, ".takeaway")).textContent(), /\d.*\.$/);
    assert.ok((await page.locator(within(chart, "li")).count()) >= 3, chart);
  }
  const labels = await page.locator("svg.cost-by-maximum text").allTextContents();
  for (const label of ["Huffman: 2.51", "Entropy: 2.423", "Entries in the decoding table", "64"]) {
    assert.ok(labels.includes(label), label);
  }
  assert.ok(await page.locator(".stage").evaluate((stage) => stage.scrollHeight <= stage.clientHeight));
});

test("only the charts that apply are shown, and a link opens any other", async (t) => {
  for (const [settings, others] of [
    ["fringe=2", ["cost-by-bounds", "ideal-lengths", "fringe-windows"]],
    ["radix=3", ["cost-by-bounds", "ideal-lengths"]],
    ["penalty=quadratic", ["cost-by-bounds", "queue"]],
    ["penalty=exponential&t=2", ["cost-by-bounds", "buffer"]],
  ]) {
    const page = await open(t, `${NINE}&${settings}`);
    await eventually(() => drawn(page), [...LIMITS, ...others]);
    assert.ok(await page.locator(".stage").evaluate((stage) => stage.scrollHeight <= stage.clientHeight), settings);
  }
  for (const chart of ["fringe-windows", "jpeg-repair", "ideal-lengths"]) {
    const page = await open(t, `${NINE}&penalty=quadratic&chart=${chart}`);
    await eventually(() => drawn(page), [chart]);
  }
});

test("a minimum is priced beside the search that it shortens, and the decoders are a click away", async (t) => {
  const page = await open(t, `${NINE}&max=6`);
  await click(page, "cost-by-minimum", ".stop", 2);
  await eventually(setting(page, "min"), "3");
  await reads(page, within("cost-by-minimum", ".takeaway"), /3 costs 20\s% more, and cuts the search from 1\.52 comparisons a symbol to 1\.02/);
  await press(page, "Watch the decoders");
  await eventually(setting(page, "view"), "decoding");
});

test("pointing reads a value, and leaving brings the takeaway back", async (t) => {
  const page = await open(t, `${NINE}&max=6`);
  for (const [chart, selector, index, reading] of [
    ["cost-by-maximum", ".stop", 1, /^Maximum 5: cost 254, 1\.2\s% more than Huffman’s code; .* table of 32, 128 bytes\.$/],
    ["cost-by-minimum", ".stop", 2, /^Minimum 3: cost 302, 20\s% more .*; mean comparisons 1\.02, at most 2\.$/],
    ["jpeg-repair", ".in-force", 0, /^Maximum 6: Package-Merge takes 2\.52 .* 2\.54: 0\.79\s% more\.$/],
    ["ideal-lengths", ".gap", 0, /rank 1: probability 0\.38; 2 bits, ideally 1\.396\.$/],
    ["cost-by-fringe", ".stop", 0, /^Fringe limit 0: cost 400,/],
  ]) {
    await hover(page, chart, selector, index);
    await reads(page, within(chart, ".readout"), reading);
  }
  await page.mouse.move(0, 0);
  await eventually(() => page.locator(".readout.shown").count(), 0);
  assert.equal(parameters(page).max, "6");
});

test("a click applies the setting, and the charts stay up meanwhile", async (t) => {
  const page = await open(t, `${NINE}&max=6`);
  const before = await page.locator("svg.cost-by-bounds").elementHandle();
  await click(page, "cost-by-maximum", ".stop", 0);
  await eventually(setting(page, "max"), "4");
  await reads(page, within("cost-by-maximum", ".takeaway"), /4\s% more.* from 128 entries to 16/);
  assert.equal(await cost(page), "261");

  await click(page, "cost-by-bounds", '.heat-value:text-is("20")', 1);
  await eventually(async () => [parameters(page).min, parameters(page).max, await cost(page)], ["3", "5", "302"]);
  await settled(page);
  await click(page, "cost-by-maximum", 'text:text-is("none")', 0);
  await eventually(setting(page, "max"), "");
  assert.ok(await before.evaluate((svg) => svg.isConnected));
});

test("the keyboard walks the heat map from the current bounds, and Enter applies a cell", async (t) => {
  const page = await open(t, `${NINE}&max=6`);
  await page.locator(within("cost-by-bounds", ".explorer")).focus();
  for (const [key, reading] of [
    ["ArrowDown", /^Minimum 1, maximum 6: cost 252/],
    ["ArrowDown", /^Minimum 2, maximum 6/],
    ["ArrowLeft", /^Minimum 2, maximum 5: cost 254/],
  ]) {
    await page.keyboard.press(key);
    await reads(page, within("cost-by-bounds", ".readout"), reading);
  }
  await page.keyboard.press("Enter");
  await eventually(async () => [parameters(page).min, parameters(page).max], ["2", "5"]);
});

test("a fringe limit lists its windows, and any of them plays on the grid", async (t) => {
  const page = await open(t, NINE);
  await click(page, "cost-by-fringe", ".stop", 2);
  await eventually(setting(page, "fringe"), "2");
  const windows = () => page.locator(within("fringe-windows", "li")).allTextContents();
  const names = async () => (await windows()).map((reading) => reading.match(/^.*?cost \d+/)[0]);
  await eventually(names, ["Window 2 to 4, the winner: cost 261", "Window 3 to 5: cost 302"]);
  const levels = () => page.locator("[data-level]").evaluateAll((cells) => [...new Set(cells.map((cell) => cell.dataset.level))]);

  await click(page, "fringe-windows", ".window", 1);
  await eventually(levels, ["4", "5"]);
  assert.deepEqual([parameters(page).view, parameters(page).step, await cost(page)], ["packaging", "0", "302"]);

  await page.goBack();
  await page.getByRole("button", { name: "Play the winner" }).click();
  await eventually(levels, ["3", "4"]);
  assert.deepEqual([parameters(page).fringe, await cost(page)], ["2", "261"]);
});

test("an embedded page plays a window in a tab of its own", async (t) => {
  const page = await open(t, `${NINE}&fringe=2&embed=1`);
  const [tab] = await Promise.all([page.waitForEvent("popup"), page.getByRole("button", { name: "Play the winner" }).click()]);
  await settled(tab);
  assert.deepEqual([parameters(tab).view, parameters(tab).embed, parameters(page).view], ["packaging", undefined, "tradeoffs"]);
});

test("one chart fills the stage by button, by link and by a clicker's keys", async (t) => {
  const page = await open(t, NINE);
  await page.getByRole("button", { name: "Enlarge “Why optimal matters”" }).click();
  await eventually(() => drawn(page), ["jpeg-repair"]);
  await eventually(setting(page, "chart"), "jpeg-repair");
  await page.keyboard.press("Escape");
  await eventually(() => drawn(page), CHARTS);

  const show = await open(t, `${NINE}&present=1&chart=cost-by-bounds`);
  for (const next of [["ideal-lengths"], ["queue-backlog", "queue"], ["buffer-backlog", "buffer"], CHARTS]) {
    await show.keyboard.press("PageDown");
    await eventually(() => drawn(show), next);
  }
});

test("a large file is sampled, and an edit during its sweeps ends with the charts of the edit", async (t) => {
  const page = await open(t, NINE);
  await upload(page, "words.tsv", zipf(60_000));
  await reads(page, within("ideal-lengths", ".chart-notes"), /of the 60\s000 symbols/);
  await page.getByLabel("Maximum length lmax", { exact: true }).fill("18");
  await reads(page, within("cost-by-maximum", ".takeaway"), /=\s18 costs .* entries to 262\s144/);
  await settled(page);
  await reads(page, within("cost-by-bounds", ".chart-notes"), /A sample/);
  assert.deepEqual(await drawn(page), CHARTS);
  assert.ok((await page.locator(".stage *").count()) < 2000);
});

test("a hostile label stays text in the page and in the exported chart", async (t) => {
  const page = await open(t, NINE);
  await upload(page, "labels.json", JSON.stringify({ "=1+1": 90, "<b>": 6, "{l_a}": 3, "<img src=x>{*b}": 2 }));
  await reads(page, within("ideal-lengths", ".takeaway"), /“<img src=x>\{\*b\}” is furthest off/);
  await hover(page, "ideal-lengths", ".gap", 3);
  await reads(page, within("ideal-lengths", ".readout"), /^“<img src=x>\{\*b\}”, rank 4/);
  assert.equal(await page.locator(".stage img, .stage b").count(), 0);

  await page.getByRole("button", { name: "Export…" }).click();
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByLabel("ideal lengths as SVG").click()]);
  const svg = await readFile(await file.path(), "utf8");
  assert.ok(svg.includes(">&lt;b&gt;</text>") && svg.includes(">{l_a}</text>") && !svg.includes("<img"));
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async (t) => {
    const page = await open(t, `${NINE}&max=6&fringe=3`, { colorScheme });
    await assertAccessible(page);
    await hover(page, "cost-by-maximum", ".stop", 0);
    await reads(page, ".readout.shown", /Maximum 4/);
    await assertAccessible(page);
  });
}

test("on a phone a tap reads and applies, and a tap elsewhere puts the reading away", async (t) => {
  const page = await open(t, `${NINE}&max=6`, PHONE);
  await assertAccessible(page);
  await page.touchscreen.tap(...(await centre(mark(page, "cost-by-fringe", ".stop", 1))));
  await reads(page, within("cost-by-fringe", ".readout"), /^Fringe limit 1: cost 302/);
  await eventually(setting(page, "fringe"), "1");
  await page.locator(within("cost-by-fringe", "h2")).tap();
  await eventually(() => page.locator(".readout.shown").count(), 0);
});
