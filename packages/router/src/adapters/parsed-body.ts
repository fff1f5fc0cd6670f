// biome-ignore lint/correctness/noNodejsModules: only the adapters for Node's servers import this file.
import { openAsBlob } from "node:fs";
import { type RequestChanges, unreadableBody } from "../serve/http/copy-request.ts";
import { describe } from "../support/describe.ts";
import { type Fields, isObject } from "../support/objects.ts";

/** Where body parsers leave their result. Some leave the bytes too, and multer leaves uploads. */
export interface ParsedRequest {
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

/** Writes out again a body that a parser has consumed, with headers that fit it. */
export async function rewriteBody(parsed: ParsedRequest, original: Headers): Promise<RequestChanges> {
  const headers = new Headers(original);
  for (const name of ["content-length", "content-encoding"]) headers.delete(name);
  const given = parsed.rawBody instanceof Uint8Array ? parsed.rawBody : parsed.body;
  if (given instanceof Uint8Array) return { body: new Uint8Array(given), headers };
  if (typeof given === "string") return { body: given, headers };

  const type = headers.get("content-type") ?? "";
  const isMultipart = /^multipart\/form-data/i.test(type);
  const uploads = isMultipart ? uploadsOf(parsed) : [];
  if (uploads.length > 0) return multipartBody(isObject(given) ? given : {}, uploads, headers);
  if (given === undefined) return { body: null, headers };

  const isForm = isMultipart || /^application\/x-www-form-urlencoded/i.test(type);
  if (!isForm || !isObject(given)) return { body: JSON.stringify(given), headers };
  headers.set("content-type", "application/x-www-form-urlencoded");
  const sentLength = original.has("content-encoding") ? Number.NaN : Number(original.get("content-length"));
  return { body: new URLSearchParams(formPairs(given, isMultipart ? undefined : sentLength)), headers };
}

/** multer leaves one upload in `file`, or in `files` a list of them or lists by field name. */
function uploadsOf({ file, files }: ParsedRequest): Fields[] {
  return [file, isObject(files) ? Object.values(files) : files].flat(2).filter(isObject);
}

async function multipartBody(fields: Fields, uploads: readonly Fields[], headers: Headers): Promise<RequestChanges> {
  const body = new FormData();
  for (const [name, value] of formPairs(fields)) body.append(name, value);
  for (const upload of uploads) {
    const { fieldname, originalname, name } = upload;
    const content = await contentOf(upload);
    if (!content || typeof fieldname !== "string") {
      const message =
        `Earlier middleware has taken the upload ${describe(originalname ?? name)} out of the request's body. ` +
        "Run that middleware after the routes, or move req.file and req.files to res.locals and pass them as `locals`.";
      return { body: unreadableBody(message), headers };
    }
    body.append(fieldname, content, String(originalname));
  }
  // The form gets a new boundary, and with it a new content type.
  const encoded = new Response(body);
  headers.set("content-type", encoded.headers.get("content-type") ?? "");
  return { body: encoded.body, headers };
}

/** An upload's bytes, if multer has kept them in memory or on disk. */
async function contentOf({ buffer, path, mimetype }: Fields): Promise<Blob | undefined> {
  const options = { type: String(mimetype ?? "") };
  if (buffer instanceof Uint8Array) return new Blob([new Uint8Array(buffer)], options);
  try {
    return typeof path === "string" ? await openAsBlob(path, options) : undefined;
  } catch {
    return undefined;
  }
}

type Pair = [name: string, value: string];

/**
 * The fields of a form, from what a body parser made of it. Parsers give the same list for `a=1&a=2` and `a[]=1&a[]=2`,
 * but `parseQuery` keeps only the last value of the first. So a list is written with brackets, unless there is a sign
 * that it came without them.
 *
 * @param sentLength The size of a URL-encoded form as it was sent, or `NaN` if that is unknown. Leave it out for a
 * multipart form, whose reader, `formData()`, keeps every value of a repeated name.
 */
function formPairs(form: Fields, sentLength?: number): Pair[] {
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
