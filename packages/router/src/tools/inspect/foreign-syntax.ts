import { hostParams, type Route } from "../../table/route.ts";
import { printPattern, segmentsOf, type Token } from "../../table/tokens.ts";

/** What is left of a RegExp that was read as fixed text: `\d+` is `d+`, `a|b` is `a%7Cb`, and `\d{4}` is `d(4)`. */
const REGEXP_AS_TEXT = /[[+]|%7C|^[dw]\(\d/;

/** A part of a path in Next's spelling: `[id]`, `[...slug]` or `[[...slug]]`. */
const BRACKETED = /(?<=\/)\[(\[)?(\.\.\.)?([a-z_]\w*)\]\]?/gi;

/** A param's name as a pattern spells it, here or in another router: `:id`, `*path`, `[id]`, `{id}` or `${id}`. */
const PLACEHOLDER = /(?<!\w)(?:[:*](\w+)|\[(?:\.\.\.)?(\w+)\])|(?<!%)\$?\{(\w+)\}/g;

/** Notes for the syntax of other routers, which is only fixed text here. */
export function foreignSyntax(route: Route): string[] {
  return [...inlineRegExps(route.tokens), ...bracketedSegments(route), ...unfilledRedirect(route)];
}

function inlineRegExps(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, index) => {
    if (token.type !== "group") return [];
    const before = tokens[index - 1];
    const text = printPattern(token.tokens);
    const isFixedSuffix = !text.startsWith("/") && segmentsOf(token.tokens).length === 0;
    if (before?.type !== "param" || !isFixedSuffix || !REGEXP_AS_TEXT.test(text)) return inlineRegExps(token.tokens);
    return `The brackets after ":${before.name}" hold optional text, not a RegExp. Write constraints: { ${before.name}: /…/ }.`;
  });
}

function bracketedSegments({ pattern }: Route): string[] {
  return [...pattern.matchAll(BRACKETED)].map(([found, optional, dots, name]) => {
    const segment = (dots ? "*" : ":") + name;
    return `"${found}" is fixed text here. For a segment, write "${optional ? `(/${segment})` : segment}".`;
  });
}

function unfilledRedirect(route: Route): string[] {
  const { to } = route;
  if (route.kind !== "redirect" || !to || !("target" in to)) return [];
  const text = typeof to.target === "object" ? to.target.path : to.target;
  if (typeof text !== "string") return [];
  const params = [...segmentsOf(route.tokens).map(({ name }) => name), ...hostParams(route)];
  return [...text.matchAll(PLACEHOLDER)].flatMap(([found, ...names]) => {
    const name = names.find((one) => params.includes(one));
    return name ? `The redirect leads to the text "${found}". For the param's value, write "%{${name}}".` : [];
  });
}
