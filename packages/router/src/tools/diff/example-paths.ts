// Proposes paths that two patterns may both match. The router's own matcher then has the last word.
import { mayReach } from "../../recognize/segment-rule.ts";
import { own } from "../../support/objects.ts";
import { anyOf } from "../../table/constraints.ts";
import { type Key, spansSlashes, type Variant, variantsOf } from "../../table/tokens.ts";
import { type Entry, regExpOf } from "./read-entries.ts";

/** What may stand between two slashes of a path. */
interface Piece {
  readonly examples: readonly string[];
  readonly source: string;
  /** Whether it may hold slashes itself, as a glob does. */
  readonly spans: boolean;
}

/** One variant of a pattern, piece by piece. */
export type Outline = readonly Piece[];

const MAX_VARIANTS = 64;
const MAX_EXAMPLES = 32;
const EMPTY: Piece = { examples: [""], source: "", spans: false };
const ANYTHING: Piece = { examples: ["1", "a"], source: ".+", spans: true };

/** Each way to follow a start with an end, up to a limit. */
const joinAll = (starts: readonly string[], ends: readonly string[]): string[] =>
  ends.flatMap((end) => starts.map((start) => start + end)).slice(0, MAX_EXAMPLES);

/** The shortest variants come first, since they make the plainest examples. */
export function outlinesOf(entry: Entry): Outline[] {
  const variants = variantsOf(entry.tokens, MAX_VARIANTS) ?? [entry.tokens.filter((token) => token.type !== "group")];
  const outlines = variants.toReversed().map((variant) => outlineOf(entry, variant));
  return entry.anchored ? outlines : [...outlines, ...outlines.map((outline) => [...outline, ANYTHING])];
}

function outlineOf(entry: Entry, variant: Variant): Outline {
  const pieces: Piece[] = [];
  const extend = ({ examples, source, spans }: Piece): void => {
    const last = pieces.pop() ?? EMPTY;
    pieces.push({
      examples: joinAll(last.examples, examples),
      source: `${last.source}(?:${source})`,
      spans: last.spans || spans,
    });
  };
  for (const token of variant) {
    if (token.type !== "text") extend(pieceOf(entry, token));
    for (const [index, text] of token.type === "text" ? token.value.split("/").entries() : []) {
      if (index > 0) pieces.push(EMPTY);
      if (text) extend({ examples: [text], source: anyOf([text]).source, spans: false });
    }
  }
  return pieces.filter((piece) => piece !== EMPTY);
}

function pieceOf({ constraints, formats }: Entry, key: Key): Piece {
  const isFormat = key.name === "format";
  const regExp = regExpOf(own(constraints, key.name)) ?? (isFormat && formats ? anyOf(formats) : undefined);
  if (!regExp)
    return spansSlashes(key) ? ANYTHING : { examples: isFormat ? ["json"] : ["1", "a"], source: "[^/]+", spans: false };
  return { examples: examplesOf(regExp).filter(Boolean), source: regExp.source, spans: mayReach(regExp, "/") };
}

/** Paths that fit both outlines. Where both have a glob, the shortest such path may be longer than either. */
export function pathsFitting(one: Outline, other: Outline): string[] {
  const paths: string[] = [];
  for (
    let length = Math.max(one.length, other.length);
    length <= one.length + other.length && paths.length === 0;
    length++
  ) {
    for (const a of stretch(one, length)) paths.push(...stretch(other, length).flatMap((b) => fitPieces(a, b)));
  }
  return paths;
}

/** The ways to give an outline so many pieces, by letting its globs take several. */
function stretch([first, ...rest]: Outline, length: number): Outline[] {
  if (!first || length <= rest.length) return !first && length === 0 ? [[]] : [];
  const found: Outline[] = [];
  for (let taken = 1; taken <= (first.spans ? length - rest.length : 1) && found.length < MAX_EXAMPLES; taken++) {
    const start = taken === 1 ? [first] : Array<Piece>(taken).fill(ANYTHING);
    found.push(...stretch(rest, length - taken).map((end) => [...start, ...end]));
  }
  return found;
}

function fitPieces(one: Outline, other: Outline): string[] {
  let paths = [""];
  for (const [index, a] of one.entries()) {
    const b = other[index] ?? EMPTY;
    // One may ask for a start and the other for an end.
    const texts = [
      ...a.examples,
      ...b.examples,
      ...joinAll(a.examples, b.examples),
      ...joinAll(b.examples, a.examples),
    ];
    const tests = [a, b].map(({ source }) => looseTest(source));
    const fitting = [...new Set(texts)].filter((text) => tests.every((test) => test.test(text)));
    paths = joinAll(
      paths,
      fitting.slice(0, 4).map((text) => `/${text}`),
    );
    if (paths.length === 0) break;
  }
  return paths;
}

/** A piece's RegExps have lost their flags, so this errs towards yes. */
function looseTest(source: string): RegExp {
  try {
    return /\\[pPu]\{/.test(source) ? /^/ : new RegExp(`^${source}$`, "is");
  } catch {
    return /^/;
  }
}

const ATOM =
  /\(\?(?:<?[=!]|<\w+>|:)|\[(?:\\.|[^\]\\])*\]|\\[pPu]\{\w+\}|\\u\w{4}|\\x\w{2}|\\.|[*+?]\??|\{\d+(?:,\d*)?\}\??|./gsu;
const CHARACTERS = [..."1aA0fzZ9-_.~@=,+:bcdeghijklmnopqrstuvwxy2345678BCDEFGHIJKLMNOPQRSTUVWXY/"];

/** Some texts that a RegExp is likely to match: each alternative, with few repeats and one character of each kind. */
function examplesOf({ source, flags }: RegExp): string[] {
  const atoms = [...(source.match(ATOM) ?? [])];
  function readGroup(): string[] {
    const done: string[] = [];
    let parts: string[][] = [];
    const finish = (): void => void done.push(...parts.reduce(joinAll, [""]));
    for (let atom = atoms.shift(); atom !== undefined && atom !== ")"; atom = atoms.shift()) {
      if (atom === "|") {
        finish();
        parts = [];
      } else if (atom.startsWith("(")) {
        const inner = readGroup();
        parts.push(/^\(\?<?[=!]/.test(atom) ? [""] : inner);
      } else if (/^[*+?]|^\{\d/.test(atom)) {
        const counts = atom[0] === "+" ? [1] : (atom.match(/\d+/g)?.map(Number) ?? [1, 0]);
        const repeated = parts.pop() ?? [];
        parts.push(counts.flatMap((count) => repeated.map((text) => text.repeat(Math.min(count, 128)))));
      } else {
        parts.push(charactersOf(atom, flags));
      }
    }
    finish();
    return done;
  }
  return readGroup();
}

function charactersOf(atom: string, flags: string): string[] {
  if (/^(\\[bBk\d]|[$^])$/.test(atom)) return [""];
  if (!/^[[\\.]/.test(atom)) return [atom];
  const test = new RegExp(atom, flags.replace(/[gy]/g, ""));
  const fitting = CHARACTERS.filter((character) => test.test(character));
  const kinds = [/\d/, /[a-z]/, /[A-Z]/, /\W|_/].flatMap((kind) => fitting.find((one) => kind.test(one)) ?? []);
  return kinds.length > 0 ? kinds : [atom.slice(-1)];
}
