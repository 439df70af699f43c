import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, load } from "./support.js";

const { check, codewords, decompose, parse, solve } = await load();
const TABLES = JSON.parse(readFileSync(new URL("../data/jpeg_tables.json", import.meta.url)));

test("reserveLast keeps the codeword of all ones free, at the least cost", () => {
  assert.ok(TABLES.length > 0);
  for (const { counts: weights, optimal_cost: best, libjpeg_lengths: theirs } of TABLES) {
    const request = { weights, maxLength: 16, reserveLast: true };
    const { lengths, cost } = solve(request);
    assert.equal(cost, best);
    assert.ok(codewords(lengths).every((word) => word === null || word.includes("0")));
    const { valid, bestCost } = check({ ...request, lengths: theirs });
    assert.deepEqual([valid, bestCost], [true, best]);
  }
  assert.equal(decompose({ weights: [2, 1], reserveLast: true }).dummies, 1);
  assertFails(() => solve({ weights: [1, 1], maxLength: 1, reserveLast: true }), "infeasible", /last one reserved/);
});

test("a code that takes the reserved codeword is faulty", () => {
  for (const code of [{ lengths: [2, 2, 1] }, { codewords: ["00", "11", "10"] }]) {
    assert.deepEqual(check({ ...code, reserveLast: true }).faults, [
      { kind: "kraft", symbols: [1], message: "symbol 2 takes the last codeword, which is reserved" },
    ]);
  }
});

test("digits of one's own give the radix, and spell the codewords", () => {
  const request = { weights: [9, 5, 4, 2, 1], digits: "ACGT" };
  const words = codewords(solve(request).lengths, undefined, "ACGT");
  assert.deepEqual(words, ["A", "C", "G", "TA", "TC"]);
  assert.equal(check({ ...request, codewords: words }).optimal, true);
  assert.deepEqual(codewords([1, 1], 2, "ACGT"), ["A", "C"]);
  assertFails(() => codewords([1, 1], 5, "ACGT"), "invalid", /only 4 digits/);
});

test("both settings come back from an export, ready for solve", () => {
  const { weights, settings } = parse("label,weight,bounded-huffman version=1 reserveLast=true digits=LR\na,2\nb,1");
  assert.deepEqual([settings.reserveLast, settings.digits], [true, "LR"]);
  assert.deepEqual(solve({ weights, ...settings }).lengths, [1, 2]);
});
