import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertFails, freshCopy } from "./support.js";

const WAYS = {
  "init()": (api) => api.default(),
  "init({})": (api) => api.default({}),
  "init() twice at once": (api) => Promise.all([api.default(), api.default()]),
  "init with bytes": (api, bytes) => api.default({ module_or_path: bytes }),
  "init with a promise of a module": (api, bytes) => api.default({ module_or_path: WebAssembly.compile(bytes) }),
  "initSync with bytes": (api, bytes) => api.initSync({ module: bytes }),
  "initSync with a module": (api, bytes) => api.initSync({ module: new WebAssembly.Module(bytes) }),
};

for (const [name, start] of Object.entries(WAYS)) {
  test(`${name} loads the module`, async () => {
    const { api, wasm } = await freshCopy();
    const solve = () => api.solve({ weights: [2, 1, 1] }).lengths;
    assertFails(solve, "invalid", /call `await init\(\)` first/);
    await start(api, readFileSync(wasm));
    assert.deepEqual(solve(), [1, 2, 2]);
  });
}

test("the wasm file or its copy is enough, and without both the error names the remedy", async () => {
  async function initWithout(...names) {
    const { api, wasm } = await freshCopy();
    for (const name of names) rmSync(join(wasm, "..", name));
    await api.default();
    return api.solve({ weights: [2, 1, 1] }).lengths;
  }
  const names = ["bounded_huffman_bg.wasm", "wasm_base64.js"];
  for (const name of names) assert.deepEqual(await initWithout(name), [1, 2, 2]);
  await assert.rejects(initWithout(...names), { code: "invalid", message: /init\(\{ module_or_path \}\)/ });
});
