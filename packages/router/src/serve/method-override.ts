import { MAX_FORM_PEEK } from "../support/limits.ts";
import { RoutingError } from "../support/routing-error.ts";
import { ClientError } from "./client-error.ts";
import { copyRequest } from "./copy-request.ts";
import { type FormSyntax, formSyntaxOf } from "./form-syntax.ts";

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
