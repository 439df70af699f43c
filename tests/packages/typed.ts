// Type-checked against the installed package; never run.
import init, { check, codewords, decompose, initSync, parse, parseCode, solve } from "bounded-huffman";
import { exportCode, leastDelay, leastOverflow } from "bounded-huffman";
import type { BoundedHuffmanError, ErrorCode, Request } from "bounded-huffman";

await init();
await init({ module_or_path: "bounded_huffman_bg.wasm" });
initSync({ module: new Uint8Array() });

const table = parse(new Uint8Array(), { weightColumn: "count", decimal: "comma" });
const request: Request = { weights: table.weights, ...table.settings };
export const words: (string | null)[] = codewords(solve(request).lengths, 3);
export const width: string | undefined = decompose(request).calls.A?.widths.Gamma;
export const optimal: boolean | null = check({ ...request, lengths: new Uint8Array(2) }).optimal;
export const valid: boolean = check({ lengths: parseCode("a 0", { radix: 3, codeAs: "codewords" }).lengths }).valid;
export const kinds: string[] = check({ codewords: ["0", 0, null], radix: 3 }).faults.map(({ kind }) => kind);
export const source: string = exportCode({ ...request, labels: table.labels, firstBits: 9 }, "c-codec");
export const delay: number = leastDelay({ weights: [2, 1], arrivalRate: 0.3, maxLength: 4 }).delay;
solve({ weights: [2, 1], ...leastOverflow({ weights: [2, 1], channelRate: 2, radix: 3 }).settings });
export const codeOf = (error: BoundedHuffmanError): ErrorCode => error.code;
solve({ weights: [1, 2n, "1/3"], maxLength: null, penalty: { kind: "exponential", t: 0.5 } });
solve({ weights: new BigUint64Array(2), penalty: { kind: "table", values: new Float32Array(3) } });

// @ts-expect-error: the weights are missing
solve({ radix: 3 });
// @ts-expect-error: no such key
solve({ weights: [1], maxlength: 3 });
// @ts-expect-error: t is missing
solve({ weights: [1], penalty: { kind: "exponential" } });
// @ts-expect-error: a length may be null
export const lengths: number[] = solve(request).lengths;
// @ts-expect-error: a code is lengths or codewords, not both
check({ lengths: [1], codewords: ["0"] });
// @ts-expect-error: the search chooses the penalty
leastDelay({ weights: [1], arrivalRate: 0.3, penalty: { kind: "linear" } });
// @ts-expect-error: no such format
exportCode(request, "go");
// @ts-expect-error: no such value
parse("", { decimal: "dot" });
