import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, load } from "./support.js";

const { leastDelay, leastOverflow, solve } = await load();

const QUEUES = JSON.parse(readFileSync(new URL("../data/queues.json", import.meta.url)));

function assertClose(actual, expected) {
  assert.ok(actual === expected || Math.abs(actual / expected - 1) < 1e-9, `${actual} is not ${expected}`);
}

test("both searches equal a trial of every code, and solve finds their lengths under their settings", () => {
  assert.ok(QUEUES.length > 0);
  for (const { arrivalRate, leastDelay: delay, channelRate, greatestExponent, ...problem } of QUEUES) {
    const queue = leastDelay({ ...problem, arrivalRate });
    const buffer = leastOverflow({ ...problem, channelRate });
    assertClose(queue.delay, delay);
    assertClose(buffer.exponent, greatestExponent === "infinite" ? Infinity : greatestExponent);
    for (const { lengths, settings } of [queue, buffer]) {
      assert.deepEqual(solve({ weights: problem.weights, ...settings }).lengths, lengths);
    }
  }
});

test("lengths are in input order, with null for a skipped symbol", () => {
  const queue = leastDelay({ weights: [1, 52, 0, 40, 19, 9, 8, 6, 4, 4], arrivalRate: 0.28 });
  assert.deepEqual(queue.lengths, [5, 2, null, 2, 3, 3, 4, 4, 4, 5]);
  const buffer = leastOverflow({ weights: [1, 38, 0, 24, 15, 9, 6, 4, 2, 1], channelRate: 3 });
  assert.deepEqual(buffer.lengths, [4, 2, null, 3, 3, 3, 3, 4, 4, 4]);
});

test("a refusal names the cause and the remedy", () => {
  const weights = [2, 1, 1];
  for (const [search, key] of [[leastDelay, "arrivalRate"], [leastOverflow, "channelRate"]]) {
    assertFails(() => search({ weights }), "invalid", new RegExp(`^${key} is missing`));
    assertFails(() => search({ weights, [key]: "1" }), "invalid", /is the string “1”: use a number/);
    for (const rate of [0, -1, NaN, Infinity]) {
      assertFails(() => search({ weights, [key]: rate }), "invalid", /use a finite number above 0/);
    }
    assertFails(() => search({ weights, [key]: 1, penalty: { kind: "linear" } }), "invalid", /key “penalty”/);
    assert.equal(assertFails(() => search({ weights, [key]: 1, maxLength: 1 }), "infeasible", /do not fit/).neededLength, 2);
  }
  assertFails(() => leastDelay({ weights, arrivalRate: 0.7 }), "infeasible", /lower the arrival rate below 0\.66/);
  assertFails(() => leastOverflow({ weights, channelRate: 1.5 }), "infeasible", /raise the channel rate above 1\.5/);
});
