import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { builtPackage, scratch } from "../support/outside.js";

/** A copy of the package, not yet initialised, and the path of its wasm file. */
export async function freshCopy() {
  const folder = join(scratch(), "a folder #1");
  cpSync(builtPackage(), folder, { recursive: true });
  const api = await import(pathToFileURL(join(folder, "bounded_huffman.js")));
  return { api, wasm: join(folder, "bounded_huffman_bg.wasm") };
}

/** The package, ready for use, and its memory. */
export async function load() {
  const { api } = await freshCopy();
  return { ...api, memory: (await api.default()).memory };
}

/** Asserts that `call` throws an `Error` with this code, whose message matches; returns the error. */
export function assertFails(call, code, message) {
  let caught;
  assert.throws(call, (error) => (caught = error) instanceof Error);
  assert.match(caught.message, message);
  assert.equal(caught.code, code, caught.message);
  return caught;
}
