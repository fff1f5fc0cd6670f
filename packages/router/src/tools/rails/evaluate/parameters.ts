import * as ruby from "@ruby/prism/src/nodes.js";
import type { Binding } from "../statements.ts";
import { type Closure, getKey, hash, list, NIL, type Value } from "../values.ts";
import type { Context } from "./context.ts";

export interface Entered {
  readonly context: Context;
  /** The parameters that were given by position. */
  readonly bindings: readonly Binding[];
}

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
  return item.kind === "list" && positionalsOf(closure).length > 1 ? item.items : [item];
}

/** The context inside a closure that is called with some arguments. A parameter of a rarer form stays unknown. */
export function enterClosure(
  closure: Closure,
  given: readonly Value[],
  outer: Context,
  evaluate: (node: ruby.Node, context: Context) => Value,
): Entered {
  const locals = new Map<string, Value>();
  const context = { ...outer, file: closure.file, locals: [...closure.locals, locals] };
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

  const { keywords = [], keywordRest, rest, posts = [] } = parametersOf(closure) ?? {};
  const last = given.at(-1);
  const named = (keywords.length > 0 || keywordRest) && last?.kind === "hash" ? last : undefined;
  const args = named ? given.slice(0, -1) : given;
  const positionals = positionalsOf(closure);
  for (const [index, target] of positionals.entries()) bind(target, args[index]);
  if (rest instanceof ruby.RestParameterNode && rest.name && posts.length === 0) {
    locals.set(rest.name, list(args.slice(positionals.length)));
  }
  for (const keyword of keywords) {
    const isOptional = keyword instanceof ruby.OptionalKeywordParameterNode;
    if (!(isOptional || keyword instanceof ruby.RequiredKeywordParameterNode)) continue;
    const value = (named && getKey(named, keyword.name)) ?? (isOptional ? evaluate(keyword.value, context) : NIL);
    locals.set(keyword.name, value);
  }
  if (keywordRest instanceof ruby.KeywordRestParameterNode && keywordRest.name) {
    const others = named?.entries.filter(
      ({ key }) => !keywords.some((keyword) => "name" in keyword && key?.kind === "text" && keyword.name === key.text),
    );
    locals.set(keywordRest.name, hash(others ?? []));
  }
  return { context, bindings };
}
