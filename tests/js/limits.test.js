import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFails, load } from "./support.js";

test("past a limit nothing is copied, and the next request works", async () => {
  const { codewords, memory, parse, solve } = await load();
  const weights = [2, 1, 1];
  for (const [call, message] of [
    [() => solve({ weights: new Array(2 ** 32 - 1) }), /limit of 4000000/],
    [() => solve({ weights: new Uint8Array(4_000_001) }), /limit of 4000000/],
    [() => solve({ weights: ["1".repeat(1e8)] }), /limit of 1000 characters/],
    [() => solve({ weights: [10n ** 1000n] }), /limit of 1000 characters/],
    [() => solve({ weights, radix: 2 ** 32 + 2 }), /^radix is 4294967298, past the limit of 65536/],
    [() => solve({ weights, minLength: 1001 }), /limit of 1000:/],
    [() => solve({ weights, maxLength: 1e300 }), /limit of 1000000000/],
    [() => solve({ weights, penalty: { kind: "exponential", t: 1e6 } }), /overflows/],
    [() => parse(new Uint8Array(2 ** 27 + 1)), /limit of 128 MB/],
    [() => parse("1".repeat(2 ** 27 + 1)), /limit of 128 MB/],
    [() => codewords([1e9]), /past the limit/],
    [() => codewords(new Uint16Array(300_000).fill(1000)), /limit of 200000000 digits/],
  ]) {
    assertFails(call, "limit", message);
    assert.deepEqual(solve({ weights }).lengths, [1, 2, 2]);
  }
  assert.ok(memory.buffer.byteLength < 16 * 2 ** 20);
});

test("failures leak no memory", async () => {
  const { memory, solve } = await load();
  const fail = () => assertFails(() => solve({ weights: [1, 2, 3], maxLength: 1 }), "infeasible", /do not fit/);
  fail();
  const before = memory.buffer.byteLength;
  for (let round = 0; round < 30_000; round++) fail();
  assert.equal(memory.buffer.byteLength, before);
});

test("two million symbols get a complete code", async () => {
  const { solve } = await load();
  const weights = Array.from({ length: 2_000_000 }, (_, rank) => Math.ceil(1e9 / (rank + 1) ** 1.2));
  const { lengths, cost, longest } = solve({ weights, maxLength: 22 });
  assert.equal(longest, 22);
  assert.equal(lengths.reduce((sum, length) => sum + 2 ** -length, 0), 1);
  assert.equal(lengths.reduce((sum, length, symbol) => sum + length * weights[symbol], 0), cost);
});
