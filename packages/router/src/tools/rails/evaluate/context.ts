import type { Location } from "@ruby/prism/src/location.js";
import * as ruby from "@ruby/prism/src/nodes.js";
import type { Budget } from "../budget.ts";
import { type Excerpt, excerptOf, type RubyFile } from "../parse.ts";
import type { Binding, Body } from "../statements.ts";
import { createStub, type Stub, type StubKind } from "../stubs.ts";
import {
  type Closure,
  childrenOf,
  getKey,
  type Hash,
  hash,
  isSymbol,
  list,
  NIL,
  toText,
  type Unknown,
  type Value,
  withoutKeys,
} from "../values.ts";

/** Where a variable, a constant or a method is kept. */
export interface Slot {
  readonly scope: Map<string, Value> | undefined;
  readonly name: string;
}

/** What all the files of one import share. */
export interface Shared {
  readonly budget: Budget;
  readonly constants: Map<string, Value>;
  readonly methods: Map<string, Value>;
  /** For each block around that Ruby may or may not run, what it has assigned. */
  readonly tentative: Slot[][];
  /** The objects that may no longer hold what is known of them. */
  readonly changed: Set<object | undefined>;
  /** Guards for Ruby that may have changed how every later route is drawn. */
  readonly doubts: Stub[];
  /** The routing calls around, the outermost first. */
  readonly enclosing: {
    readonly paths: string;
    readonly names: readonly string[];
    readonly unsure: string[];
    /** Set on a scope with `as: ""`. */
    readonly emptyPrefix?: { addsUnderscore: boolean } | undefined;
  }[];
  /** The concerns that are written out at each use. */
  readonly inlineConcerns: Map<string, (options: Value) => Body>;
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
  const { locals, options } = node instanceof ruby.DefNode ? { locals: [], options: hash([]) } : context;
  return { parameters, body, file: context.file, locals, options, span: [location.startOffset, location.endOffset()] };
}

/** The statements of a body, which Prism wraps in one node. */
export function statementsOf(body: ruby.Node | null): readonly ruby.Node[] {
  if (body instanceof ruby.StatementsNode) return body.body;
  return body ? [body] : [];
}

/** The name of a constant or an instance variable, which all blocks and files share. */
export function globalName(node: ruby.Node | null): string | undefined {
  if (node instanceof ruby.ConstantReadNode || node instanceof ruby.InstanceVariableReadNode) return node.name;
  return node instanceof ruby.ConstantPathNode ? node.location.slice().replace(/^::/, "") : undefined;
}

/** The local variable that holds a method's block, for `yield`. */
export const BLOCK = "&";

export const blockOf = ({ locals }: Context): Value | undefined => locals[0]?.get(BLOCK);

function parametersOf({ parameters }: Closure): ruby.ParametersNode | null {
  if (parameters instanceof ruby.BlockParametersNode) return parameters.parameters;
  return parameters instanceof ruby.ParametersNode ? parameters : null;
}

/** The parameters that take arguments by position: names, or nodes for those that have more to them. */
export function positionalsOf(closure: Closure): readonly (string | ruby.Node)[] {
  const { parameters } = closure;
  if (parameters instanceof ruby.ItParametersNode) return ["it"];
  if (parameters instanceof ruby.NumberedParametersNode) {
    return Array.from({ length: parameters.maximum }, (_, index) => `_${index + 1}`);
  }
  const { requireds = [], optionals = [] } = parametersOf(closure) ?? {};
  return [...requireds.map((node) => (node instanceof ruby.RequiredParameterNode ? node.name : node)), ...optionals];
}

/** The arguments of a block that is handed one item: a list is spread if the block takes several. */
export function spreadItem(item: Value, closure: Closure): readonly Value[] {
  const spreads = positionalsOf(closure).length + (parametersOf(closure)?.rest ? 1 : 0) > 1;
  if (spreads && item.kind === "unknown")
    return [{ ...item, source: { ...item.source, ruby: `*${item.source.ruby}` } }];
  return spreads && item.kind === "list" && !item.isRange ? item.items : [item];
}

/** Whether an argument stands for any number of them, as `*list` does. */
export const isSpread = (value: Value): boolean => value.kind === "unknown" && /^(\*|\.{3})/.test(value.source.ruby);

/** The context inside a closure, and its positional parameters. One that cannot be told for sure stays unknown. */
export function enterClosure(
  closure: Closure,
  given: readonly Value[],
  outer: Context,
  evaluate: (node: ruby.Node, context: Context) => Value,
  block?: Value,
): { readonly context: Context; readonly bindings: readonly Binding[] } {
  const locals = new Map<string, Value>();
  const context = { ...outer, file: closure.file, options: closure.options, locals: [...closure.locals, locals] };
  const bindings: Binding[] = [];

  function bind(target: string | ruby.Node, value: Value | undefined): void {
    if (typeof target === "string") {
      const variable = { name: target };
      bindings.push({ variable, value: value ?? NIL });
      locals.set(target, { ...(value ?? NIL), variable });
    } else if (target instanceof ruby.RequiredParameterNode) bind(target.name, value);
    else if (target instanceof ruby.OptionalParameterNode) bind(target.name, value ?? evaluate(target.value, context));
    else if (target instanceof ruby.MultiTargetNode && value?.kind === "list") {
      for (const [index, inner] of target.lefts.entries()) bind(inner, value.items[index]);
    }
  }

  const { keywords = [], keywordRest, rest, posts = [], block: blockParameter } = parametersOf(closure) ?? {};
  if (block) locals.set(BLOCK, block);
  if (block && blockParameter instanceof ruby.BlockParameterNode) locals.set(blockParameter.name ?? BLOCK, block);
  const last = given.at(-1);
  const named = (keywords.length > 0 || keywordRest) && last?.kind === "hash" ? last : undefined;
  const args = named ? given.slice(0, -1) : given;
  if (posts.length > 0 || args.some(isSpread) || named?.entries.some(({ key }) => !isSymbol(key))) {
    return { context, bindings };
  }
  const positionals = positionalsOf(closure);
  for (const [index, target] of positionals.entries()) bind(target, args[index]);
  if (rest instanceof ruby.RestParameterNode && rest.name) locals.set(rest.name, list(args.slice(positionals.length)));
  for (const keyword of keywords) {
    const isOptional = keyword instanceof ruby.OptionalKeywordParameterNode;
    if (!(isOptional || keyword instanceof ruby.RequiredKeywordParameterNode)) continue;
    const value = (named && getKey(named, keyword.name)) ?? (isOptional ? evaluate(keyword.value, context) : NIL);
    locals.set(keyword.name, value);
  }
  if (keywordRest instanceof ruby.KeywordRestParameterNode && keywordRest.name) {
    const names = keywords.map((keyword) => ("name" in keyword ? String(keyword.name) : ""));
    locals.set(keywordRest.name, withoutKeys(named ?? hash([]), ...names));
  }
  return { context, bindings };
}
