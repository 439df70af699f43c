// `parseCode` reads what `check` takes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFails, load } from "./support.js";

const { check, parseCode } = await load();

test("codewords outrank lengths, and go into check as they are", () => {
  const read = parseCode("Symbol  Codeword  Code length\na       0         1\nb       01        2\nc       11        2\n");
  const { labels, lengths, codewords, inDoubt, notes } = read;
  assert.deepEqual(
    { labels, lengths, codewords, inDoubt, notes },
    { labels: ["a", "b", "c"], lengths: [1, 2, 2], codewords: ["0", "01", "11"], inDoubt: false, notes: [] },
  );
  assert.deepEqual(read.rows[1].cells.map(({ mark }) => mark), ["label", "code", "leftOut"]);
  assert.equal(check({ codewords }).valid, false);
});

test("lengths have no codewords, and bytes are decoded", () => {
  const { labels, labelled, lengths, codewords } = parseCode(new TextEncoder().encode("[1u8, 2, null, 2]"));
  assert.deepEqual([labels, labelled, lengths, codewords], [["1", "2", "3", "4"], false, [1, 2, null, 2], null]);
  const jpeg = parseCode("BITS = 0 2 1\nHUFFVAL = 2 0 10");
  assert.deepEqual([jpeg.jpeg, jpeg.labels, jpeg.lengths], [true, ["0x02", "0x00", "0x0A"], [2, 2, 3]]);
});

test("a doubt is settled by one of its choices", () => {
  const { inDoubt, choices } = parseCode("0 10 11");
  assert.deepEqual([inDoubt, choices.filter((choice) => choice.inDoubt).map(({ key }) => key)], [true, ["codeAs"]]);
  const settled = parseCode("0 10 11", { codeAs: "lengths" });
  assert.deepEqual([settled.inDoubt, settled.lengths, settled.codewords], [false, [0, 10, 11], null]);
});

test("the options give the radix or the digits", () => {
  assert.deepEqual(parseCode("x A\ny TC\nz -", { digits: "ACGT" }).codewords, ["A", "TC", null]);
  assert.deepEqual(parseCode("x 00\ny 01 FF", { radix: 256 }).lengths, [1, 2]);
  assertFails(() => parseCode("1 1", { radix: 1 }), "invalid", /radix/);
  assertFails(() => parseCode("1 1", { maxLength: 3 }), "invalid", /maxLength/);
});

test("it throws as parse does", () => {
  const error = assertFails(() => parseCode("a 00\nb 12\nc 01"), "invalid", /^Line 2: “12” is not a codeword/);
  assert.equal(error.line, 2);
  const { key, value } = error.remedies[0];
  assert.deepEqual(parseCode("a 00\nb 12\nc 01", { [key]: value }).codewords, ["00", "01"]);
  assertFails(() => parseCode("[2; 5]"), "invalid", /is not evaluated/);
});
