import { type Key, spansSlashes, type Token } from "../pattern/tokens.ts";
import { wholly } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { mayReach, segmentRule } from "./segment-rule.ts";

/** Beyond this many combinations of optional groups, a route is left to the general matcher. */
export const MAX_SHAPES = 32;

/** A param that runs to the next slash or dot, so that there is only one way to read it. */
export interface PlainParam {
  readonly name: string;
  readonly constraint: RegExp | undefined;
}

/** One way to spell a pattern, with its optional groups decided, as far as it is made of text and plain params. */
export interface Shape {
  /** The text before each param, and then the text after the last. */
  readonly texts: readonly string[];
  readonly params: readonly PlainParam[];
  /** Whether more follows, which only the general matcher can read. */
  readonly open: boolean;
}

type Flat = Exclude<Token, { type: "group" }>;

/** A route's shapes, in the order that a RegExp would try them: each group present before absent. */
export function shapesOf(route: Route): Shape[] {
  const spellings = spell(route.tokens);
  if (!spellings) {
    const [first] = route.tokens;
    return [{ texts: [first?.type === "text" ? first.value : ""], params: [], open: true }];
  }
  return spellings.map((tokens) => toShape(route, tokens)).filter(canBeNormal);
}

function spell(tokens: readonly Token[]): Flat[][] | undefined {
  let spellings: Flat[][] = [[]];
  for (const token of tokens) {
    if (token.type !== "group") {
      for (const spelling of spellings) spelling.push(token);
      continue;
    }
    const inner = spell(token.tokens);
    if (!inner || spellings.length * (inner.length + 1) > MAX_SHAPES) return undefined;
    spellings = spellings.flatMap((start) => [...inner.map((tail) => [...start, ...tail]), start]);
  }
  return spellings;
}

function toShape(route: Route, tokens: readonly Flat[]): Shape {
  const texts: string[] = [];
  const params: PlainParam[] = [];
  let text = "";
  for (const [index, token] of tokens.entries()) {
    if (token.type === "text") {
      text += token.value;
      continue;
    }
    texts.push(text);
    text = "";
    const param = toPlainParam(route, token, tokens[index + 1]);
    if (!param) return { texts, params, open: true };
    params.push(param);
  }
  return { texts: [...texts, text], params, open: !route.anchored };
}

function toPlainParam(route: Route, key: Key, next: Flat | undefined): PlainParam | undefined {
  const delimited = !next || (next.type === "text" && /^[/.]/.test(next.value));
  // Assignment, which is how plain params are stored, cannot make a key named `__proto__`.
  if (!delimited || key.name === "__proto__") return undefined;
  const rule = segmentRule(route, key.name);
  if (!rule) return spansSlashes(key) ? undefined : { name: key.name, constraint: undefined };
  if (!(rule instanceof RegExp) || mayReach(rule, "/") || mayReach(rule, ".")) return undefined;
  return { name: key.name, constraint: wholly(rule) };
}

/** A shape with an empty segment fits no normal path, and must not catch one that is yet to be normalized. */
function canBeNormal({ texts, params, open }: Shape): boolean {
  const last = texts.at(-1) ?? "";
  const endsInSlash = !open && last.endsWith("/") && (params.length > 0 || last !== "/");
  return !endsInSlash && !texts.some((text) => text.includes("//"));
}
