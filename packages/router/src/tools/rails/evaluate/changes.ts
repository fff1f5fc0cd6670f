import * as ruby from "@ruby/prism/src/nodes.js";
import type { Excerpt } from "../parse.ts";
import { createStub } from "../stubs.ts";
import { childrenOf, type Value } from "../values.ts";
import { BLOCK, type Context, globalName, type Slot, sourceOf } from "./context.ts";

/** The methods that change their receiver. */
export const CHANGING_METHOD: RegExp =
  /^(<<|\[\]=|push|append|prepend|unshift|insert|concat|delete\w*|keep_if|fill|shift|pop|clear|replace|update|store|\w+!)$/;

/** Ruby that reaches into the mapper, the table, the environment or the variables of the file. */
const TAMPERING = [
  /^(alias|undef|class << self)\b|@(scope|set)\b/,
  /\b(singleton_class|define_singleton_method|instance_variable_set|binding|eval|default_scope)\b|routes\.clear!/,
  /\b(ENV\[.*\]|Rails\.env) *\|*=[^=~>]|\bENV\.(delete|store|update|merge!|replace|clear)/,
];

/** Guards every route from here on, or those of one verb. */
export function doubtLaterRoutes(source: Excerpt, { shared }: Context, verb?: string): void {
  if (shared.doubts.some((doubt) => !doubt.verb || doubt.verb === verb)) return;
  shared.doubts.push({ ...createStub("guard", source, verb ? `without_${verb}` : ""), verb });
}

export function store(slot: Slot, value: Value, { shared }: Context): void {
  slot.scope?.set(slot.name, value);
  shared.tentative.at(-1)?.push(slot);
}

const forget = (slot: Slot, source: Excerpt, context: Context): void =>
  store(slot, { kind: "unknown", source, variable: { name: slot.name } }, context);

/** Runs code that Ruby may or may not run. Whatever it assigns is not known afterwards. */
export function tentatively<T>(source: Excerpt, context: Context, run: () => T): T {
  context.shared.tentative.push([]);
  const result = run();
  for (const slot of context.shared.tentative.pop() ?? []) forget(slot, source, context);
  return result;
}

export const hasChanged = (value: Value, context: Context): boolean =>
  (value.object !== undefined && context.shared.changed.has(value.object)) ||
  (value.kind !== "text" && childrenOf(value).some((child) => hasChanged(child, context)));

/**
 * Forgets all that Ruby which is not followed could change: the variables that it assigns and the lists and hashes
 * that it names, also in the lambdas and methods that it names. Texts go too if it calls a method that changes one.
 */
export function forgetChanges(root: ruby.Node, context: Context): void {
  const { constants, methods, changed } = context.shared;
  const source = sourceOf(root, context);
  const reached = new Set<Value>();
  let editsTexts = false;

  function reach(value: Value | undefined): void {
    if (!value || reached.has(value)) return;
    reached.add(value);
    if (value.kind !== "text") childrenOf(value).forEach(reach);
    if (value.kind === "unknown" && value.closure?.body) visit(value.closure.body, value.closure.locals);
  }
  function visit(node: ruby.Node, locals: Context["locals"]): void {
    const isCall = node instanceof ruby.CallNode;
    const isWrite = /(Write|Target)Node$/.test(node.constructor.name);
    const word = node instanceof ruby.SymbolNode ? node.unescaped.value : "name" in node && String(node.name);
    const name = node instanceof ruby.YieldNode ? BLOCK : (globalName("target" in node ? node.target : node) ?? word);
    editsTexts ||= CHANGING_METHOD.test(word || "");
    const isVariable = !(isCall || node instanceof ruby.SymbolNode || node instanceof ruby.DefNode);
    const scopes = isVariable ? [...locals, constants] : [methods];
    for (const scope of scopes) {
      if (!name || !scope.has(name)) continue;
      reach(scope.get(name));
      if (isWrite) forget({ scope, name }, source, context);
    }
    // A predicate such as `list.empty?` neither changes the list nor gives it to other code.
    const isPredicate = isCall && node.receiver && !node.block && /\?$|^[=!]=$/.test(node.name);
    const inside =
      isPredicate && node.receiver ? [node.receiver, ...(node.arguments_?.arguments_ ?? [])] : node.compactChildNodes();
    for (const child of inside) if (!(isPredicate && /ReadNode$/.test(child.constructor.name))) visit(child, locals);
  }

  visit(root, context.locals);
  for (const value of reached) if (value.kind !== "text" || editsTexts) changed.add(value.object);
  const isClass = root instanceof ruby.ClassNode || root instanceof ruby.ModuleNode;
  const tampers = !isClass && TAMPERING.some((pattern) => pattern.test(source.ruby));
  // Before Rails had `draw`, applications added it to the mapper.
  if (tampers || /Routing::Mapper\b(?!\s+def draw\b)/.test(source.ruby)) doubtLaterRoutes(source, context);
}
