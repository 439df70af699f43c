import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFails, load } from "./support.js";

const { check, codewords, solve } = await load();
const weights = [2, 2, 1, 1];
const faults = (request) => check(request).faults.map(({ kind, symbols }) => [kind, ...symbols]);

test("a different code of equal cost is optimal, and a dearer one is not", () => {
  assert.deepEqual(check({ weights, lengths: Uint8Array.of(1, 2, 3, 3) }), {
    valid: true,
    optimal: true,
    cost: 12,
    bestCost: 12,
    faults: [],
    tie: true,
    complete: true,
    exact: true,
    bestLengths: [2, 2, 2, 2],
    uniquelyDecodable: true,
    ambiguity: null,
  });
  const { valid, optimal, cost, bestCost } = check({ weights, lengths: [1, 2, 3, 3], penalty: { kind: "quadratic" } });
  assert.deepEqual([valid, optimal, cost, bestCost], [true, false, 28, 24]);
  assert.equal(check({ weights: [2n ** 60n + 1n, 2n ** 60n, 2n ** 60n], lengths: [2, 1, 2] }).optimal, false);
});

test("a faulty code is an answer", () => {
  assert.deepEqual(faults({ weights, lengths: [1, 2, 2, 3] }), [["kraft", 3]]);
  assert.deepEqual(faults({ weights, codewords: ["00", "011", "01", "11"] }), [["prefix", 2, 1]]);
  assert.deepEqual(faults({ weights, lengths: [1, 2, 3, 1e9], maxLength: 3 }), [["bounds", 3]]);
  assert.deepEqual(faults({ weights, codewords: ["0", 0, "", null] }), [["missing", 1, 2, 3]]);
  assert.deepEqual(faults({ weights: [1, 0], lengths: [1, 0], zeros: "code" }), [["missing", 1]]);
  assert.match(check({ lengths: [1, 1, 2] }).faults[0].message, /overspend Kraft’s budget by 1\/4/);
  const { valid, optimal, bestCost } = check({ weights, lengths: [2, 2, 2, 2], maxLength: 1 });
  assert.deepEqual([valid, optimal, bestCost], [false, false, null]);
});

test("codewords that are not prefix-free are decodable, or a string has two readings", () => {
  const decodability = (request) => {
    const { valid, uniquelyDecodable, ambiguity } = check(request);
    return [valid, uniquelyDecodable, ambiguity];
  };
  const readings = [[0, 3], [2, 0]];
  assert.deepEqual(decodability({ codewords: ["0", "01", "011", "111"] }), [false, true, null]);
  assert.deepEqual(decodability({ codewords: ["0", null, "01", "10"] }), [false, false, { digits: "010", readings }]);
  assert.deepEqual(check({ codewords: ["A", "", "AT", "TA"], digits: "ACGT" }).ambiguity, { digits: "ATA", readings });
  assert.deepEqual(decodability({ lengths: [1, 1, 2] }), [false, false, null]);
  assert.deepEqual(decodability({ codewords: ["0", "0".repeat(10_000)] }), [false, null, null]);
});

test("without weights only validity is judged", () => {
  const { valid, optimal, cost, bestCost, complete } = check({ codewords: ["00 FF", "01"], radix: 256 });
  assert.deepEqual([valid, optimal, cost, bestCost, complete], [true, null, null, null, false]);
});

test("0 is an unused symbol, except in the code for one symbol", () => {
  assert.deepEqual(codewords(Uint8Array.of(2, 0, 1, 2)), ["10", null, "0", "11"]);
  const request = { weights: [0, 7], minLength: 0 };
  assert.deepEqual(codewords(solve(request).lengths), [null, ""]);
  assert.equal(check({ ...request, codewords: [null, ""] }).optimal, true);
});

test("a request that makes no sense throws", () => {
  assertFails(() => check({ weights }), "invalid", /give lengths or codewords/);
  assertFails(() => check({ lengths: [1], codewords: ["0"] }), "invalid", /needs one code/);
  assertFails(() => check({ codewords: ["0", 10] }), "invalid", /^codewords\[1\] is 10: use a string/);
  assertFails(() => check({ codewords: ["0", "12"] }), "invalid", /^codeword 2 is “12”/);
  assertFails(() => check({ weights: [1], lengths: [1, 1] }), "invalid", /for 2 symbols, but the weights/);
  assertFails(() => check({ lengths: [1], maxlength: 3 }), "invalid", /cannot have the key/);
  assertFails(() => check({ lengths: new Uint8Array(4_000_001) }), "limit", /limit of 4000000/);
});
