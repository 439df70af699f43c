// `ParseOptions` in the TypeScript types has exactly the keys and values that the reader takes, and
// `ExportFormat` the formats that are written.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../support/outside.js";
import { assertFails, load } from "./support.js";

const { default: ts } = await import("typescript").catch((cause) => {
  throw new Error("TypeScript is missing: run npm ci", { cause });
});
const { exportCode, parse } = await load();

const TABLE = "a,5\nb,3";

const file = join(ROOT, "src/js/package/bounded_huffman.d.ts");
const program = ts.createProgram([file], { strict: true, noLib: true, types: [] });
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const declaredType = (wanted) => checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === wanted));

/** For each key of `ParseOptions`, the members of its union type, such as `"yes"`, `true` or `string`. */
function declaredOptions() {
  const options = declaredType("ParseOptions");
  const members = (key) => checker.getTypeOfSymbol(key).types.map((type) => checker.typeToString(type));
  return new Map(options.getProperties().map((key) => [key.name, members(key)]));
}

/** The reader's keys, which it lists when it refuses an unknown one. */
function readersKeys() {
  const { message } = assertFails(() => parse(TABLE, { unknown: "" }), "invalid", /use only /);
  return message.split("use only ")[1].split(", ");
}

/** The reader's values for a key, written as types. It lists them when it refuses an unknown one. */
function readersValues(key) {
  const { message } = assertFails(() => parse(TABLE, { [key]: "unknown" }), "invalid", /use one of |use a line/);
  if (/is not a column|use a line/.test(message)) return ["string", "number"];
  const names = /use one of (.*)\.$/.exec(message)[1].split(", ");
  const booleans = [true, false].filter((value) => isAccepted({ [key]: value }));
  const numbers = names.map(Number).filter(Number.isInteger);
  return [...names, ...booleans, ...numbers].map((value) => JSON.stringify(value));
}

function isAccepted(options) {
  try {
    parse(TABLE, options);
    return true;
  } catch (error) {
    return !error.message.includes("cannot be");
  }
}

const declared = declaredOptions();

test("the types have the reader's keys", () => {
  assert.deepEqual([...declared.keys()].sort(), readersKeys().sort());
});

for (const key of readersKeys()) {
  test(`the types have the reader's values for ${key}`, () => {
    assert.deepEqual(declared.get(key)?.toSorted(), [...readersValues(key), "undefined"].sort());
  });
}

test("the types have the formats of exportCode", () => {
  const { message } = assertFails(() => exportCode({ weights: [1] }, "unknown"), "invalid", /use one of /);
  const formats = declaredType("ExportFormat").types.map(({ value }) => value);
  assert.deepEqual(formats.sort(), message.split("use one of ")[1].split(", ").sort());
});
