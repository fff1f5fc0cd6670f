import { own } from "../../../support/objects.ts";
import type { Pattern } from "../values.ts";

/** Rails matches constraints against the escaped path, so these classes only ever meet ASCII there. */
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9a-fA-F",
};

const ESCAPES: Readonly<Record<string, string>> = { a: "\\x07", e: "\\x1b", "0": "\\x00" };
const ANCHORS: Readonly<Record<string, string>> = { A: "^", z: "$", Z: "$", b: "\\b", B: "\\B" };

/** Thrown for syntax that JavaScript has no equal of. */
class Untranslatable extends Error {}

/**
 * A Ruby RegExp in JavaScript's dialect, or `undefined` if it has no equal there.
 *
 * @param flags Any of Ruby's `i`, `m` and `x`.
 */
export function translateRegExp(source: string, flags: string): Pattern | undefined {
  const [prefix = "", inlineFlags = ""] = /^\(\?([imx]+)\)/.exec(source) ?? [];
  const off = [..."mix"].filter((flag) => !flags.includes(flag)).join("");
  const embedded = `(?${flags}${off && `-${off}`}:${source}${flags.includes("x") ? "\n" : ""})`;
  try {
    const regexp = new RegExpReader(source.slice(prefix.length), flags + inlineFlags).read();
    return { kind: "regexp", regexp, embedded };
  } catch (error) {
    if (error instanceof Untranslatable || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Reads Ruby's syntax from left to right, and writes only what is valid with or without the `u` flag. */
class RegExpReader {
  #rest: string;
  readonly #flags: string;
  #needsUnicode = false;

  constructor(source: string, flags: string) {
    this.#rest = source;
    this.#flags = flags;
  }

  read(): RegExp {
    const source = this.#sequence(this.#flags);
    if (this.#rest !== "") throw new Untranslatable();
    const flags = [this.#flags.includes("i") && "i", this.#flags.includes("m") && "s", this.#needsUnicode && "u"];
    return new RegExp(source, flags.filter(Boolean).join(""));
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.#rest);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  /** Reads up to the end of the current group. */
  #sequence(flags: string): string {
    const atoms: string[] = [];
    let isRepeated = false;
    while (this.#rest !== "" && !this.#rest.startsWith(")")) {
      if (this.#take(/^\(\?#[^)]*\)/) || (flags.includes("x") && this.#take(/^(\s+|#.*)/))) continue;
      // `a++` never gives characters back, which JavaScript cannot say.
      if (this.#take(/^[*+?]\+/)) throw new Untranslatable();
      const repeat = this.#take(/^([*+?]\??|\{\d+\}|\{(\d+,\d*|,\d+)\}\??)/)?.[0].replace("{,", "{0,");
      if (repeat) atoms.push((isRepeated ? `(?:${atoms.pop()})` : (atoms.pop() ?? "")) + repeat);
      else atoms.push(this.#atom(flags));
      isRepeated = repeat !== undefined;
    }
    return atoms.join("");
  }

  #atom(flags: string): string {
    if (this.#take(/^\(/)) return this.#group(flags);
    if (this.#take(/^\[/)) return `[${this.#take(/^\^/) ? "^" : ""}${this.#classBody()}]`;
    if (this.#take(/^\./)) {
      if (flags.includes("m") === this.#flags.includes("m")) return ".";
      return flags.includes("m") ? "[\\s\\S]" : "[^\\n]";
    }
    const anchor = this.#take(/^\\([AzZbB])/)?.[1];
    if (anchor) return ANCHORS[anchor] ?? "";
    if (this.#take(/^\\H/)) return `[^${POSIX_CLASSES.xdigit}]`;
    const kept = this.#take(/^([|^$]|\\[1-9](?!\d)|\\k<\w+>)/)?.[0];
    if (kept) return kept;
    const named = this.#namedClass();
    return named ? `[${named}]` : this.#character(/[$()*+./?[\\\]^{|}]/);
  }

  #group(flags: string): string {
    const [modifiers, on = "", off = ""] = this.#take(/^\?([imx]*)(?:-([imx]+))?:/) ?? [];
    const inner = [...flags, ...on].filter((flag) => !off.includes(flag)).join("");
    const opening = modifiers ? "?:" : (this.#take(/^\?(<?[=!]|<\w+>|'\w+')/)?.[0].replace(/'(\w+)'/, "<$1>") ?? "");
    if (opening === "" && this.#rest.startsWith("?")) throw new Untranslatable();
    const body = this.#sequence(inner);
    // One RegExp has one `i` flag, which is only harmless to a group that has no letters.
    const changesCase = inner.includes("i") !== flags.includes("i") && /\p{L}/u.test(body.replace(/\\[dsw]/gi, ""));
    if (changesCase || !this.#take(/^\)/)) throw new Untranslatable();
    return `(${opening}${body})`;
  }

  /** Reads up to the `]` of a class. A class inside it adds its members. */
  #classBody(): string {
    let body = this.#take(/^\]/) ? "\\]" : "";
    while (!this.#take(/^\]/)) {
      if (this.#rest === "" || /^(&&|\[:?\^)/.test(this.#rest)) throw new Untranslatable();
      const posix = this.#take(/^\[:(\w+):\]/)?.[1];
      if (posix) body += own(POSIX_CLASSES, posix) ?? this.#refuse();
      else if (this.#take(/^\[/)) body += this.#classBody().replace(/(?<!\\)-$/, "\\-");
      else body += this.#namedClass() ?? this.#range();
    }
    return body.replace(/(?<!\\)\\-$/, "-");
  }

  #range(): string {
    const special = /[-[\\\]^]/;
    const first = this.#character(special);
    const isRange = !/^\\[dswp]/i.test(first) && this.#take(/^-(?![[\]]|\\[dswhp])/i);
    return isRange ? `${first}-${this.#character(special)}` : first;
  }

  /** The members of `\h`, or of a POSIX class that is spelled as a property. */
  #namedClass(): string | undefined {
    if (this.#take(/^\\h/)) return POSIX_CLASSES.xdigit;
    const members = own(POSIX_CLASSES, /^\\p\{(\w+)\}/.exec(this.#rest)?.[1]?.toLowerCase() ?? "");
    if (members) this.#take(/^\\p\{\w+\}/);
    return members;
  }

  /** One character or escape, with a backslash if it is `special` where it stands. */
  #character(special: RegExp): string {
    const kept = this.#take(/^\\([dDsSwWtnrfv]|x[\da-fA-F]{2}|u[\da-fA-F]{4})/)?.[0];
    if (kept) return kept;
    const [unicode, letter, name = ""] = this.#take(/^\\([pPu])\{(\w+)\}/) ?? [];
    if (unicode) {
      this.#needsUnicode = true;
      return letter !== "u" && /^[A-Z][a-z]{2,}$/.test(name) ? `\\${letter}{Script=${name}}` : unicode;
    }
    const escaped = this.#take(/^\\([a-zA-Z]|\d+)/)?.[1];
    if (escaped) return own(ESCAPES, escaped) ?? this.#refuse();

    const character = this.#take(/^\\?(.)/su)?.[1] ?? this.#refuse();
    const isInvisible = /[\p{C}\p{Zl}\p{Zp}]/u.test(character);
    if (character.length > 1) this.#needsUnicode = true;
    if (!isInvisible) return special.test(character) ? `\\${character}` : character;
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return character.length > 1 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`;
  }

  #refuse(): never {
    throw new Untranslatable();
  }
}

/** A RegExp less the anchors at its ends, which the constraint of a segment may not have. */
export function withoutAnchors(pattern: Pattern): Pattern {
  const { source, flags } = pattern.regexp;
  const atoms = source.match(/\[(?:\\.|[^\\\]])*\]|\\.|./gs) ?? [];
  let depth = 0;
  const kept = atoms.filter((atom, index) => {
    if (atom === "(" || atom === ")") depth += atom === "(" ? 1 : -1;
    const neighbour = atom === "^" ? atoms[index - 1] : atoms[index + 1];
    return !((atom === "^" || atom === "$") && depth === 0 && (neighbour ?? "|") === "|");
  });
  if (kept.length === atoms.length) return pattern;
  return { kind: "regexp", regexp: new RegExp(kept.join(""), flags), embedded: pattern.embedded };
}

/** Ruby's `Regexp.escape`. */
export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}#\s-]/g, "\\$&");
