// The package's entry: wasm-bindgen's module, which it teaches to load itself in Node and in bundles too.
import * as bindings from "./bindings.js";

let loaded = false;

/** @returns {Promise<Response | Uint8Array>} The wasm file beside this module. */
async function wasmFile() {
  const url = new URL("bounded_huffman_bg.wasm", import.meta.url);
  if (url.protocol === "file:" && globalThis.process?.versions?.node) {
    // Node's fetch does not read files. The name is in a variable so that bundlers leave it alone.
    const files = "node:fs/promises";
    const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ files);
    return readFile(url);
  }
  const response = await fetch(url);
  // A development server answers with its index page for a file that it does not have.
  if (response.ok && !response.headers.get("Content-Type")?.startsWith("text/html")) return response;
  throw new Error(`${url} is missing`);
}

/** @returns {Promise<Uint8Array>} The same bytes from a module, which every bundler takes along. */
async function wasmCopy() {
  const { default: base64 } = await import("./wasm_base64.js");
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

/** Vite's development server and esbuild move this module and leave the file behind. Only then is the copy loaded. */
function defaultModule() {
  return wasmFile().catch((cause) =>
    wasmCopy().catch(() => {
      const message =
        "bounded_huffman_bg.wasm could not be loaded: put it beside the package's module, " +
        "or pass its address or its bytes as `init({ module_or_path })`";
      throw Object.assign(new Error(message, { cause }), { code: "invalid" });
    }),
  );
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
export const leastDelay = (request) => api().leastDelay(request);
export const leastOverflow = (request) => api().leastOverflow(request);
export const check = (request) => api().check(request);
export const parse = (input, options) => api().parse(input, options);
export const parseCode = (input, options) => api().parseCode(input, options);
export const codewords = (lengths, radix, digits) => api().codewords(lengths, radix, digits);
export const exportCode = (request, format) => api().exportCode(request, format);
