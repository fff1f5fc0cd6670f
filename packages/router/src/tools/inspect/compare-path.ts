import { describe } from "../../support/describe.ts";
import { editDistance } from "../../support/suggest.ts";
import type { Route } from "../../table/route.ts";
import { printPattern, type Variant, variantsOf } from "../../table/tokens.ts";
import { MAX_FORMS } from "./path-forms.ts";

/** One thing that keeps a route from a request. The higher the cost, the less likely that the route was meant. */
export interface Fault {
  readonly cost: number;
  readonly reason: string;
}

/** A path that differs from a pattern in more segments than this was not meant for it. */
const MOST_DIFFERENCES = 2;

/** The fewest edits that would make a path fit a pattern, segment by segment, or `undefined` if they are too many. */
export function comparePath(route: Route, path: string): Fault[] | undefined {
  const given = splitSegments(path);
  let best: Fault[] | undefined;
  for (const variant of variantsOf(route.tokens, MAX_FORMS)?.toReversed() ?? []) {
    const wanted = splitSegments(printVariant(variant));
    const isOpen = !route.anchored || wanted.some((segment) => segment.startsWith("*"));
    const compared = route.formats ? given.map((segment, index) => withoutOwnDots(segment, wanted[index])) : given;
    const differences = align(wanted, isOpen ? compared.slice(0, wanted.length) : compared, MOST_DIFFERENCES);
    if (differences?.length && resembles(wanted, given) && total(differences) < total(best)) best = differences;
  }
  return best;
}

const splitSegments = (path: string): string[] => path.split("/").filter(Boolean);

/** Under the `formats` setting a param may hold dots, so they are no difference. */
const withoutOwnDots = (given: string, wanted = ""): string =>
  /^:\w+$/.test(wanted) ? given.replaceAll(".", "") : given;

const printVariant = (variant: Variant): string =>
  variant.map((token) => (token.type === "text" ? token.value : printPattern([token]))).join("");

const total = (differences: readonly Fault[] | undefined): number =>
  differences?.reduce((sum, { cost }) => sum + cost, 0) ?? Infinity;

/** Any short path is an edit or two from any short pattern, so the two must also share a word, typos aside. */
function resembles(wanted: readonly string[], given: readonly string[]): boolean {
  const words = wanted.filter((segment) => !/^[:*]/.test(segment));
  if (words.length === 0) return wanted.length > 0 && wanted.length === given.length;
  return words.some((word) => given.some((segment) => unlikeness(word, segment) <= 0.4));
}

/** From 0 for a segment that fits, to 1 for one that has nothing in common with the pattern's. */
function unlikeness(wanted: string, given: string): number {
  if (segmentFits(wanted, given)) return 0;
  // A format is no part of the word.
  const [word = "", typed = ""] = [wanted, given].map((segment) => segment.slice(0, 100).replace(/(?<=.)\..*/, ""));
  return Math.max(editDistance(word, typed.toLowerCase()) / Math.max(word.length, typed.length), 0.01);
}

/** A rough test, for ranking only: a segment with params fits if it has the pattern's text, and as many dots. */
function segmentFits(wanted: string, given: string): boolean {
  const texts = wanted.split(/[:*]\w+/);
  if (texts.length === 1) return wanted === given;
  const sameDots = wanted.includes("*") || wanted.split(".").length === given.split(".").length;
  const framed = given.startsWith(texts[0] ?? "") && given.endsWith(texts.at(-1) ?? "");
  return sameDots && framed && texts.every((text) => given.includes(text));
}

function align(wanted: readonly string[], given: readonly string[], allowed: number): Fault[] | undefined {
  if (Math.abs(wanted.length - given.length) > allowed) return undefined;
  const [want, have] = [wanted[0], given[0]];
  if (want === undefined && have === undefined) return [];

  const options: (Fault[] | undefined)[] = [];
  const edit = (cost: number, reason: string, skipWanted: number, skipGiven: number): void => {
    const rest = allowed > 0 ? align(wanted.slice(skipWanted), given.slice(skipGiven), allowed - 1) : undefined;
    options.push(rest && [{ cost, reason }, ...rest]);
  };
  if (want !== undefined && have !== undefined) {
    if (segmentFits(want, have)) options.push(align(wanted.slice(1), given.slice(1), allowed));
    else edit(1 + unlikeness(want, have), `it has ${describe(want)} where the path has ${describe(have)}`, 1, 1);
  }
  if (want !== undefined) edit(1.8, `the path lacks ${describe(want)}`, 1, 0);
  if (have !== undefined) edit(1.8, `it has no place for ${describe(have)}`, 0, 1);
  return options.reduce((best, option) => (total(option) < total(best) ? option : best));
}
