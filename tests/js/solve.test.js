import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { assertFails, load } from "./support.js";

const { codewords, decompose, solve } = await load();
const weights = [38, 24, 15, 9, 6, 4, 2, 1, 1];
const bounded = { lengths: [2, 2, 3, 3, 3, 4, 5, 6, 6], cost: 252, exact: true, shortest: 2, longest: 6 };

test("weights come as arrays of anything numeric, or as any typed array", () => {
  const big = weights.map(BigInt);
  const integers = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array];
  for (const form of [
    weights,
    big,
    weights.map(String),
    ...[...integers, Float32Array, Float64Array].map((Type) => Type.from(weights)),
    ...[BigInt64Array, BigUint64Array].map((Type) => Type.from(big)),
    Uint16Array.from([99, ...weights]).subarray(1),
    runInNewContext(`new Uint32Array([${weights}])`),
  ]) {
    assert.deepEqual(solve({ weights: form, maxLength: 6 }), bounded);
  }
});

test("decimals, fractions and BigInts tie exactly, and floating point is reported", () => {
  assert.deepEqual(solve({ weights: [0.8, 0.7, 0.1, 0.8] }).lengths, [2, 2, 2, 2]);
  assert.deepEqual(solve({ weights: ["1/3", "1/3", "1/6", "1/6"] }).lengths, [2, 2, 2, 2]);
  assert.deepEqual(solve({ weights: [2n ** 80n, 2n ** 80n, 2n ** 80n + 1n] }).lengths, [2, 2, 1]);
  assert.equal(solve({ weights: [1e200, 1e-200, 1] }).exact, false);
});

test("null, undefined and Infinity lift a bound", () => {
  for (const none of [null, undefined, Infinity]) {
    assert.equal(solve({ weights, maxLength: none, maxFringe: none }).cost, 251);
  }
});

test("every setting reaches the solver", () => {
  const cost = (settings) => solve({ weights: [4, 2, 1, 1], ...settings }).cost;
  assert.equal(cost({ radix: 4 }), 8);
  assert.equal(cost({ minLength: 3 }), 24);
  assert.equal(cost({ maxFringe: 0 }), 16);
  assert.equal(cost({ penalty: { kind: "quadratic" } }), 30);
  assert.equal(cost({ penalty: { kind: "excessQuadratic" } }), 8);
  assert.equal(cost({ penalty: { kind: "exponential", t: 2 } }), 128);
  assert.equal(cost({ penalty: { kind: "table", values: [0, "1/2", 9n] } }), 4);
  assert.deepEqual(solve({ weights: [1, 0, 1] }).lengths, [1, null, 1]);
  assert.deepEqual(solve({ weights: [1, 0, 1], zeros: "code" }).lengths, [1, 2, 2]);
});

test("decompose gives the calls of the paper's second figure", () => {
  const fibonacci = [1, 1];
  while (fibonacci.length < 21) fibonacci.unshift(fibonacci[0] + fibonacci[1]);
  const root = decompose({ weights: fibonacci, radix: 3, minLength: 2, maxLength: 8 });
  assert.deepEqual([root.cost, root.dummies, root.width, root.midLevel, root.nu], [58290, 0, "2/3", 5, 9]);
  assert.deepEqual(root.widths, { A: "14/81", B: "4/9", Gamma: "1/27", Delta: "1/81" });
  assert.deepEqual(root.calls.A.widths, { A: "0", B: "0", Gamma: "4/27", Delta: "2/81" });
  assert.deepEqual([root.calls.Delta.columns, root.calls.Delta.levels], [{ start: 13, end: 21 }, { start: 6, end: 8 }]);
  assert.equal(root.calls.A.calls.A, null);
  assert.deepEqual(JSON.parse(JSON.stringify(root)), root);
  assert.equal(decompose({ weights, maxLength: 1e9 }).cost, 251);
});

test("codewords are canonical, as text", () => {
  assert.deepEqual(codewords([2, null, 1, 2]), ["10", null, "0", "11"]);
  assert.deepEqual(codewords(Uint8Array.of(2, 1), 256), ["01 00", "00"]);
  assertFails(() => codewords([1, 1, 1]), "infeasible", /Kraft sum/);
  assertFails(() => codewords([1, 1.5]), "invalid", /^lengths\[1\] is 1.5: use a whole number/);
});

test("an infeasible request carries its remedy", () => {
  const error = assertFails(() => solve({ weights, maxLength: 3 }), "infeasible", /raise the maximum to 4, or the radix to 3/);
  assert.deepEqual([error.neededLength, error.neededRadix], [4, 3]);
});

test("a malformed request is named, not guessed at", () => {
  const thrower = Object.defineProperty([1], 0, { get: () => assert.fail() });
  for (const [request, message] of [
    [undefined, /^the request is missing/],
    [weights, /^the request is an array/],
    [new Map(), /^the request is of type Map/],
    [{}, /^weights is missing/],
    [{ weights, maxlength: 3 }, /cannot have the key “maxlength”: use only .*maxLength/],
    [{ weights: "1,2" }, /^weights is the string “1,2”: use an array/],
    [{ weights: new DataView(new ArrayBuffer(4)) }, /^weights is of type DataView/],
    [{ weights: [] }, /no symbols/],
    [{ weights: [0, 0] }, /all weights are zero/],
    [{ weights: [1, null] }, /^weights\[1\] is null/],
    [{ weights: new Array(2) }, /^weights\[0\] is missing/],
    [{ weights: [true] }, /^weights\[0\] is true/],
    [{ weights: [[1]] }, /^weights\[0\] is an array/],
    [{ weights: [Symbol()] }, /^weights\[0\] is of type symbol/],
    [{ weights: [1, ""] }, /^weights\[1\], .* is not a number/],
    [{ weights: ["1/0"] }, /divides by zero/],
    [{ weights: [1, NaN] }, /NaN/],
    [{ weights: [1, -1n] }, /negative/],
    [{ weights: [Infinity] }, /infinite/],
    [{ weights: thrower }, /^reading weights\[0\] threw/],
    [{ weights, maxLength: 2.5 }, /^maxLength is 2.5: use a whole number/],
    [{ weights, maxLength: "6" }, /^maxLength is the string “6”/],
    [{ weights, maxFringe: NaN }, /^maxFringe is NaN/],
    [{ weights, minLength: -1 }, /^minLength is -1/],
    [{ weights, minLength: Infinity }, /^minLength is Infinity/],
    [{ weights, minLength: 7, maxLength: 6 }, /above the maximum/],
    [{ weights, radix: null }, /^radix is null/],
    [{ weights, radix: 1 }, /use 2 or more/],
    [{ weights, zeros: true }, /^zeros is true/],
    [{ weights, zeros: "keep" }, /use skip or code/],
    [{ weights, reserveLast: 1 }, /^reserveLast is 1: use true or false/],
    [{ weights, digits: ["A", "C"] }, /^digits is an array/],
    [{ weights, digits: "AA" }, /“A” twice/],
    [{ weights, digits: "AC", radix: 3 }, /only 2 digits are given/],
    [{ weights, penalty: "linear" }, /use an object such as/],
    [{ weights, penalty: { kind: "cubic" } }, /no penalty “cubic”/],
    [{ weights, penalty: { kind: "linear", t: 1 } }, /^the linear penalty cannot have the key “t”/],
    [{ weights, penalty: { kind: "exponential" } }, /^penalty.t is missing/],
    [{ weights, penalty: { kind: "table", values: [0, 5, 6, 7] } }, /not convex/],
  ]) {
    for (const call of [solve, decompose]) assertFails(() => call(request), "invalid", message);
  }
});
