import { MAX_FORM_PEEK } from "../support/limits.ts";
import { RoutingError } from "../support/routing-error.ts";
import { ClientError } from "./client-error.ts";
import { copyRequest } from "./copy-request.ts";

type Reader = ReadableStreamDefaultReader<Uint8Array>;

/** A POST with the verb that its form or its header asks for. */
export async function overrideMethod(request: Request): Promise<Request> {
  const syntax = formSyntaxOf(request.headers.get("content-type") ?? "");
  const reader = syntax && !request.bodyUsed ? request.body?.getReader() : undefined;
  const peeked = syntax && reader && (await peek(reader, syntax).catch(refuseBrokenBody));
  const method = methodAskedFor(request, peeked?.field);
  if (reader && peeked) return copyRequest(request, { method, body: replay(peeked.chunks, reader) });
  return method === request.method ? request : copyRequest(request, { method });
}

/** The verb for a POST whose form has this `_method` field. The field beats the header, as in Rails. */
export function methodAskedFor(request: Request, field: string | undefined): string {
  const asked = field ?? request.headers.get("x-http-method-override") ?? "";
  return /^(patch|put|delete)$/i.test(asked) ? asked.toUpperCase() : request.method;
}

/** Reads the start of a form. The last `_method` counts, so that a button can overrule a hidden field. */
async function peek(reader: Reader, syntax: FormSyntax): Promise<{ field: string | undefined; chunks: Uint8Array[] }> {
  const decoder = new TextDecoder();
  const chunks: Uint8Array[] = [];
  let field: string | undefined;
  let unfinished = syntax.separatorStart;
  let room = MAX_FORM_PEEK;
  while (room >= 0 && !(field && syntax.isFile(unfinished))) {
    const { done, value } = await reader.read();
    if (done) return { field: syntax.methodIn(unfinished) ?? field, chunks };
    chunks.push(value);
    const parts = (unfinished + decoder.decode(value.subarray(0, room), { stream: true })).split(syntax.separator);
    room -= value.length;
    unfinished = parts.pop() ?? "";
    for (const part of parts) field = syntax.methodIn(part) ?? field;
  }
  return { field, chunks };
}

/** The whole body again: what was read, and then the rest as it is asked for. */
function replay(chunks: readonly Uint8Array[], reader: Reader): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        for (const chunk of chunks) controller.enqueue(chunk);
      },
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

function refuseBrokenBody(cause: unknown): never {
  if (cause instanceof RoutingError) throw cause;
  throw new ClientError("bad_query", "The form broke off before its end. Send it again.", { cause });
}

/** As much of a form encoding as it takes to find `_method` in the start of a body. */
interface FormSyntax {
  /** What stands between two fields. */
  readonly separator: string;
  /** The start of the separator, where a body may leave that out of its first one. */
  readonly separatorStart: string;
  /** A field's value, if it is `_method`. */
  methodIn(part: string): string | undefined;
  /** Whether a field, which may be unfinished, is an upload. */
  isFile(part: string): boolean;
}

const URL_ENCODED: FormSyntax = {
  separator: "&",
  separatorStart: "",
  methodIn: (part) => new URLSearchParams(part).get("_method") ?? undefined,
  isFile: () => false,
};

const BLANK_LINE = "\r\n\r\n";

export function formSyntaxOf(contentType: string): FormSyntax | undefined {
  if (/^application\/x-www-form-urlencoded\s*(;|$)/i.test(contentType)) return URL_ENCODED;
  if (!/^multipart\/form-data\s*;/i.test(contentType)) return undefined;
  const [, quoted, boundary = quoted] = /;\s*boundary=(?:"([^"]+)"|([^\s;"]+))/i.exec(contentType) ?? [];
  return boundary ? { separator: `\r\n--${boundary}`, separatorStart: "\r\n", methodIn, isFile } : undefined;
}

function dispositionOf(part: string): string {
  const headers = part.slice(0, Math.max(0, part.indexOf(BLANK_LINE)));
  return /^content-disposition:.*/im.exec(headers)?.[0] ?? "";
}

function methodIn(part: string): string | undefined {
  const named = /^[^;]*; ?name=("?)_method\1$/.test(dispositionOf(part));
  return named ? part.slice(part.indexOf(BLANK_LINE) + BLANK_LINE.length) : undefined;
}

function isFile(part: string): boolean {
  return /; ?filename\*?=/i.test(dispositionOf(part));
}
