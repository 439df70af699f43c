import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, costs, download, eventually, open, parameters, pick, press, reads } from "../support/site.js";

const MEASURE = "view=decoding&measure=1";
const NINE = `weights=38,24,15,9,6,4,2,1,1&max=6&${MEASURE}`;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const readings = (page) => page.locator(".speeds li").allTextContents();
const marked = (page) => page.locator(".speeds svg text", { hasText: "yours" }).allTextContents();
const progress = (page) => page.getByRole("progressbar", { name: "Progress of the measurement" });
const bounds = (page) => ["min", "max", "fringe"].map((key) => parameters(page)[key]);

async function measure(page) {
  await press(page, "Start measuring");
  await page.locator(".speeds svg.size-against-speed").waitFor({ timeout: 90_000 });
}

async function hasProgressed(page) {
  await eventually(async () => Number(await progress(page).getAttribute("value")) > 0.1, true);
}

test("nothing runs until the button is pressed, and then each decoder has its points", async (t) => {
  const page = await open(t, NINE);
  await reads(page, ".speeds p", /encodes a sample of your weights/);
  await assertAccessible(page);
  assert.equal(await progress(page).count(), 0);

  await button(page, "Start measuring").press("Enter");
  await hasProgressed(page);
  await page.locator(".speeds svg").waitFor();
  assert.equal(await page.locator(":focus").textContent(), "Measure again");
  const points = (await readings(page)).map((reading) => reading.match(/^(.*): [\d.\s]+ million symbols a second/)[1]);
  assert.deepEqual(points, [
    ...["no bounds", "maximum 6", "maximum 5", "maximum 4"].map((bounds) => `One table, with ${bounds}`),
    ...["no bounds", "minimum 3", "minimum 4"].map((bounds) => `Search, with ${bounds}`),
    "Tree walk, with no bounds",
  ]);
  await reads(page, ".speeds .takeaway", /× as fast, for .* more bits|gain nothing/);
  await reads(page, ".speeds .chart-notes", /this device’s.*seeded sample.*Every decoded symbol was checked.*±[\d.]+\s%/);
  assert.ok(await page.locator(".stage").evaluate((stage) => stage.scrollHeight <= stage.clientHeight));
  await assertAccessible(page);

  const rows = (await download(page, "size against speed as CSV")).bytes.toString().trim().split("\r\n");
  assert.equal(rows.length, 1 + points.length);
  assert.match(rows[1], /^One table,,512,1,,,2\.5\d*,\d+,\d+,\d+$/);

  await page.reload();
  await button(page, "Start measuring").waitFor();
  assert.equal(await progress(page).count(), 0);
});

test("a click or a key applies a point, and the speeds stay until the problem is another", async (t) => {
  const page = await open(t, `${NINE}&fringe=4`);
  await measure(page);
  const measured = await readings(page);
  assert.deepEqual(await marked(page), ["yours: max 6"]);

  const { x, y, width, height } = await page.locator(".speeds svg .stop.search").nth(1).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await eventually(() => bounds(page), ["3", "", ""]);
  await costs(page, 302);
  await eventually(() => marked(page), ["yours: min 3"]);

  await page.mouse.move(0, 0);
  await page.locator(".speeds .explorer").focus();
  for (const key of ["Home", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await reads(page, ".speeds .readout", /^One table, with maximum 5: .* 2\.54 bits a symbol/);
  await page.keyboard.press("Enter");
  await costs(page, 254);
  await eventually(() => marked(page), ["yours: max 5"]);

  await press(page, "Code");
  await page.locator(".speeds").waitFor({ state: "detached" });
  await page.goBack();
  await eventually(() => readings(page), measured);

  await page.getByLabel("Weights", { exact: true }).fill("5 3 1 1");
  await button(page, "Start measuring").waitFor();
  assert.deepEqual(await readings(page), []);
});

test("Stop ends the worker, and so does another problem", async (t) => {
  const page = await open(t, NINE);
  for (const end of [() => press(page, "Stop"), () => page.getByLabel("Weights", { exact: true }).fill("5 3 1 1")]) {
    await press(page, "Start measuring");
    await hasProgressed(page);
    const closed = page.workers()[0].waitForEvent("close");
    await end();
    await closed;
    assert.equal(await progress(page).count(), 0);
    assert.deepEqual(await readings(page), []);
  }
  await measure(page);
});

test("a large file is itself what is decoded, and its chart outlasts solving it anew", async (t) => {
  const page = await open(t, MEASURE);
  // Byte b comes once in 2^(b + 1) places, which makes a deep code.
  await pick(page, "ruler.bin", Uint8Array.from({ length: 200_000 }, (_, place) => 31 - Math.clz32((place + 1) & ~place)));
  await reads(page, ".speeds p", /encodes your own data/);
  await measure(page);
  await reads(page, ".speeds .chart-notes", /on your own 200\s000 bytes.*the first takes 11 bits/);
  const measured = await readings(page);
  assert.ok(measured.some((reading) => reading.startsWith("Two tables, with no bounds")));

  await page.locator(".speeds .explorer").focus();
  for (const key of ["End", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await costs(page, 5 * 200_000);
  await eventually(() => marked(page), ["yours: min 5"]);
  assert.deepEqual(await readings(page), measured);
});

test("a coarse clock still gives finite speeds, on a phone", async (t) => {
  const page = await open(t, `weights=2,1,1&${MEASURE}`, PHONE);
  await press(page, "Start measuring");
  await page.locator(".speeds svg").waitFor();
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const now = performance.now.bind(performance);
    globalThis.readings = 0;
    performance.now = () => (globalThis.readings++, Math.floor(now() / 50) * 50);
  });
  await press(page, "Measure again");
  await hasProgressed(page);
  await button(page, "Measure again").waitFor();
  assert.ok(await worker.evaluate(() => globalThis.readings > 0));
  for (const reading of await readings(page)) assert.match(reading, /: [1-9][\d.\s]* million symbols a second \([1-9]/);
  await assertAccessible(page);
});

test("it says why there is nothing to measure", async (t) => {
  for (const [problem, reason] of [
    ["weights=5,3,1,1&radix=3", /this code has 3 digits.*Set the radix to 2/],
    ["weights=5", /only one symbol/],
  ]) {
    const page = await open(t, `${problem}&${MEASURE}`);
    await reads(page, ".speeds p", reason);
    assert.equal(await page.locator(".speeds button").count(), 0);
  }
});
