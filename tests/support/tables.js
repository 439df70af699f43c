// Tables for the browser tests and the page's benchmark.

/** Counts from KeithBrown39423/EnglishLetterFrequency (MIT). */
export const ENGLISH = `Letter,Count\n${[
  295793, 63941, 152981, 113192, 376456, 39238, 82627, 92368, 313008, 5456, 26814, 194915, 105208, 251437, 251596,
  113663, 5883, 246143, 250284, 230895, 131496, 33075, 22407, 10493, 70581, 14757,
]
  .map((count, index) => `${String.fromCharCode(97 + index)},${count}`)
  .join("\n")}`;

/** A word and a Zipf count (exponent 1.2) to a line, in a scrambled order. */
export function zipf(rows) {
  const PRIME = 15_485_863;
  const line = (_, row) => `w${row.toString(36)}\t${Math.round((rows / (1 + ((row * PRIME) % rows))) ** 1.2 * 10)}\n`;
  return Array.from({ length: rows }, line).join("");
}
