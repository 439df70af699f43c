// Gives a wasm file's imports and exports short names. wasm-bindgen's have hashes, which do not compress.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

/** What wasm-opt calls the module of every import. */
const SHORT_MODULE = "a";

/**
 * Rewrites both files.
 * @param {string} wasmPath
 * @param {string} bindingsPath As wasm-bindgen wrote them.
 */
export function shortenNames(wasmPath, bindingsPath) {
  const options = [wasmPath, "--output", wasmPath, "--minify-imports-and-exports-and-modules"];
  /** @type {{ imports: [string, string, string][], exports: [string, string][] }} */
  const { imports, exports } = JSON.parse(execFileSync("wasm-opt", options, { encoding: "utf8" }));

  let bindings = readFileSync(bindingsPath, "utf8");
  /** @type {(old: string, short: string) => void} */
  const renameKey = (old, short) => {
    if (!bindings.includes(` ${old}: `)) throw new Error(`${bindingsPath} does not define ${old}`);
    bindings = bindings.replace(` ${old}: `, () => ` ${short}: `);
  };
  for (const module of new Set(imports.map(([module]) => module))) renameKey(`"${module}"`, SHORT_MODULE);
  for (const [, name, short] of imports) renameKey(name, short);

  const shortExports = new Map(exports);
  bindings = bindings.replace(/(?<=\bwasm\.)\w+/g, (name) => {
    const short = shortExports.get(name);
    if (!short) throw new Error(`${wasmPath} does not export ${name}`);
    return short;
  });
  writeFileSync(bindingsPath, bindings);
}
