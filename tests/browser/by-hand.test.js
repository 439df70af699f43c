// A code by hand: the grid, the tree and the budget as one figure.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertAccessible, eventually, open, parameters, press, reads } from "../support/site.js";

const FOUR = "text=a 5%0Ab 3%0Ac 1%0Ad 1&max=3&view=budget";
const STILL = { reducedMotion: "reduce" };

const cell = (page, symbol, level) => page.locator(`[data-symbol="${symbol}"][data-level="${level}"]`);
const lengths = (page) => async () => (await page.locator(".grid .length").allTextContents()).join(" ");
const count = (page, selector) => () => page.locator(selector).count();
const size = (page, selector, name) => page.locator(`${selector} rect`).first().getAttribute(name).then(Number);

/** The part of the budget that a symbol's block takes, to the nearest sixteenth. */
async function share(page, symbol) {
  const budget = Number(await page.locator(".unspent").getAttribute("width"));
  return Math.round((16 * (await size(page, `[data-block="${symbol}"]`, "width"))) / budget) / 16;
}

/** Presses the offer's button, and gives each place at which the first carried node is then drawn. */
function watchExchange(page) {
  return page.evaluate(async () => {
    const find = (selector) => document.querySelector(selector);
    const nextFrame = () => new Promise(requestAnimationFrame);
    const places = new Set();
    const before = find(".grid").textContent;
    // Time moves on only with each frame, so that a busy machine cannot skip the motion.
    const realNow = Date.now;
    let now = realNow();
    Date.now = () => now;
    find(".offer button").click();
    while (find(".grid").textContent === before) await nextFrame();
    while (find(".carried")) {
      places.add(Number(find(".carried").getAttribute("y")));
      now += 30;
      await nextFrame();
    }
    Date.now = realNow;
    return [...places];
  });
}

test("it starts overspent, and a node shrinks its block, lowers its leaf and adds to the cost", async (t) => {
  const page = await open(t, FOUR, STILL);
  await eventually(lengths(page), "1 1 1 1");
  await reads(page, ".tallies", /Spent 2, which is 1 more than the budget.*Cost 10,/);
  const height = await size(page, '[data-leaf="2"]', "y");
  assert.equal(await share(page, 2), 1 / 2);
  await cell(page, 2, 2).click();
  await reads(page, ".tallies", /Spent 7\/4.*Cost 13 = 10 \+ 3 /);
  assert.equal(await share(page, 2), 1 / 4);
  assert.ok((await size(page, '[data-leaf="2"]', "y")) > height);
  await cell(page, 2, 2).click();
  await eventually(count(page, "[data-chosen]"), 0);
});

test("a hole is exchanged at the same width, and the nodes are seen to rise into it", async (t) => {
  const page = await open(t, `${FOUR}&nodes=,3,2.3,2`);
  await reads(page, ".offer", /hole in the column of “b”.*width is 1\/4, and the cost falls by 1\./);
  await reads(page, ".tallies", /Spent 5\/4.*Cost 16 /);
  await eventually(count(page, ".traded.given"), 2);
  const places = await watchExchange(page);
  assert.ok(places.length > 2 && places.at(-1) < places[0], String(places));
  await reads(page, ".tallies", /Spent 5\/4.*Cost 15 /);
  await eventually(lengths(page), "1 2 2 2");
});

test("a heavy symbol below a light one changes places with it, at once under reduced motion", async (t) => {
  const page = await open(t, `${FOUR}&lengths=3,2,3,1`, STILL);
  await reads(page, ".offer", /“a” goes deeper than “d”, which is lighter.*the cost falls by 8\./);
  assert.deepEqual(await watchExchange(page), []);
  await reads(page, ".sentence", /^Optimal\..* 17\./);
  await eventually(count(page, ".offer.open, .traded"), 0);
});

test("a hole that nothing can be exchanged for is filled instead", async (t) => {
  const page = await open(t, FOUR);
  await cell(page, 4, 3).click();
  await reads(page, ".sentence", /^Not a code\..*“d” a share of 3\/8/);
  await press(page, "Fill the hole");
  await eventually(lengths(page), "1 1 1 3");
});

test("what is pointed at lights up in the other panels", async (t) => {
  const page = await open(t, `${FOUR}&lengths=1,2,3,3`, STILL);
  await cell(page, 2, 3).hover();
  await eventually(count(page, '.lit[data-block="2"], .lit[data-leaf="2"]'), 2);
  await reads(page, ".hand-caption", /“b” on level 3 is not chosen\. It would free 1\/8 of the budget, at a cost of 3\./);
  await page.locator('[data-block="3"]').hover();
  await reads(page, ".hand-caption", /“c” is 1\/8, with length 3 and the codeword 110\./);
  await eventually(count(page, '.lit[data-leaf="3"]'), 1);
  const [light, node] = await Promise.all([page.locator(".grid .pointed-symbol"), cell(page, 3, 2)].map((part) => part.boundingBox()));
  assert.ok(Math.abs(light.x + light.width / 2 - (node.x + node.width / 2)) < 1);
});

test("a row, a node, a leaf and an exchange can all be worked from the keyboard", async (t) => {
  const page = await open(t, FOUR, STILL);
  const type = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key.replace(/^(?=Left|Right|Up|Down)/, "Arrow"));
  };
  await page.getByRole("application", { name: /^Grid/ }).focus();
  await type("Right Left Enter");
  await eventually(lengths(page), "2 2 2 2");
  await type("Right Right Down Space");
  await eventually(lengths(page), "2 3 2 2");
  await eventually(count(page, '.lit[data-block="2"]'), 1);
  await type("Tab Right Up Right Right Down");
  await eventually(lengths(page), "1 3 3 2");
  await type("Tab Enter");
  await eventually(lengths(page), "1 2 3 3");
  assert.equal(await page.locator(".offer button:focus").count(), 1);
});

test("a finger moves a leaf down by its block, and up from above it", async (t) => {
  const page = await open(t, `${FOUR}&lengths=2,2,2,2`, { ...PHONE, ...STILL });
  await page.locator('[data-block="4"]').tap();
  await eventually(lengths(page), "2 2 2 3");
  const leaf = await page.locator('[data-leaf="1"]').boundingBox();
  await page.touchscreen.tap(leaf.x + leaf.width / 2, leaf.y - 25);
  await eventually(lengths(page), "1 2 2 3");
});

test("the choice is in the link, outlasts a reload, and comes back with Back", async (t) => {
  const page = await open(t, FOUR);
  await cell(page, 4, 2).click();
  await eventually(() => parameters(page).lengths, "1,1,1,2");
  await cell(page, 2, 3).click();
  await eventually(() => [parameters(page).nodes, parameters(page).lengths], [",3,,2", undefined]);
  await page.reload();
  await eventually(lengths(page), "1 ? 1 2");
  for (const [button, shown] of [["Show me", "1 2 3 3"], ["Start again", "1 1 1 1"], ["Packaging", "1 2 3 3"]]) {
    await press(page, button);
    await eventually(lengths(page), shown);
    await page.goBack();
    await eventually(lengths(page), "1 ? 1 2");
  }
});

test("a damaged choice is named, and the figure still works", async (t) => {
  const page = await open(t, `${FOUR}&nodes=9,,,`);
  await reads(page, ".sentence", /“nodes” have to be 4 lists of levels from 2 to 3/);
  await cell(page, 1, 2).click();
  await eventually(lengths(page), "2 1 1 1");
});

test("too large a problem is told so, with a way on", async (t) => {
  const page = await open(t, "view=budget");
  await page.getByLabel("Example", { exact: true }).selectOption({ label: "Bytes at 15 bits (DEFLATE)" });
  await reads(page, ".sentence", /has 256 symbols, and a code by hand has room for 64/);
  await press(page, "Open a small example");
  await eventually(lengths(page), "1 1 1 1 1 1 1 1 1");
});

test("the staircase exercise leads to the same figure on the reader's own weights", async (t) => {
  const page = await open(t, "weights=7,5,1&max=2&view=practice&exercise=staircase");
  await press(page, "Try it on your own weights");
  await reads(page, ".tallies", /Spent 3\/2.*Cost 13,/);
});

test("the whole figure fits a laptop's screen, and a projector's", async (t) => {
  for (const [framing, options] of [["", {}], ["&present=1", { viewport: { width: 1920, height: 1080 } }]]) {
    for (const place of ["view=budget&nodes=2,3,2.3,,,,,,", "view=practice&exercise=staircase&seed=5"]) {
      const page = await open(t, place + framing, options);
      await page.waitForSelector("[data-block]");
      await eventually(() => page.$eval(".stage", (stage) => stage.scrollHeight - stage.clientHeight), 0);
    }
  }
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  test(`axe finds no violation: ${name}`, async (t) => {
    const wide = Array.from({ length: 40 }, (_, index) => index + 1);
    for (const fragment of [`${FOUR}&nodes=,3,2.3,2`, `weights=${wide}&radix=3&max=4&view=budget`]) {
      const page = await open(t, fragment, { ...STILL, ...options });
      await page.waitForSelector("[data-block]");
      await assertAccessible(page);
    }
  });
}
