import { isSchema } from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { type Key, leadingText, spansSlashes, type Variant, variantsOf } from "../table/tokens.ts";
import { canBeNormal } from "./normalize-path.ts";
import { dependsOnContext, mayReach, type RegExpRule, segmentRule } from "./segment-rule.ts";

/** Beyond this many combinations of optional groups, a route is left to the general matcher. */
const MAX_VARIANTS = 32;

/** A param whose end is found by looking for one character, so that there is only one way to read it. */
export interface PlainParam {
  readonly name: string;
  /** Under the `formats` setting, it runs to the next slash, or to the last dot if only a format follows. */
  readonly end: "slashOrDot" | "slash" | "format";
  readonly rule: RegExpRule | undefined;
}

/**
 * Paths that a route may take, as far as fixed text and plain params can describe them. `/posts/:id(.:format)` has two
 * closed shapes, `/posts/:id.:format` and `/posts/:id`. `/range/:a-:b` has the open shape `/range/`.
 */
export interface Shape {
  /** The text before each param, and then the text after the last. */
  readonly texts: readonly string[];
  readonly params: readonly PlainParam[];
  /** Whether more may follow, which only the general matcher can read. */
  readonly open: boolean;
}

/**
 * Shapes that between them fit every path that a route takes. The open ones come first, so that a closed one is used
 * only where the general matcher is not needed. The closed ones are in a RegExp's order: each group present before
 * absent.
 */
export function shapesOf(route: Route): Shape[] {
  const variants = variantsOf(route.tokens, MAX_VARIANTS);
  if (!variants) return [{ texts: [leadingText(route.tokens)], params: [], open: true }];
  return (
    variants
      .flatMap((variant) => shapesOfVariant(route, variant))
      // Paths are first tried as they come, so a shape such as `/a/` must not catch one that is yet to be normalized.
      .filter(({ texts, open }) => canBeNormal(texts.join("x") + (open ? openEnd(texts) : "")))
      .sort((a, b) => Number(b.open) - Number(a.open))
  );
}

/** Something that may follow an open shape. */
const openEnd = (texts: readonly string[]): string => (texts.join("x") === "" ? "/" : "x");

function shapesOfVariant(route: Route, variant: Variant): Shape[] {
  const shapes: Shape[] = [];
  const texts: string[] = [];
  const params: PlainParam[] = [];
  let text = "";
  for (const [index, token] of variant.entries()) {
    if (token.type === "text") {
      text += token.value;
      continue;
    }
    const param = toPlainParam(route, token, variant.slice(index + 1));
    if (!param) return [...shapes, { texts: [...texts, text], params, open: true }];
    // A glob is a plain param until the path has a slash or a dot in it. Those paths get open shapes.
    for (const delimiter of delimitersIn(token, param)) {
      shapes.push({ texts: [...texts, text + delimiter], params: [...params], open: true });
      shapes.push({ texts: [...texts, text, delimiter], params: [...params, param], open: true });
    }
    texts.push(text);
    params.push(param);
    text = "";
  }
  return [...shapes, { texts: [...texts, text], params, open: !route.anchored }];
}

function toPlainParam(route: Route, key: Key, following: Variant): PlainParam | undefined {
  const { name } = key;
  const end = endOf(route, following);
  // Plain params are stored by assignment, which cannot make a key named `__proto__`.
  if (!end || name === "__proto__") return undefined;
  const rule = segmentRule(route, name);
  if (rule && (isSchema(rule) || dependsOnContext(rule.regExp))) return undefined;
  return { name, end, rule };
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
  return (end === "slashOrDot" ? ["/", "."] : ["/"]).filter((delimiter) => mayReach(rule.regExp, delimiter));
}
