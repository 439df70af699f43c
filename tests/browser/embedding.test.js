// What Share's snippet shows on a course page, and what a sandbox does to it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { embed, snippetOf } from "../support/course.js";
import { TASKS, figureOf } from "../support/lesson-tasks.js";
import { serve } from "../support/server.js";
import { SITE, assertAccessible, browser, eventually, open, press, reads, server } from "../support/site.js";

for (const [from, to] of [[18, 21], [15, 18], [2, 4]]) {
  test(`steps ${from} to ${to} of the decomposition are those that its player shows`, async (t) => {
    const page = await open(t, "view=decomposition");
    const sentences = [];
    for (let step = from; step <= to; step++) {
      await page.getByRole("slider", { name: "Step" }).fill(String(step));
      await reads(page, ".step-count", new RegExp(`^${step} / 26`));
      sentences.push(await page.textContent(".sentence"));
    }
    await press(page, "Share");
    await page.getByLabel("From step").fill(String(from));
    await page.getByLabel("To step").fill(String(to));
    const frame = await embed(t, page, await snippetOf(page));
    for (const [index, sentence] of sentences.entries()) {
      if (index > 0) await press(frame, "Step forward");
      await reads(frame, ".step-count", `${from + index} / ${to}`);
      await reads(frame, ".sentence", sentence);
    }
    assert.equal(await frame.locator(".notices").textContent(), "");
  });
}

test("a link without `joined` counts the parts on their own", async (t) => {
  const page = await open(t, "v=1&view=decomposition&embed=1&from=1&to=4");
  await reads(page, ".step-count", "1 / 4");
  await reads(page, ".sentence", await (await open(t, "view=decomposition&step=1")).textContent(".sentence"));
});

test("Share refuses steps that the player does not have, and offers none without a player", async (t) => {
  const page = await open(t, "view=decomposition");
  await press(page, "Share");
  await page.getByLabel("From step").fill("40");
  await reads(page, ".share [role=alert]", /last step, which is 26/);
  assert.doesNotMatch(await snippetOf(page), /from=/);
  const code = await open(t, "view=code");
  await press(code, "Share");
  await snippetOf(code);
  assert.equal(await code.getByLabel("From step").count(), 0);
});

test("the figure of the section being read embeds as itself, and can be worked there", async (t) => {
  const page = await open(t, "lesson=huffman");
  await press(figureOf(page, "huffman"), "Join the two lightest");
  await press(page, "Share");
  const snippet = await snippetOf(page);
  const told = await figureOf(page, "huffman").locator(".outcome").textContent();
  const frame = await embed(t, page, snippet);
  await reads(frame, ".outcome", told);
  await press(frame, "Join the two lightest");
  await eventually(() => frame.getByRole("slider", { name: "Step" }).inputValue(), "2");
  assert.equal(await frame.locator("article, .stage").count(), 0);
});

test("every chapter's figure fits the snippet's frame, with its control and its sentence", async (t) => {
  const page = await open(t, "lesson=why", { reducedMotion: "reduce" });
  await press(page, "Share");
  const height = Number((await snippetOf(page)).match(/height="(\d+)"/)[1]);
  await press(page, "Close");
  for (const width of [390, 700, 1000]) {
    await page.setViewportSize({ width, height });
    for (const [chapter] of TASKS) {
      await page.goto(`${server.url}#lesson=${chapter}&embed=figure`);
      const { y } = await page.locator(`.lone-figure [data-chapter="${chapter}"] .to-explorer`).boundingBox();
      assert.ok(y <= height, `at ${width} px, ${chapter} takes ${y} px`);
    }
    await assertAccessible(page);
  }
});

/** The page in a sandbox, from a host with these habits. A refused request is an error in the console, so none are counted. */
async function sandboxed(t, habits) {
  const host = await serve(SITE, "a", habits);
  t.after(host.close);
  const page = await browser.newPage();
  t.after(() => page.close());
  return embed(t, page, `<iframe sandbox="allow-scripts" width="900" height="640" src="${host.url}#embed=1&step=2"></iframe>`);
}

test("in a sandbox the page and its worker run, if the host lets any origin read it", async (t) => {
  const frame = await sandboxed(t, { headers: { "Access-Control-Allow-Origin": "*" } });
  await press(frame, "Step forward");
  await reads(frame, ".step-count", /^3 /);
  await frame.locator("body").evaluate(() => (location.hash = "embed=1&view=tradeoffs"));
  await frame.locator(".stage .explorer svg *").first().waitFor({ state: "attached" });
  assert.equal(await frame.locator(".failure").count(), 0);
});

test("otherwise it names the sandbox, and the network only if that has failed", async (t) => {
  await reads(await sandboxed(t, {}), "#loading", /sandbox.*allow-same-origin.*Access-Control-Allow-Origin/);
  const intercept = (name, response) => name.startsWith("build-") && response.destroy();
  await reads(await sandboxed(t, { intercept }), "#loading", /network failed/);
});
