import { type Fields, isObject } from "../support/objects.ts";

type Pair = [name: string, value: string];

/**
 * The fields of a form, from what a body parser made of it. Parsers give the same list for `a=1&a=2` and `a[]=1&a[]=2`,
 * but `parseQuery` keeps only the last value of the first. So a list is written with brackets, unless there is a sign
 * that it came without them.
 *
 * @param sentLength The size of a URL-encoded form as it was sent, or `NaN` if that is unknown. Leave it out for a
 * multipart form, whose reader, `formData()`, keeps every value of a repeated name.
 */
export function formPairs(form: Fields, sentLength?: number): Pair[] {
  const entries = Object.entries(form);
  const withBrackets = entries.flatMap(([name, value]) => nestedPairs(name, value));
  if (!entries.every(([, value]) => isFlat(value))) return withBrackets;

  const repeated = entries.flatMap(([name, value]) => [value].flat().map((item): Pair => [name, String(item ?? "")]));
  const parserIgnoresBrackets = entries.some(([name]) => name.includes("["));
  if (parserIgnoresBrackets || sentLength === undefined) return repeated;
  const listItems = entries.flatMap(([, value]) => (Array.isArray(value) ? value : [])).length;
  const spare = spareBytes(repeated, sentLength);
  return spare < listItems * "[]".length ? repeated : withBrackets;
}

/** All that a parser which ignores brackets can give: a text, or the texts of a name that was repeated. */
function isFlat(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 1 && value.every((item) => typeof item === "string") : !isObject(value);
}

/** How many bytes of a form its pairs leave unexplained, if escaped as browsers do or, failing that, not at all. */
function spareBytes(pairs: Pair[], sentLength: number): number {
  const escaped = String(new URLSearchParams(pairs)).length;
  const unescaped = new TextEncoder().encode(pairs.map((pair) => pair.join("=")).join("&")).length;
  return sentLength - (sentLength >= escaped ? escaped : unescaped);
}

function nestedPairs(name: string, value: unknown): Pair[] {
  if (isObject(value)) return Object.entries(value).flatMap(([key, item]) => nestedPairs(`${name}[${key}]`, item));
  if (!Array.isArray(value)) return [[name, String(value ?? "")]];
  const numbered = !canShareBrackets(value);
  return value.flatMap((item, index) => nestedPairs(`${name}[${numbered ? index : ""}]`, item));
}

/**
 * Whether items stay apart if all are written with `[]`. There, a new object starts only where a key repeats, so
 * `[{ a: 1 }, { b: 2 }]` would come back as one object, and needs numbers.
 */
function canShareBrackets(items: readonly unknown[]): boolean {
  return items.every((item, index) => {
    if (!isObject(item)) return !Array.isArray(item);
    const previous = items[index - 1];
    const [key = "", value] = Object.entries(item)[0] ?? [];
    return !isObject(previous) || (typeof value === "string" && Object.hasOwn(previous, key));
  });
}
