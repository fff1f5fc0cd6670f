// biome-ignore lint/correctness/noNodejsModules: only the adapters for Node's servers import this file.
import { openAsBlob } from "node:fs";
import { type RequestChanges, unreadableBody } from "../serve/copy-request.ts";
import { describe } from "../support/describe.ts";
import { type Fields, isObject } from "../support/objects.ts";
import { formPairs } from "./form-pairs.ts";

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
  headers.delete("content-type");
  return { body, headers };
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
