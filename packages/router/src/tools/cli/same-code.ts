// Tokens of a generated module. It has no division, so a slash starts a comment or a RegExp.
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//;
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`/;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//;
const TOKEN = new RegExp([COMMENT, STRING, REGEXP, /[\w$]+|\S/].map(({ source }) => source).join("|"), "g");

/** Formatters add and drop these: semicolons, trailing commas, needless parentheses, and a union's leading bar. */
const OPTIONAL_PUNCTUATION = new Set([";", ",", "(", ")", "|"]);

/** Whether two generated modules differ only in what a formatter such as Prettier changes. Types and comments count. */
export function isSameCode(one: string, other: string): boolean {
  return one === other || normalize(one) === normalize(other);
}

function normalize(code: string): string {
  // Line endings make no difference, not even inside a template literal.
  const tokens = (code.replaceAll("\r\n", "\n").match(TOKEN) ?? []).filter((token) => !OPTIONAL_PUNCTUATION.has(token));
  return tokens.map((token, index) => normalizeToken(token, tokens[index + 1])).join("\n");
}

function normalizeToken(token: string, next: string | undefined): string {
  if (/^\/[/*]/.test(token)) return token.replace(/\s+/g, "");
  if (!/^["']./.test(token)) return token;
  const text = token
    .slice(1, -1)
    .replace(/\\(.)/g, (escaped, character) => (/["']/.test(character) ? character : escaped));
  // A key may gain or lose its quotes.
  return next === ":" || next === "?" ? text : `"${text}"`;
}
