import { type Key, leadingText, spansSlashes, type Token } from "../pattern/tokens.ts";
import { type Variant, variantsOf } from "../pattern/variants.ts";
import { wholly } from "../routes/constraints.ts";
import type { Route } from "../routes/route.ts";
import { dependsOnContext, mayReach, segmentRule } from "./segment-rule.ts";

/** Beyond this many combinations of optional groups, a route is left to the general matcher. */
const MAX_VARIANTS = 32;

/** A param that runs to the next slash or dot, so that there is only one way to read it. */
export interface PlainParam {
  readonly name: string;
  readonly constraint: RegExp | undefined;
}

/** Paths that a route may take, as far as text and plain params can describe them. */
export interface Shape {
  /** The text before each param, and then the text after the last. */
  readonly texts: readonly string[];
  readonly params: readonly PlainParam[];
  /** Whether more may follow, which only the general matcher can read. */
  readonly open: boolean;
}

/**
 * Shapes that between them fit every path that a route takes. The open ones come first, so that a closed one is used
 * only where nothing subtle applies. The closed ones are in a RegExp's order: each group present before absent.
 */
export function shapesOf(route: Route): Shape[] {
  const variants = variantsOf(route.tokens, MAX_VARIANTS);
  if (!variants) return [{ texts: [leadingText(route.tokens)], params: [], open: true }];
  const shapes: Shape[] = [];
  for (const tokens of variants) addShapes(route, tokens, shapes);
  return shapes.filter(canBeNormal).sort((a, b) => Number(b.open) - Number(a.open));
}

function addShapes(route: Route, tokens: Variant, shapes: Shape[]): void {
  const texts: string[] = [];
  const params: PlainParam[] = [];
  let text = "";
  for (const [index, token] of tokens.entries()) {
    if (token.type === "text") {
      text += token.value;
      continue;
    }
    const reading = readKey(route, token, tokens[index + 1]);
    if (!reading) {
      shapes.push({ texts: [...texts, text], params, open: true });
      return;
    }
    // A key that may hold a dot or a slash is plain for as long as the path has none there.
    for (const delimiter of reading.mayHold) {
      shapes.push({ texts: [...texts, text + delimiter], params: [...params], open: true });
      shapes.push({ texts: [...texts, text, delimiter], params: [...params, reading], open: true });
    }
    texts.push(text);
    params.push(reading);
    text = "";
  }
  texts.push(text);
  shapes.push({ texts, params, open: !route.anchored });
}

function readKey(
  route: Route,
  key: Key,
  next: Token | undefined,
): (PlainParam & { mayHold: readonly string[] }) | undefined {
  const { name } = key;
  const delimited = !next || (next.type === "text" && (next.value[0] === "/" || next.value[0] === "."));
  // Assignment, which is how plain params are stored, cannot make a key named `__proto__`.
  if (!delimited || name === "__proto__") return undefined;
  const rule = segmentRule(route, name);
  if (!rule) return { name, constraint: undefined, mayHold: spansSlashes(key) ? ["/", "."] : [] };
  if (!(rule instanceof RegExp) || dependsOnContext(rule)) return undefined;
  return { name, constraint: wholly(rule), mayHold: ["/", "."].filter((delimiter) => mayReach(rule, delimiter)) };
}

/**
 * A shape with an empty segment or no first slash fits no normal path, and must not catch one that is yet to be
 * normalized.
 */
function canBeNormal({ texts, params, open }: Shape): boolean {
  const last = texts.at(-1) ?? "";
  const endsInSlash = !open && last.endsWith("/") && (params.length > 0 || last !== "/");
  return !endsInSlash && (open || texts[0]?.[0] === "/") && !texts.some((text) => text.includes("//"));
}
