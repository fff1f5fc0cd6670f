import type { Mapper } from "../../dsl/mapper.ts";
import type { Excerpt } from "./parse.ts";
import type { Stub } from "./stubs.ts";
import { type Condition, type Hash, hash, type Value, type Variable } from "./values.ts";

/** One call of a routing method, in Switchyard's spelling: `r.method(...operands, options, block)`. */
export interface Call {
  readonly kind: "call";
  readonly method: keyof Mapper;
  readonly operands: readonly Value[];
  readonly options: Hash;
  readonly body?: Body | undefined;
  readonly source: Excerpt;
}

export interface Binding {
  readonly variable: Variable;
  readonly value: Value;
}

/** One run of a loop's block. */
export interface Pass {
  readonly bindings: readonly Binding[];
  readonly body: Body;
}

/** A loop, run to its end. The printer makes it a loop again if all its passes read the same. */
export interface Loop {
  readonly kind: "loop";
  /** The list, if each pass takes one item of it as it is. */
  readonly list: Value | undefined;
  readonly passes: readonly Pass[];
}

export interface Branch {
  readonly kind: "branch";
  readonly condition: Condition;
  readonly body: Body;
  readonly otherwise: Body;
}

/** A line or a block of the file to write. */
export type Statement =
  | Call
  | Loop
  | Branch
  | (Binding & { readonly kind: "variable" })
  /** The routes of another file. */
  | { readonly kind: "draw"; readonly name: string; readonly file: string; readonly body: Body }
  | { readonly kind: "note"; readonly stub: Stub }
  /** A lambda, a method or an unknown value. It becomes a note unless it was written out or stubbed where it is used. */
  | { readonly kind: "definition"; readonly source: Excerpt }
  | { readonly kind: "comment"; readonly text: string; readonly endsLine?: boolean }
  | { readonly kind: "blank" }
  /** Defaults for every generated URL, which become a setting of `drawRoutes`. */
  | { readonly kind: "urlOptions"; readonly options: Hash; readonly source: Excerpt }
  /** Where a `routes.draw` block begins. */
  | { readonly kind: "header" };

export type Body = readonly Statement[];

/** Puts statements behind a stub that refuses requests: a guard, or a request constraint. */
export function refuseRequests(stub: Stub, body: Body): Call {
  const method = stub.kind === "constraint" ? "constraints" : "use";
  return { kind: "call", method, operands: [{ kind: "stub", stub }], options: hash([]), body, source: stub };
}

/** The bodies directly inside a statement. */
function bodiesOf(statement: Statement): readonly Body[] {
  if (statement.kind === "loop") return statement.passes.map((pass) => pass.body);
  if (statement.kind === "branch") return [statement.body, statement.otherwise];
  return "body" in statement && statement.body ? [statement.body] : [];
}

/** The statements of a body at every depth. */
export function* walk(body: Body): Generator<Statement> {
  for (const statement of body) {
    yield statement;
    for (const inner of bodiesOf(statement)) yield* walk(inner);
  }
}

export function hasCalls(body: Body): boolean {
  return body.some((statement) => statement.kind === "call" || bodiesOf(statement).some(hasCalls));
}

/** A copy of a body in which `replace` has had its say on each statement. It gets a copy whose inside is done. */
export function rewrite(body: Body, replace: (copy: Statement, original: Statement) => Body): Body {
  const inside = (inner: Body): Body => rewrite(inner, replace);
  function copy(statement: Statement): Statement {
    if (statement.kind === "loop") {
      return { ...statement, passes: statement.passes.map((pass) => ({ ...pass, body: inside(pass.body) })) };
    }
    if (statement.kind === "branch") {
      return { ...statement, body: inside(statement.body), otherwise: inside(statement.otherwise) };
    }
    return "body" in statement && statement.body ? { ...statement, body: inside(statement.body) } : statement;
  }
  return body.flatMap((statement) => replace(copy(statement), statement));
}
