// In the lecture hall and on the course site.
import assert from "node:assert/strict";
import { test } from "node:test";
import { scratch } from "../support/outside.js";
import { serve } from "../support/server.js";
import { eventually, newPage, open, press, reads } from "../support/site.js";

const textSize = (page) => page.$eval(".sentence", (sentence) => parseFloat(getComputedStyle(sentence).fontSize));

test("presenting shows a larger stage alone, and follows a clicker", async (t) => {
  const page = await open(t, "step=0", { viewport: { width: 1920, height: 1080 } });
  const before = await textSize(page);
  await press(page, "Present");
  await eventually(() => page.locator(".side").count(), 0);
  assert.ok((await textSize(page)) > 1.4 * before);
  for (const [key, count] of [["PageDown", /^1 /], ["PageDown", /^2 /], ["PageUp", /^1 /]]) {
    await page.keyboard.press(key);
    await reads(page, ".step-count", count);
  }
  await page.keyboard.press("Escape");
  await page.waitForSelector(".side");
});

test("the copied link opens at the same step", async (t) => {
  const page = await open(t, "weights=9,5,2,1,1&max=3&step=4", { permissions: ["clipboard-read", "clipboard-write"] });
  const sentence = await page.textContent(".sentence");
  await press(page, "Share");
  await press(page, "Copy link");
  await reads(page, ".copyable [role=status]", /Copied/);
  const other = await newPage(t);
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await eventually(() => other.textContent(".sentence"), sentence);
});

test("the snippet embeds a range of steps in another site", async (t) => {
  const page = await open(t, "weights=9,5,2,1,1&max=3");
  await press(page, "Share");
  await page.getByLabel("From step").fill("2");
  await page.getByLabel("To step").fill("4");
  const snippet = await page.getByLabel("Embed in a course page").inputValue();
  const course = await serve(scratch({ "index.html": `<!doctype html><link rel="icon" href="data:,">${snippet}` }));
  t.after(course.close);
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await reads(frame, ".step-count", /^2 \/ 4$/);
  await press(frame, "Last step");
  await page.keyboard.press("ArrowRight");
  await reads(frame, ".step-count", /^4 \/ 4$/);
  assert.equal(await frame.locator(".side, .tabs").count(), 0);
  assert.doesNotMatch(await frame.getByRole("link").getAttribute("href"), /embed|from=/);
});
