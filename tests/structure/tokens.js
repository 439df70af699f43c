// Rust source as a tree of tokens, without its comments, literals and test code.

/** @typedef {{ bracket: string, tokens: Token[] }} Group */
/** @typedef {string | Group} Token */

const IGNORED = [
  /\s+/,
  /\/\/.*/,
  /[bc]?r(?<hashes>#*)"[^]*?"\k<hashes>/, // a raw string
  /[bc]?"(?:[^"\\]|\\[^])*"/,
  /b?'(?:[^'\\]|\\.[^']*)'/,
  /'\w+/, // a lifetime or a label
];
const KEPT = /(?:r#)?[\p{L}\p{N}_]+|::|\.\.|\/\*|[^]/u;
const TOKEN = `(?:${IGNORED.map(({ source }) => source).join("|")})|(?<kept>${KEPT.source})`;

/**
 * @param {string} source
 * @returns {Token[]}
 */
export function tokenize(source) {
  const pattern = new RegExp(TOKEN, "uy");
  /** @type {Token[][]} */
  const open = [[]];
  for (let match; (match = pattern.exec(source)); ) {
    const token = match.groups.kept?.replace(/^r#/, "");
    if (token === "/*") {
      pattern.lastIndex = endOfComment(source, pattern.lastIndex);
    } else if (["(", "[", "{"].includes(token)) {
      const group = { bracket: token, tokens: [] };
      open.at(-1).push(group);
      open.push(group.tokens);
    } else if ([")", "]", "}"].includes(token)) {
      open.pop();
    } else if (token) {
      open.at(-1).push(token);
    }
  }
  return withoutTestCode(open[0]);
}

/**
 * Where a block comment ends. Block comments nest, so a regular expression alone cannot tell.
 * @param {string} source
 * @param {number} from the position after its opening
 * @returns {number}
 */
function endOfComment(source, from) {
  let depth = 1;
  for (const match of source.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += match[0] === "/*" ? 1 : -1;
    if (depth === 0) return from + match.index + 2;
  }
  return source.length;
}

/**
 * @param {Token[]} tokens
 * @returns {Token[]}
 */
function withoutTestCode(tokens) {
  const kept = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token === "#" && tokens[at + 1] === "!" && isTestAttribute(tokens[at + 2])) return [];
    if (token === "#" && isTestAttribute(tokens[at + 1])) at = endOfItem(tokens, at + 2);
    else kept.push(token.bracket ? { ...token, tokens: withoutTestCode(token.tokens) } : token);
  }
  return kept;
}

/**
 * Whether this is `[cfg(test)]` or `[cfg(all(test, …))]`. Code under `any(test, …)` can be in the product.
 * @param {Token | undefined} attribute
 * @returns {boolean}
 */
function isTestAttribute(attribute) {
  const [name, condition] = attribute?.tokens ?? [];
  const [first, operands] = condition?.tokens ?? [];
  return name === "cfg" && (first === "test" || (first === "all" && operands.tokens.includes("test")));
}

/**
 * The index of the last token of the item, statement or field that starts at `from`.
 * @param {Token[]} tokens
 * @param {number} from
 * @returns {number}
 */
function endOfItem(tokens, from) {
  // A comma ends a field or a variant, but not an item such as `fn f<A, B>`.
  const ITEMS = ["const", "enum", "fn", "impl", "let", "static", "struct", "trait", "type"];
  let isItem = false;
  for (let at = from; at < tokens.length; at++) {
    const token = tokens[at];
    isItem ||= ITEMS.includes(token);
    if (token === ";" || token.bracket === "{" || (token === "," && !isItem)) return at;
  }
  return tokens.length;
}
