import { isObject } from "../objects.ts";

/** Where body parsers leave their result, and where some leave the bytes too. */
export interface ParsedRequest {
  readonly body?: unknown;
  readonly rawBody?: unknown;
}

/** Writes out again a body that a parser has consumed, with headers that fit it. */
export function rewriteBody(
  { body, rawBody }: ParsedRequest,
  original: Headers,
): { body: BodyInit | null; headers: Headers } {
  const headers = new Headers(original);
  for (const name of ["content-length", "content-encoding"]) headers.delete(name);
  const given = rawBody instanceof Uint8Array ? rawBody : body;
  if (given === undefined) return { body: null, headers };
  if (given instanceof Uint8Array) return { body: new Uint8Array(given), headers };
  if (typeof given === "string") return { body: given, headers };

  const isForm = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(headers.get("content-type") ?? "");
  if (!isForm || !isObject(given)) return { body: JSON.stringify(given), headers };
  headers.set("content-type", "application/x-www-form-urlencoded");
  const nested = Object.values(given).some((value) => !isFlat(value));
  const pairs = Object.entries(given).flatMap(([name, value]) => toPairs(name, value, nested));
  return { body: new URLSearchParams(pairs), headers };
}

/** All that a parser which ignores brackets can give: a text, or the texts of a name that was repeated. */
function isFlat(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 1 && value.every((item) => typeof item === "string") : !isObject(value);
}

function toPairs(name: string, value: unknown, nested: boolean): string[][] {
  if (Array.isArray(value)) return value.flatMap((item) => toPairs(nested ? `${name}[]` : name, item, nested));
  if (isObject(value)) return Object.entries(value).flatMap(([key, item]) => toPairs(`${name}[${key}]`, item, nested));
  return [[name, String(value ?? "")]];
}
