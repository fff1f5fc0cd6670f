import * as ruby from "@ruby/prism/src/nodes.js";
import { doubtLaterRoutes, store } from "../evaluate/changes.ts";
import { type Context, closureOf, forTest, globalName, type Slot, statementsOf, unknown } from "../evaluate/context.ts";
import { evaluate } from "../evaluate/evaluate.ts";
import type { Body } from "../statements.ts";
import { isKnown } from "../values.ts";
import { isRoutingMethod } from "./routing-calls.ts";

/** Records an assignment or a `def`. Gives `undefined` for any other statement. */
export function translateAssignment(node: ruby.Node, context: Context, isDefault = false): Body | undefined {
  if (node instanceof ruby.DefNode && (!node.receiver || node.receiver instanceof ruby.SelfNode)) {
    const method = { ...unknown(node, context), closure: closureOf(node, context) };
    const { name } = node;
    const code = node.body?.location.slice() ?? "";
    // Before Rails had `draw`, applications wrote their own.
    if (name === "draw" && /^instance_eval\b.*routes.*$/.test(code)) return [];
    store({ scope: context.shared.methods, name }, method, context);
    // Rails' own methods call each other, as `resources` calls `patch`.
    const verb = /^(get|post|put|patch|delete)$/.test(name) ? name : undefined;
    if (!isRoutingMethod(name) && !/\bsuper\b/.test(code)) return [{ kind: "definition", source: method.source }];
    doubtLaterRoutes(method.source, context, verb);
    return [];
  }
  if (node instanceof ruby.UnlessNode && node.predicate instanceof ruby.DefinedNode && !node.elseClause) {
    // `LIMIT = 5 unless defined?(LIMIT)` only spares Ruby a warning when it loads the file again.
    const [write, another] = statementsOf(node.statements);
    const isOwnGuard = write instanceof ruby.ConstantWriteNode && write.name === globalName(node.predicate.value);
    if (!isOwnGuard || another) return undefined;
    return context.shared.constants.has(write.name) ? [] : translateAssignment(write, context, true);
  }

  const slot = slotOf(node, context);
  if (!slot || !("value" in node)) return undefined;
  const isOrWrite = node instanceof ruby.ConstantOrWriteNode;
  if (isOrWrite && slot.scope?.has(slot.name)) return undefined;
  const value = evaluate(node.value as ruby.Node, context);
  const rehearsal = forTest({ ...context, shared: { ...context.shared, changed: new Set() } });
  // The application may have set a constant that is only given a default here.
  const isCopied = isDefault || isOrWrite || (isKnown(value) && !isKnown(evaluate(node.value as ruby.Node, rehearsal)));
  const variable = { name: slot.name, isCopied };
  store(slot, { ...value, variable }, context);
  if (value.kind !== "unknown") return [{ kind: "variable", variable, value }];
  return value.condition ? [] : [{ kind: "definition", source: value.source }];
}

function slotOf(node: ruby.Node, { locals, shared }: Context): Slot | undefined {
  if (node instanceof ruby.LocalVariableWriteNode) return { scope: locals.at(-1 - node.depth), name: node.name };
  const isWrite = /^(Constant(Or)?|InstanceVariable)WriteNode/.test(node.constructor.name) && "name" in node;
  const name = node instanceof ruby.ConstantPathWriteNode ? globalName(node.target) : isWrite && node.name;
  return name ? { scope: shared.constants, name } : undefined;
}
