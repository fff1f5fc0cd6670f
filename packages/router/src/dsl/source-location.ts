import { maskCredentials } from "../support/credentials.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { SourceLocation } from "../table/route.ts";
import { showSource } from "../table/table.ts";

/** A place in a route file, worked out when it is first asked for. */
export type CallSite = () => SourceLocation | undefined;

/** The end of a stack frame in V8 (`at f (file:1:2)`, `at file:1:2`) and in the other engines (`f@file:1:2`). */
const FRAME = /^(?:[ \t]*at (?:[^(\n]*? \(|async )?|[^@\n]*@)(.+):(\d+):(\d+)\)?$/gm;

/** The place from which `callee`, which must be running, was called. */
export function callerOf(callee: (...args: never[]) => unknown): CallSite {
  const trace: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  // Only the first frame is needed, and each costs about as much as the rest of a route.
  Reflect.set(Error, "stackTraceLimit", 1);
  Error.captureStackTrace?.(trace, callee);
  Reflect.set(Error, "stackTraceLimit", limit);
  let source: SourceLocation | undefined;
  return () => {
    source ??= readFrames(String(trace.stack))[0];
    return source;
  };
}

/** The frames of a stack trace, innermost first. */
export function readFrames(stack: string): SourceLocation[] {
  return [...stack.matchAll(FRAME)].map(([, file = "", line, column]) =>
    Object.freeze({ file: toFile(file), line: Number(line), column: Number(column) }),
  );
}

function toFile(fileOrUrl: string): string {
  if (!fileOrUrl.startsWith("file://")) return fileOrUrl;
  return decodeURIComponent(fileOrUrl.replace(/^file:\/\/(?:\/(?=\w:))?|\?.*/g, ""));
}

/** Adds the route file's line to a definition error that has none yet. */
export function withSourceInErrors<T>(site: CallSite, draw: () => T): T {
  try {
    return draw();
  } catch (error) {
    if (!(error instanceof RoutingError) || error.details.source) throw error;
    const source = site();
    if (!source) throw error;
    throw new RoutingError(error.code, `${showSource(source)}: ${maskCredentials(error.message)}`, {
      ...error.details,
      source,
    });
  }
}

const SITE = Symbol("site");

/** One getter for all routes, so that their origins keep one shape. */
const SOURCE: PropertyDescriptor = {
  enumerable: true,
  get(this: { [SITE]: CallSite }) {
    return this[SITE]();
  },
};

/** Gives an object a `source` that reads like data, but is printed from the stack only if somebody looks. */
export function withSource<T extends object>(
  object: T,
  site: CallSite,
): T & { readonly source: SourceLocation | undefined } {
  Object.defineProperty(object, SITE, { value: site });
  return Object.defineProperty(object, "source", SOURCE) as ReturnType<typeof withSource<T>>;
}
