import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { assertFails, load } from "./support.js";

const { parse, solve } = await load();
const text = "é 0.5\nb 1/3\nc 7";

test("text and every form of bytes give the same table", () => {
  const bytes = new TextEncoder().encode(text);
  const foreign = runInNewContext(`new Uint8Array([${bytes}])`);
  const inside = Buffer.from(`9${text}9`).subarray(1, -1);
  for (const input of [text, bytes, bytes.buffer, foreign, foreign.buffer, inside, Buffer.from(text, "latin1")]) {
    const table = parse(input);
    assert.deepEqual([table.labels, table.weights], [["é", "b", "c"], ["0.5", "1/3", "7"]]);
    assert.deepEqual([table.labelled, table.settings], [true, null]);
    assert.deepEqual(JSON.parse(JSON.stringify(table)), table);
    assert.deepEqual(solve({ weights: table.weights }).lengths, [2, 2, 1]);
  }
});

test("options overrule the reading", () => {
  const table = "name;old;new\na;1;30\nb;5;20\nc;2;70";
  for (const weightColumn of ["new", 3]) {
    assert.deepEqual(parse(table, { weightColumn, header: true, total: undefined }).weights, ["30", "20", "70"]);
  }
  assert.equal(parse(table).choices.find(({ key }) => key === "weightColumn").inDoubt, true);
  assert.deepEqual(parse("abaa", { count: "characters" }).weights, ["3", "1"]);
});

test("every number is accounted for, and a reading that leaves most out is in doubt", () => {
  const table = parse("rank,letter,ascii,count,length\n1,e,101,12,1\n2,t,116,9,1");
  assert.deepEqual([table.inDoubt, table.leftOut, table.code], [true, 4, ["1", "1"]]);
  assert.deepEqual(table.rows[1].cells.map(({ mark }) => mark), ["leftOut", "label", "leftOut", "weight", "code"]);
  assert.deepEqual([parse(text).inDoubt, parse(text).leftOut, parse(text).code], [false, 0, null]);
});

test("a refusal has remedies that work", () => {
  const { remedies, rows } = assertFails(() => parse("a 1\nb -2\nc 3"), "invalid", /is negative/);
  assert.deepEqual(rows[1].cells[1], { text: "-2", mark: "fault" });
  const mended = remedies.map(({ key, value }) => parse("a 1\nb -2\nc 3", { [key]: value }).weights);
  assert.deepEqual(mended, [["1", "3"], ["1", "3"]]);
});

test("other encodings are decoded by the host", () => {
  for (const [encoding, hex, label] of [["gbk", "b5c4", "的"], ["shift_jis", "82cc", "の"], ["euc-kr", "c0cc", "이"], ["big5", "aaba", "的"], ["windows-1251", "ff", "я"]]) {
    assert.deepEqual(parse(Buffer.from(`${hex}2c350a612c33`, "hex"), { encoding }).labels, [label, "a"]);
  }
});

test("an export brings settings that solve accepts", () => {
  const { weights, settings } = parse(readFileSync(new URL("../data/released/v1-table.csv", import.meta.url)));
  const penalty = { kind: "table", values: ["0", "1/2", "2.5"] };
  assert.deepEqual(settings, { radix: 256, minLength: 2, maxLength: null, maxFringe: null, penalty, zeros: "code" });
  assert.deepEqual(solve({ weights, ...settings }).lengths, [2, 2, 2]);
});

test("bad input and bad options are named", () => {
  assert.equal(assertFails(() => parse("a 1\nb -2\nc 3"), "invalid", /^Line 2/).line, 2);
  assertFails(() => parse([1, 2]), "invalid", /^the input is an array/);
  assertFails(() => parse(new Float64Array(2)), "invalid", /of type Float64Array/);
  assertFails(() => parse(text, { colour: "red" }), "invalid", /“colour”: use only weightColumn/);
  assertFails(() => parse(text, { decimal: "dot" }), "invalid", /use one of point, comma/);
  assertFails(() => parse(text, { decimal: {} }), "invalid", /^decimal is of type object/);
});
