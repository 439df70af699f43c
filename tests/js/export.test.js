import assert from "node:assert/strict";
import { test } from "node:test";
import { run, scratch } from "../support/outside.js";
import { assertFails, load } from "./support.js";

const { exportCode, parse, parseCode, solve } = await load();

const REQUEST = { labels: ["e", "=1+1", "*/\n", "z"], weights: [12, "1/3", 0.25, 0], maxLength: 4 };
const doubling = (length) => Array.from({ length }, (_, power) => 2n ** BigInt(power));

test("a table opens again with its labels, exact weights and settings", () => {
  for (const format of ["csv", "json"]) {
    const { labels, weights, settings } = parse(exportCode({ ...REQUEST, digits: "ab" }, format));
    assert.deepEqual([labels, weights], [REQUEST.labels, ["12", "1/3", "0.25", "0"]]);
    assert.deepEqual([settings.maxLength, settings.digits], [4, "ab"]);
    assert.equal(parse(exportCode({ weights: [2, 1] }, format)).labelled, false);
  }
});

test("source has the lengths, and a codec its functions too", () => {
  for (const language of ["c", "rust", "python"]) {
    const [arrays, codec] = [language, `${language}-codec`].map((format) => exportCode(REQUEST, format));
    for (const source of [arrays, codec]) assert.match(source, /CODE_LENGTHS.* = \W*1, 2, 2, 0,/);
    assert.doesNotMatch(arrays, /decode\(/);
    assert.match(codec, /decode\(/);
  }
});

test("a JPEG table holds the code that solve gives", () => {
  const labels = ["0x00", "0x11", "0xF0"];
  const request = { weights: [4, 2, 1], maxLength: 16, reserveLast: true };
  const table = parseCode(exportCode({ ...request, labels }, "jpeg"));
  assert.deepEqual([table.labels, table.lengths], [labels, solve(request).lengths]);
});

test("a build script gets a Python codec that runs, with the first table that it asks for", () => {
  const project = scratch({ "codec.py": exportCode({ weights: [8, 4, 2, 1], firstBits: 1 }, "python-codec") });
  const script = "from codec import *; data = encode([3, 0, 1, 2]); print(data.hex(), decode(data, 4), len(CODE_TABLE))";
  assert.equal(run(project, "python3", "-B", "-c", script), "eb00 [3, 0, 1, 2] 6");
});

test("a refusal names the cause and the remedy", () => {
  const weights = [3, 2, 1];
  for (const [request, format, code, message] of [
    [{ weights }, undefined, "invalid", /^the format is missing: use one of csv, json/],
    [{ weights }, "CSV", "invalid", /^the format is the string “CSV”/],
    [{ weights, label: [] }, "csv", "invalid", /cannot have the key “label”/],
    [{ weights, labels: ["a"] }, "csv", "invalid", /give one label for each weight/],
    [{ weights, labels: "abc" }, "csv", "invalid", /^labels is the string “abc”: use an array/],
    [{ weights, labels: ["a", 2, "c"] }, "csv", "invalid", /^labels\[1\] is 2: use a string/],
    [{ weights, firstBits: -1 }, "c-codec", "invalid", /^firstBits is -1/],
    [{ weights, radix: 3 }, "c-codec", "invalid", /the radix is 3: set it to 2/],
    [{ weights }, "jpeg", "invalid", /reserve the last codeword/],
    [{ weights, maxLength: 1 }, "rust", "infeasible", /do not fit/],
    [{ weights: doubling(60) }, "rust-codec", "limit", /59 bits.*set a maximum length/],
    [{ weights: doubling(31), firstBits: 30 }, "rust-codec", "limit", /give it 15 bits/],
    [{ weights: [1], labels: ["a".repeat(2 ** 27 + 1)] }, "csv", "limit", /limit of 128 MB/],
    [{ weights: new Array(128).fill(1), labels: new Array(128).fill("?".repeat(2 ** 20)) }, "c", "limit", /limit of 256 MB/],
  ]) {
    assertFails(() => exportCode(request, format), code, message);
  }
});
