// The package's entry: wasm-bindgen's module, which it teaches to load itself in Node too.
import * as bindings from "./bindings.js";

let loaded = false;

async function defaultModule() {
  const url = new URL("bounded_huffman_bg.wasm", import.meta.url);
  if (url.protocol !== "file:" || !globalThis.process?.versions?.node) return url;
  // Node's fetch does not read files. The name is in a variable so that bundlers leave it alone.
  const files = "node:fs/promises";
  const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ files);
  return readFile(url);
}

export default async function init(options) {
  const source = options?.constructor === Object ? options.module_or_path : options;
  const output = await bindings.default({ module_or_path: source ?? (await defaultModule()) });
  loaded = true;
  return output;
}

export function initSync(options) {
  const output = bindings.initSync(options);
  loaded = true;
  return output;
}

function api() {
  if (loaded) return bindings;
  const error = new Error("the WebAssembly module is not loaded yet: call `await init()` first");
  throw Object.assign(error, { code: "invalid" });
}

export const solve = (request) => api().solve(request);
export const decompose = (request) => api().decompose(request);
export const check = (request) => api().check(request);
export const parse = (input, options) => api().parse(input, options);
export const parseCode = (input, options) => api().parseCode(input, options);
export const codewords = (lengths, radix, digits) => api().codewords(lengths, radix, digits);
export const exportCode = (request, format) => api().exportCode(request, format);
