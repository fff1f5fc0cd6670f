import * as ruby from "@ruby/prism/src/nodes.js";
import { type Context, closureOf, forTest, sourceOf, statementsOf, unknown } from "../evaluate/context.ts";
import { evaluate, evaluateAll, globalName, truthOf } from "../evaluate/evaluate.ts";
import { CHANGING_METHOD, callMethod } from "../evaluate/methods.ts";
import type { Body } from "../statements.ts";
import { createNote } from "../stubs.ts";
import { hash, isKnown, list, type Value } from "../values.ts";
import { isRoutingMethod } from "./routing-calls.ts";

const REDEFINED = "The routes are drawn without this change to a routing method, which `resources` may call too.";

/** Where a variable or a constant is kept. */
interface Slot {
  readonly scope: Map<string, Value> | undefined;
  readonly name: string;
}

/** Records an assignment, a change to a list or a hash, or a `def`. Gives `undefined` for any other statement. */
export function translateAssignment(node: ruby.Node, context: Context): Body | undefined {
  if (node instanceof ruby.DefNode && !node.receiver) {
    const method = { ...unknown(node, context), closure: closureOf(node, context) };
    context.shared.methods.set(node.name, method);
    if (isRoutingMethod(node.name)) return [{ kind: "note", stub: createNote(method.source, REDEFINED) }];
    return [{ kind: "definition", source: method.source }];
  }
  if (node instanceof ruby.UnlessNode && node.predicate instanceof ruby.DefinedNode && !node.elseClause) {
    // `LIMIT = 5 unless defined?(LIMIT)` only spares Ruby a warning when it loads the file again.
    const [write, another] = statementsOf(node.statements);
    const isOwnGuard = write instanceof ruby.ConstantWriteNode && write.name === globalName(node.predicate.value);
    if (!isOwnGuard || another) return undefined;
    return context.shared.constants.has(write.name) ? [] : translateAssignment(write, context);
  }
  if (node instanceof ruby.CallNode) return translateChange(node, context);

  const slot = slotOf(node, context);
  if (!slot || !("value" in node)) return undefined;
  const old = slot.scope?.get(slot.name);
  const given = evaluate(node.value as ruby.Node, context);
  if (node instanceof ruby.LocalVariableOperatorWriteNode) {
    return assign(slot, (old && callMethod(old, node.binaryOperator, [given])) ?? unknown(node, context));
  }
  if (old && (node instanceof ruby.LocalVariableOrWriteNode || node instanceof ruby.ConstantOrWriteNode)) {
    if (truthOf(old) === true) return [];
    if (truthOf(old) !== false) return assign(slot, unknown(node, context));
  }
  const isCopied = isKnown(given) && !isKnown(evaluate(node.value as ruby.Node, forTest(context)));
  return assign(slot, given, isCopied);
}

function slotOf(node: ruby.Node | null, { locals, shared }: Context): Slot | undefined {
  if (
    node instanceof ruby.LocalVariableReadNode ||
    node instanceof ruby.LocalVariableWriteNode ||
    node instanceof ruby.LocalVariableOrWriteNode ||
    node instanceof ruby.LocalVariableOperatorWriteNode
  ) {
    return { scope: locals.at(-1 - node.depth), name: node.name };
  }
  const isWrite =
    node instanceof ruby.ConstantWriteNode ||
    node instanceof ruby.ConstantOrWriteNode ||
    node instanceof ruby.InstanceVariableWriteNode;
  const name = isWrite ? node.name : globalName(node instanceof ruby.ConstantPathWriteNode ? node.target : node);
  return name === undefined ? undefined : { scope: shared.constants, name };
}

function assign({ scope, name }: Slot, value: Value, isCopied = false): Body {
  const variable = { name, isCopied };
  scope?.set(name, { ...value, variable });
  if (value.kind !== "unknown") return [{ kind: "variable", variable, value }];
  return value.condition ? [] : [{ kind: "definition", source: value.source }];
}

/** `list << item`, `hash[key] = value` and their kin, as the assignment of a changed copy. */
function translateChange(node: ruby.CallNode, context: Context): Body | undefined {
  const slot = slotOf(node.receiver, context);
  const old = slot?.scope?.get(slot.name);
  if (!slot || !old || node.block) return undefined;
  const args = evaluateAll(node.arguments_?.arguments_, context);
  const [first, second] = args;
  if (old.kind === "list" && (node.name === "<<" || node.name === "push")) {
    return assign(slot, list([...old.items, ...args]));
  }
  if (old.kind === "hash" && node.name === "[]=" && second) {
    return assign(slot, hash([...old.entries, { key: first, value: second }]));
  }
  const merged = node.name === "merge!" ? callMethod(old, "merge", args) : undefined;
  return merged && assign(slot, merged);
}

/** Forgets the variables that a statement may have changed, when the statement itself could not be followed. */
export function forgetChanges(statement: ruby.Node, context: Context): void {
  const source = sourceOf(statement, context);
  function forget(name: string): void {
    for (const scope of [...context.locals, context.shared.constants]) {
      if (scope.has(name)) scope.set(name, { kind: "unknown", source, variable: { name } });
    }
  }
  function visit(node: ruby.Node): void {
    const name = changedName(node, node === statement);
    if (name !== undefined) forget(name);
    for (const child of node.compactChildNodes()) visit(child);
  }
  visit(statement);
}

/** The variable that a node assigns or changes. A call that stands as a statement is taken to be made for its effect. */
function changedName(node: ruby.Node, isStatement: boolean): string | undefined {
  const isCall = node instanceof ruby.CallNode;
  const changes = isCall
    ? isStatement || CHANGING_METHOD.test(node.name)
    : /(Write|Target)Node$/.test(node.constructor.name);
  if (!changes) return undefined;
  // `options[:a][:b] = 1` changes `options`.
  let target: ruby.Node | null = node;
  while (target && "receiver" in target) target = target.receiver;
  return target && "name" in target ? (target.name ?? undefined) : undefined;
}
