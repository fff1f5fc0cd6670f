import { underscore } from "../../support/inflection/case.ts";
import type { Excerpt } from "./parse.ts";

/** What stands in for one kind of Ruby that needs the application. */
interface StubForm {
  /** What the reader has to do, and what happens until then. */
  readonly advice: string;
  /** The type of the stand-in, if it must be imported. */
  readonly type?: string;
  readonly code: string;
  /** What `code` evaluates to, as far as drawing can tell. */
  readonly sample: unknown;
}

export type StubKind = "guard" | "constraint" | "pattern" | "endpoint" | "helper" | "default" | "text" | "note";

export const STUB_FORMS: Readonly<Record<Exclude<StubKind, "text" | "note">, StubForm>> = {
  guard: {
    advice: "Write this guard in place of stub(…), or unwrap its routes. Until then they answer 403.",
    type: "Middleware",
    code: '() => new Response("The guard of this route is not written yet.", { status: 403 })',
    sample: () => undefined,
  },
  constraint: {
    advice: "Write this constraint in place of stub(…). Until then it refuses every request.",
    type: "RequestPredicate",
    code: "() => false",
    sample: () => false,
  },
  pattern: { advice: "Write this RegExp. Until then it matches nothing.", code: "/(?!)/", sample: /(?!)/ },
  endpoint: {
    advice: "Write this endpoint in place of stub(…). Until then it answers 501.",
    type: "Endpoint",
    code: '() => new Response("This endpoint is not written yet.", { status: 501 })',
    sample: () => undefined,
  },
  helper: {
    advice: "Write this URL helper. Until then it throws.",
    code: '(..._args: unknown[]): string => {\n  throw new Error("This URL helper is not written yet.");\n}',
    sample: () => "",
  },
  default: { advice: "Write this default. Until then it is null.", code: "null", sample: null },
};

/** A piece of Ruby that is left for a person to write. A `note` is only a comment, and any other kind a constant. */
export interface Stub extends Excerpt {
  readonly kind: StubKind;
  readonly advice: string;
  /** The words to name its constant by, in snake case. */
  readonly name: string;
  /** The text that a stub of the kind `text` has for now. It is valid in a path, a name and a controller. */
  readonly placeholder: string;
  /** The one verb that a guard refuses, if it does not refuse all. */
  readonly verb?: string | undefined;
}

/** @param name What the Ruby file calls the value, if it has given it a name. */
export function createStub(kind: Exclude<StubKind, "note">, source: Excerpt, name?: string): Stub {
  const advice = kind === "text" ? "Write this text. Until then it is a placeholder." : STUB_FORMS[kind].advice;
  const isFunction = /^(->|(lambda|proc|Proc|redirect)\b)/.test(source.ruby);
  const words = wordsOf(name ?? (isFunction ? "" : source.ruby)) || `${kind}_on_line_${source.line}`;
  return { ...source, kind, advice, name: words, placeholder: `todo_${words}` };
}

export function createNote(source: Excerpt, advice = "This needs the application, and draws nothing here."): Stub {
  return { ...source, kind: "note", advice, name: "", placeholder: "" };
}

/** The first few words of some Ruby, up to any block in it. */
function wordsOf(ruby: string): string {
  const [start = ""] = ruby.slice(0, 200).split(/->|\{|\b(?:lambda|proc|do)\b/, 1);
  const words = underscore(start).match(/[a-z][a-z\d]*/g) ?? [];
  return words
    .filter((word) => word !== "new")
    .slice(0, 5)
    .join("_");
}
