import type { SourceLocation } from "../routes/route.ts";

/** The end of a stack frame in V8 (`at f (file:1:2)`, `at file:1:2`) and in the other engines (`f@file:1:2`). */
const FRAME = /^(?:\s*at (?:[^(\n]*? \()?|[^@\n]*@)(.+):(\d+):(\d+)\)?$/m;

/** The place from which `callee`, which must be running, was called. */
export function callerOf(callee: (...args: never[]) => unknown): SourceLocation | undefined {
  const trace: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  // Printing frames is most of the cost of drawing a route, and only the first is needed.
  Reflect.set(Error, "stackTraceLimit", 1);
  Error.captureStackTrace?.(trace, callee);
  Reflect.set(Error, "stackTraceLimit", limit);

  const [, place, line, column] = FRAME.exec(String(trace.stack)) ?? [];
  return place === undefined
    ? undefined
    : Object.freeze({ file: toFile(place), line: Number(line), column: Number(column) });
}

function toFile(place: string): string {
  if (!place.startsWith("file://")) return place;
  return decodeURIComponent(place.replace(/^file:\/\/(?:\/(?=\w:))?|\?.*/g, ""));
}
