import type { Route } from "../table/route.ts";
import { type Key, leadingText, spansSlashes } from "../table/tokens.ts";
import { type Variant, variantsOf } from "../table/variants.ts";
import { canBeNormal } from "./normalize-path.ts";
import { type SegmentRule, segmentRule } from "./segment-rule.ts";

/** Beyond this many combinations of optional groups, a route is matched by backtracking. */
const MAX_VARIANTS = 32;

/** A param whose end is found by looking for one character, so that there is only one way to read it. */
export interface PlainParam {
  readonly name: string;
  /** Under the `formats` setting, it runs to the next slash, or to the last dot if only a format follows. */
  readonly end: "slashOrDot" | "slash" | "format";
  readonly rule: SegmentRule | undefined;
}

/**
 * Paths that a route may take, as far as fixed text and plain params can describe them. `/posts/:id(.:format)` has two
 * shapes, `/posts/:id.:format` and `/posts/:id`. `/range/:a-:b` has one that is only a prefix, `/range/`.
 */
export interface PathShape {
  /** The text before each param, and then the text after the last. */
  readonly texts: readonly string[];
  readonly params: readonly PlainParam[];
  /** Whether more may follow, which takes backtracking to read. */
  readonly isPrefix: boolean;
}

/**
 * Shapes that between them fit every path that a route takes. Prefixes come first, so that the others are used only
 * where no backtracking is needed. Those are in a RegExp's order: each group present before absent.
 */
export function shapesOf(route: Route): PathShape[] {
  const variants = variantsOf(route.tokens, MAX_VARIANTS);
  if (!variants) return [{ texts: [leadingText(route.tokens)], params: [], isPrefix: true }];
  return (
    variants
      .flatMap((variant) => shapesOfVariant(route, variant))
      // Paths are first tried as they come, so a shape such as `/a/` must not catch one that is yet to be normalized.
      .filter(({ texts, isPrefix }) => canBeNormal(texts.join("x") + (isPrefix ? continuation(texts) : "")))
      .sort((a, b) => Number(b.isPrefix) - Number(a.isPrefix))
  );
}

/** An example of what may follow a prefix, to make a whole path of it. */
const continuation = (texts: readonly string[]): string => (texts.join("x") === "" ? "/" : "x");

function shapesOfVariant(route: Route, variant: Variant): PathShape[] {
  const shapes: PathShape[] = [];
  const texts: string[] = [];
  const params: PlainParam[] = [];
  let text = "";
  for (const [index, token] of variant.entries()) {
    if (token.type === "text") {
      text += token.value;
      continue;
    }
    const param = toPlainParam(route, token, variant.slice(index + 1));
    if (!param) return [...shapes, { texts: [...texts, text], params, isPrefix: true }];
    // `/files/*path` reads `/files/a` as a plain param. For `/files/a/b` and `/files/a.b` it gets prefixes too.
    const delimiters = delimitersIn(token, param);
    for (const delimiter of delimiters) {
      shapes.push({ texts: [...texts, text + delimiter], params: [...params], isPrefix: true });
      shapes.push({ texts: [...texts, text, delimiter], params: [...params, param], isPrefix: true });
    }
    // In `/files/*path/edit` a slash always follows the glob, so those prefixes already fit every path.
    const next = variant[index + 1];
    if (next?.type === "text" && delimiters.includes(next.value.charAt(0))) return shapes;
    texts.push(text);
    params.push(param);
    text = "";
  }
  return [...shapes, { texts: [...texts, text], params, isPrefix: !route.anchored }];
}

function toPlainParam(route: Route, key: Key, following: Variant): PlainParam | undefined {
  const { name } = key;
  const end = endOf(route, following);
  // Plain params are stored by assignment, which cannot make a key named `__proto__`.
  if (!end || name === "__proto__") return undefined;
  return { name, end, rule: segmentRule(route, key) };
}

function endOf({ formats }: Route, following: Variant): PlainParam["end"] | undefined {
  const [next, afterNext] = following;
  if (next && next.type !== "text") return undefined;
  if (!next || next.value.startsWith("/")) return formats ? "slash" : "slashOrDot";
  if (!formats) return next.value.startsWith(".") ? "slashOrDot" : undefined;
  const isFormat = following.length === 2 && afterNext?.type === "param" && afterNext.name === "format";
  return next.value === "." && isFormat ? "format" : undefined;
}

/** The characters that would end a plain param, but that this key may hold. */
function delimitersIn(key: Key, { end, rule }: PlainParam): string[] {
  if (!rule) return spansSlashes(key) ? ["/", "."] : [];
  return (end === "slashOrDot" ? ["/", "."] : ["/"]).filter((delimiter) => rule.alphabet.test(delimiter));
}
