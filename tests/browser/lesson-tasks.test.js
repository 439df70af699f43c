// Every "try it" of the lesson, done without its "Show me" button.
import assert from "node:assert/strict";
import { test } from "node:test";
import { HANDS } from "../support/hands.js";
import { TASKS, figureOf, outcome } from "../support/lesson-tasks.js";
import { assertAccessible, eventually, open } from "../support/site.js";

for (const [name, hand] of Object.entries(HANDS)) {
  test(`every task can be done by ${name}, and stays done after a reload`, async (t) => {
    const page = await open(t, "lesson=why", { ...hand.options, reducedMotion: "reduce" });
    const sections = await page.locator("[data-chapter]").evaluateAll((all) => all.map((section) => section.dataset.chapter));
    assert.deepEqual(TASKS.map(([section]) => section), sections);
    for (const [section, act, told] of TASKS) {
      const figure = figureOf(page, section);
      assert.equal(await figure.locator(".task > b").textContent(), "Try it", section);
      await act(hand, figure);
      await eventually(outcome(figure), told);
      assert.equal(await figure.locator(".task > b").textContent(), "Done", section);
    }
    assert.doesNotMatch(await page.textContent("article"), /[{}$]/);
    await assertAccessible(page);

    await page.reload();
    for (const [section, , told] of TASKS) await eventually(outcome(figureOf(page, section)), told);
    assert.equal(await page.locator(".contents .done").count(), TASKS.length);
  });
}
