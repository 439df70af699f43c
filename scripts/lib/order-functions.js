// Puts a wasm file's functions in an order that compresses well. gzip looks back only 32 KB, so a function
// gains from standing soon after those that it resembles. The code itself is not changed.
import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";

// Section numbers, from "Binary Format" and its appendix in the WebAssembly specification.
const CUSTOM_SECTION = 0;
const CODE_SECTION = 10;
const FUNCTION_NAMES = 1;
const HEADER_LENGTH = 8;

/** Functions resemble each other by the runs of this many bytes that they share. */
const RUN_LENGTH = 6;
/** A run in more functions than this is in reach wherever they stand. */
const MOST_SHARERS = 300;
/** This many bytes count as recent, which is nearly all that gzip can reach. */
const RECENT_BYTES = 30_000;

/** @param {string} path A wasm file without a name section, which is rewritten. */
export function orderFunctions(path) {
  const wasm = readFileSync(path);
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(({ kind }) => kind === "function");
  const order = orderByLikeness(functionBodies(wasm));
  // wasm-opt can renumber every call, but takes a new order only from names. It leaves them out of its output.
  const names = [];
  for (const [place, body] of order.entries()) {
    names[body] = [...leb128(imported.length + body), ...sized([...Buffer.from(`f${String(place).padStart(9, "0")}`)])];
  }
  const section = [...sized([...Buffer.from("name")]), FUNCTION_NAMES, ...sized([...leb128(names.length), ...names.flat()])];
  appendFileSync(path, Uint8Array.from([CUSTOM_SECTION, ...sized(section)]));
  execFileSync("wasm-opt", [path, "--output", path, "--reorder-functions-by-name", "--strip-target-features"]);
}

/**
 * The indexes of the bodies. Each next one is that with the greatest part of its shared runs among the recent bytes.
 * @param {Buffer[]} bodies
 */
function orderByLikeness(bodies) {
  const groups = sharedRuns(bodies);
  const recentRuns = bodies.map(() => 0);
  /** @type {(body: number, change: 1 | -1) => void} */
  const countAsRecent = (body, change) => {
    for (const run of groups[body]) {
      const wasRecent = run.recent > 0;
      run.recent += change;
      if (wasRecent !== run.recent > 0) for (const sharer of run.sharers) recentRuns[sharer] += change;
    }
  };
  // The constant keeps a tiny function from winning on a single run.
  const likeness = (/** @type {number} */ body) => recentRuns[body] / (groups[body].length + 20);

  const [waiting, order] = [[...bodies.keys()], /** @type {number[]} */ ([])];
  for (let oldest = 0, recentBytes = 0; waiting.length > 0; ) {
    const next = waiting.reduce((best, body) => (likeness(body) > likeness(best) ? body : best));
    order.push(...waiting.splice(waiting.indexOf(next), 1));
    countAsRecent(next, 1);
    for (recentBytes += bodies[next].length; recentBytes > RECENT_BYTES && order[oldest] !== next; oldest++) {
      countAsRecent(order[oldest], -1);
      recentBytes -= bodies[order[oldest]].length;
    }
  }
  return order;
}

/** @typedef {{ sharers: number[], recent: number }} Run The bodies that hold it, and how many of them are recent. */

/**
 * For each body, the runs that it shares with a few others.
 * @param {Buffer[]} bodies
 */
function sharedRuns(bodies) {
  /** @type {Map<number, Run>} */
  const runs = new Map();
  const all = bodies.map((body, index) => {
    const length = Math.max(0, body.length - RUN_LENGTH + 1);
    return [...new Set(Array.from({ length }, (_, at) => body.readUIntLE(at, RUN_LENGTH)))].map((bytes) => {
      const run = runs.get(bytes) ?? { sharers: [], recent: 0 };
      runs.set(bytes, run);
      run.sharers.push(index);
      return run;
    });
  });
  const isTelling = (/** @type {Run} */ { sharers }) => sharers.length > 1 && sharers.length <= MOST_SHARERS;
  return all.map((own) => own.filter(isTelling));
}

/** @param {Buffer} wasm */
function functionBodies(wasm) {
  let at = HEADER_LENGTH;
  const readNumber = () => {
    for (let value = 0, shift = 0; ; shift += 7) {
      value += (wasm[at] & 0x7f) << shift;
      if (wasm[at++] < 0x80) return value;
    }
  };
  const readSized = () => {
    const length = readNumber();
    return wasm.subarray(at, (at += length));
  };
  while (wasm[at++] !== CODE_SECTION) readSized();
  readNumber(); // The length of the section.
  return Array.from({ length: readNumber() }, readSized);
}

/** @type {(value: number) => number[]} */
const leb128 = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >> 7)]);

/** @type {(bytes: number[]) => number[]} */
const sized = (bytes) => [...leb128(bytes.length), ...bytes];
