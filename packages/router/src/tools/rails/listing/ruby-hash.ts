// Reads a hash as Ruby's `inspect` prints it: `{:id=>/\d+/}` up to Ruby 3.3, and `{id: /\d+/}` since.
import { MAX_DEPTH } from "../../../support/limits.ts";
import { type Fields, own } from "../../../support/objects.ts";
import { RoutingError } from "../../../support/routing-error.ts";
import { unescapeText } from "../../../support/unescape.ts";
import { translateRegExp } from "../evaluate/regexp.ts";

const STRING = /^"((?:\\.|[^"\\])*)"/;
const WORDS: Fields = { nil: null, true: true, false: false };
const ESCAPES: Readonly<Record<string, string>> = {
  ...{ a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
};

/** Thrown where the text is no hash. */
class NoHash extends Error {}

/**
 * The hash that is all of a text, or `undefined` if the text is something else. A symbol becomes a string. A value that
 * is no data, such as a class or a lambda, is left out.
 */
export function readHash(text: string): Fields | undefined {
  try {
    return new HashReader(text).read();
  } catch (error) {
    if (error instanceof NoHash) return undefined;
    throw error;
  }
}

class HashReader {
  #rest: string;

  constructor(text: string) {
    this.#rest = text;
  }

  read(): Fields {
    this.#expect(/^\{/);
    const hash = this.#hash(0);
    this.#expect(/^$/);
    return hash;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length).trimStart();
    return match;
  }

  #expect(pattern: RegExp): RegExpExecArray {
    const match = this.#take(pattern);
    if (!match) throw new NoHash();
    return match;
  }

  #items<Item>(end: RegExp, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#take(end)) {
      if (items.length > 0) this.#expect(/^,/);
      items.push(readItem());
    }
    return items;
  }

  #hash(depth: number): Fields {
    const entries = this.#items(/^\}/, () => [this.#key(depth), this.#value(depth)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  #key(depth: number): string {
    const label = this.#take(/^([\p{L}\p{N}_]+[?!]?):(?!:)/u)?.[1];
    if (label) return label;
    const key = this.#value(depth);
    this.#expect(/^(=>|:)/);
    return String(key);
  }

  #value(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new NoHash();
    if (this.#take(/^\{/)) return this.#hash(depth + 1);
    if (this.#take(/^\[/)) return this.#items(/^\]/, () => this.#value(depth + 1) ?? null);
    const symbol = this.#take(/^:([\p{L}\p{N}_]+[?!]?|(?="))/u)?.[1];
    if (symbol) return symbol;
    const string = this.#take(STRING)?.[1];
    if (string !== undefined) return unescapeString(string);
    // Only a RegExp with the `x` flag is printed on several lines.
    const regexp = this.#take(/^\/((?:\\.|[^/\\\n])*)\/([mixn]*)/) ?? this.#take(/^\/((?:\\.|[^/\\])*)\/(m?i?xn?)/s);
    if (regexp) return toRegExp(regexp[1] ?? "", regexp[2] ?? "");
    const number = this.#take(/^-?\d+(\.\d+(e[+-]\d+)?)?(?![\d.])/)?.[0];
    if (number) return /^-?\d{16,}$/.test(number) ? number : Number(number);
    if (this.#rest.startsWith("#<")) return this.#skipObject();
    return own(WORDS, this.#expect(/^(nil|true|false|[A-Z][\w:]*(\([^()]*\))?|-?\d+\.{2,3}\d*)/)[0]);
  }

  #skipObject(): undefined {
    let open = 0;
    do {
      const [piece] = this.#take(STRING) ?? this.#expect(/^(#<|=>|\w+|.)/);
      if (piece === "#<" || piece === ">") open += piece === ">" ? -1 : 1;
    } while (open > 0);
    return undefined;
  }
}

/** Under an ASCII locale, Ruby prints other characters by their code points or their bytes. */
function unescapeString(text: string): string {
  return text.replace(
    /((?:\\x[\dA-F]{2})+)|\\u(\{10[\dA-F]{4}\}|\{[\dA-F]{1,5}\}|[\dA-F]{4})|\\(.)/g,
    (_, bytes, code, character) => {
      if (bytes) return unescapeText(bytes.replaceAll("\\x", "%"));
      if (code) return String.fromCodePoint(Number.parseInt(code.replace("{", ""), 16));
      return own(ESCAPES, character) ?? character;
    },
  );
}

function toRegExp(source: string, flags: string): RegExp {
  const translated = translateRegExp(source, flags.replace("n", ""));
  if (translated) return translated.regexp;
  const message = `JavaScript has no equal of the RegExp /${source}/${flags}. Rewrite it in Rails, or take its row out.`;
  throw new RoutingError("invalid_listing", message);
}
