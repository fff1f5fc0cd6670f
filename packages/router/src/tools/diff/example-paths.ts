// Proposes paths that two patterns may both match, such as `/a/b` for `/a/:x` and `/:y/b`. The caller checks each with
// the router's own matcher.
import { mayReach } from "../../recognize/segment-rule.ts";
import { own } from "../../support/objects.ts";
import { anyOf } from "../../table/constraints.ts";
import { type Key, spansSlashes } from "../../table/tokens.ts";
import { shortestVariant, splitAtSlashes, type Variant, variantsOf } from "../../table/variants.ts";
import { type ComparedRoute, regExpOf } from "./read-routes.ts";

/** What may stand between two slashes of a path. */
interface Piece {
  readonly examples: readonly string[];
  /** The source of a RegExp for it. */
  readonly source: string;
  /** Whether it may hold slashes itself, as a glob does. */
  readonly spansSlashes: boolean;
}

/** One variant of a pattern, piece by piece. */
export type Outline = readonly Piece[];

const MAX_VARIANTS = 64;
const MAX_EXAMPLES = 32;
const EMPTY: Piece = { examples: [""], source: "", spansSlashes: false };
const ANYTHING: Piece = { examples: ["1", "a"], source: ".+", spansSlashes: true };

/** Each start joined to each end, up to a limit: `["a", "b"]` and `["1"]` give `a1` and `b1`. */
const joinAll = (starts: readonly string[], ends: readonly string[]): string[] =>
  ends.flatMap((end) => starts.map((start) => start + end)).slice(0, MAX_EXAMPLES);

/** The shortest variants come first, since they make the plainest examples. */
export function outlinesOf(route: ComparedRoute): Outline[] {
  const variants = variantsOf(route.tokens, MAX_VARIANTS) ?? [shortestVariant(route.tokens)];
  const outlines = variants.toReversed().map((variant) => splitAtSlashes(variant).map((part) => pieceOf(route, part)));
  return route.anchored ? outlines : [...outlines, ...outlines.map((outline) => [...outline, ANYTHING])];
}

function pieceOf(route: ComparedRoute, part: Variant): Piece {
  const pieces = part.map((token) => (token.type === "text" ? textPiece(token.value) : paramPiece(route, token)));
  return {
    examples: pieces.map(({ examples }) => examples).reduce(joinAll, [""]),
    source: pieces.map(({ source }) => `(?:${source})`).join(""),
    spansSlashes: pieces.some(({ spansSlashes }) => spansSlashes),
  };
}

const textPiece = (text: string): Piece => ({ examples: [text], source: anyOf([text]).source, spansSlashes: false });

function paramPiece({ constraints, json: { formats } }: ComparedRoute, key: Key): Piece {
  const isFormat = key.name === "format";
  const regExp = regExpOf(own(constraints, key.name)) ?? (isFormat && formats ? anyOf(formats) : undefined);
  if (!regExp)
    return spansSlashes(key)
      ? ANYTHING
      : { examples: isFormat ? ["json"] : ["1", "a"], source: "[^/]+", spansSlashes: false };
  return { examples: examplesOf(regExp).filter(Boolean), source: regExp.source, spansSlashes: mayReach(regExp, "/") };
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

/** The ways to give an outline `length` pieces by repeating its globs: for 3, the glob of `/a/*rest` takes two. */
function stretch([first, ...rest]: Outline, length: number): Outline[] {
  if (!first || length <= rest.length) return !first && length === 0 ? [[]] : [];
  const found: Outline[] = [];
  for (
    let taken = 1;
    taken <= (first.spansSlashes ? length - rest.length : 1) && found.length < MAX_EXAMPLES;
    taken++
  ) {
    const start = taken === 1 ? [first] : Array<Piece>(taken).fill(ANYTHING);
    found.push(...stretch(rest, length - taken).map((end) => [...start, ...end]));
  }
  return found;
}

function fitPieces(one: Outline, other: Outline): string[] {
  let paths = [""];
  for (const [index, a] of one.entries()) {
    const b = other[index] ?? EMPTY;
    // Joined examples are for constraints such as `/b\w*/` and `/\w*y/`, which only a text like `b11y` meets.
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

/** A piece keeps only the source of its RegExps and not their flags, so in doubt this test passes. */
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
