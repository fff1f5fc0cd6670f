import type { Location } from "@ruby/prism/src/location.js";
import * as ruby from "@ruby/prism/src/nodes.js";
import type { Budget } from "../budget.ts";
import { type Excerpt, excerptOf, type RubyFile } from "../parse.ts";
import { createStub, type Stub, type StubKind } from "../stubs.ts";
import { type Closure, childrenOf, type Hash, toText, type Unknown, type Value } from "../values.ts";

/** What all the files of one import share. */
export interface Shared {
  readonly budget: Budget;
  readonly constants: Map<string, Value>;
  readonly methods: Map<string, Unknown>;
  /** The concerns that read their options, and so are written out at each use. */
  readonly inlineConcerns: Map<string, Closure>;
  /** The actions that `path_names` may have given another path. */
  readonly renamedActions: Set<string>;
  /** The definitions that are written out or quoted where they are used. */
  readonly shown: Set<Excerpt>;
  /** The comments that have been written so far, once for each time. */
  readonly writtenComments: Location[];
  /** The file of `draw :name`, if there is one. */
  readonly loadDrawn: (name: string) => RubyFile | undefined;
  /** The value of a constant or a class method that the application spells out in another file. */
  readonly readApplication: (name: string, context: Context) => Value | undefined;
}

/** Where in the Ruby the translation has got to. */
export interface Context {
  readonly shared: Shared;
  readonly file: RubyFile;
  /** The local variables of each block around, the innermost last. */
  readonly locals: readonly Map<string, Value>[];
  /** What `with_options` adds to each call. */
  readonly options: Hash;
  /** The names of the files that are being drawn, the main one first. */
  readonly openFiles: readonly string[];
  /** In a file of the application, the full names of the classes around, the innermost first. */
  readonly nesting?: readonly string[];
  readonly isTest?: boolean;
}

/** The context of a test. It reads nothing from the application, as a value changed there later could open a route. */
export const forTest = (context: Context): Context => ({ ...context, isTest: true });

export const sourceOf = (node: ruby.Node, { file }: Context): Excerpt => excerptOf(file, node.location);

export const unknown = (node: ruby.Node, context: Context): Unknown => ({
  kind: "unknown",
  source: sourceOf(node, context),
});

export function spend(steps: number, node: ruby.Node, context: Context): void {
  context.shared.budget.spendSteps(steps, () => sourceOf(node, context));
}

/** Roughly the work of going through a value. Each use of a variable costs this, so none can double without end. */
export function sizeOf(value: Value): number {
  const own = 1 + Math.floor((toText(value)?.length ?? 0) / 64);
  return childrenOf(value).reduce((sum, child) => sum + sizeOf(child), own);
}

/** A stub for a value. It quotes the value's own Ruby if that is known, and else `fallback`. */
export function stubFor(kind: Exclude<StubKind, "note">, value: Value, fallback: Excerpt, context: Context): Stub {
  const source = value.kind === "unknown" ? value.source : fallback;
  context.shared.shown.add(source);
  return createStub(kind, source, value.variable?.name);
}

export function closureOf(node: ruby.BlockNode | ruby.LambdaNode | ruby.DefNode, context: Context): Closure {
  const { parameters, body, location } = node;
  const locals = node instanceof ruby.DefNode ? [] : context.locals;
  return { parameters, body, file: context.file, locals, span: [location.startOffset, location.endOffset()] };
}

/** The statements of a body, which Prism wraps in one node. */
export function statementsOf(body: ruby.Node | null): readonly ruby.Node[] {
  if (body instanceof ruby.StatementsNode) return body.body;
  return body ? [body] : [];
}

/** Runs code that Ruby may or may not run. Whatever it assigns is not known afterwards. */
export function tentatively<T>(source: Excerpt, context: Context, run: () => T): T {
  const scopes = [...context.locals, context.shared.constants].map((scope) => [scope, new Map(scope)] as const);
  const result = run();
  for (const [scope, before] of scopes) {
    for (const [name, value] of scope) {
      if (before.get(name) !== value) scope.set(name, { kind: "unknown", source, variable: { name } });
    }
  }
  return result;
}
