import * as ruby from "@ruby/prism/src/nodes.js";
import { quote } from "../../codegen/syntax.ts";
import { store, tentatively } from "../evaluate/changes.ts";
import {
  type Context,
  closureOf,
  enterClosure,
  forTest,
  positionalsOf,
  sourceOf,
  spend,
  spreadItem,
  statementsOf,
} from "../evaluate/context.ts";
import { isOneOf, not, unusualModes } from "../evaluate/environment.ts";
import { countUp, evaluate, evaluateAll, truthOf } from "../evaluate/evaluate.ts";
import type { Excerpt } from "../parse.ts";
import { type Body, hasCalls, type Loop, refuseRequests } from "../statements.ts";
import { createNote, createStub } from "../stubs.ts";
import { type Closure, type Condition, identity, isAtom, list, NIL, numberOf, scalar, type Value } from "../values.ts";

/** Translates the statements of a body, with the comments that lie between two offsets. */
export type TranslateBody = (
  nodes: readonly ruby.Node[],
  span: readonly [start: number, end: number],
  context: Context,
) => Body;

/** The test of an `if`, an `unless` or a `when`. */
export interface Test {
  readonly truth: boolean | Condition | undefined;
  /** The Ruby to quote if only the application can answer. */
  readonly source: Excerpt;
}

export function readTest(node: ruby.IfNode | ruby.UnlessNode, context: Context): Test {
  const truth = truthOf(evaluate(node.predicate, forTest(context)));
  const predicate = sourceOf(node.predicate, context);
  const test = { truth, source: { ...predicate, ruby: `if ${predicate.ruby}` } };
  return node instanceof ruby.IfNode ? test : negate(test);
}

export function negate({ truth, source }: Test): Test {
  const { ruby: code } = source;
  const opposite = code.startsWith("if ") ? code.replace("if", "unless") : code.replace("unless", "if");
  return { truth: typeof truth === "boolean" ? !truth : truth && not(truth), source: { ...source, ruby: opposite } };
}

/**
 * Translates a choice between two bodies. If only the application can make it, both are drawn, each behind a guard.
 * Gives `undefined` for an open choice that draws nothing either way.
 */
export function choose(test: Test, yes: () => Body, no: () => Body, context: Context): Body | undefined {
  const { truth, source } = test;
  if (typeof truth === "boolean") return truth ? yes() : no();
  const body = tentatively(source, context, yes);
  const otherwise = tentatively(source, context, no);
  if (!hasCalls(body) && !hasCalls(otherwise)) return undefined;
  if (truth) return [...noteUnusualModes(truth, source), { kind: "branch", condition: truth, body, otherwise }];
  const guarded = (inner: Body, when: Test): Body =>
    hasCalls(inner) ? [refuseRequests(createStub("guard", when.source), inner)] : inner;
  return [...guarded(body, test), ...guarded(otherwise, negate(test))];
}

function noteUnusualModes(condition: Condition, source: Excerpt): Body {
  const modes = unusualModes(condition).map(quote).join(" or ");
  if (!modes) return [];
  const advice = `Node apps rarely set NODE_ENV to ${modes}. If yours does not, test another variable.`;
  return [{ kind: "note", stub: createNote(source, advice) }];
}

/** Translates what Ruby may run in part, or not at all, and guards its routes. */
export function guardTentatively(source: Excerpt, context: Context, translate: () => Body): Body {
  const body = tentatively(source, context, translate);
  return hasCalls(body) ? [refuseRequests(createStub("guard", source, ""), body)] : body;
}

export function translateIf(
  node: ruby.IfNode | ruby.UnlessNode,
  context: Context,
  translateBody: TranslateBody,
): Body | undefined {
  const alternative = node instanceof ruby.IfNode ? node.subsequent : node.elseClause;
  const end = node.location.endOffset();
  const middle = alternative?.location.startOffset ?? end;
  const others = statementsOf(alternative instanceof ruby.ElseNode ? alternative.statements : alternative);
  return choose(
    readTest(node, context),
    () => translateBody(statementsOf(node.statements), [node.location.startOffset, middle], context),
    () => translateBody(others, [middle, end], context),
    context,
  );
}

export function translateCase(node: ruby.CaseNode, context: Context, translateBody: TranslateBody): Body | undefined {
  const subject = node.predicate && evaluate(node.predicate, forTest(context));
  const clauses = [...node.conditions, ...(node.elseClause ? [node.elseClause] : [])];

  function from(index: number): Body | undefined {
    const clause = clauses[index];
    if (!(clause instanceof ruby.WhenNode || clause instanceof ruby.ElseNode)) return [];
    const end = clauses[index + 1]?.location.startOffset ?? node.location.endOffset();
    const body = (): Body =>
      translateBody(statementsOf(clause.statements), [clause.location.startOffset, end], context);
    if (clause instanceof ruby.ElseNode) return body();
    const tests = clause.conditions.map((condition) => sourceOf(condition, context).ruby).join(", ");
    const prefix = node.predicate ? `${sourceOf(node.predicate, context).ruby} is ` : "";
    const source = { ...sourceOf(clause, context), ruby: `if ${prefix}${tests}` };
    const truth = matches(subject, evaluateAll(clause.conditions, forTest(context)));
    return choose({ truth, source }, body, () => from(index + 1) ?? translateRest(index + 1), context);
  }

  /** Clauses that draw nothing may still hold something that must not go unmentioned. */
  const translateRest = (index: number): Body =>
    translateBody(clauses.slice(index), [node.location.endOffset(), node.location.endOffset()], context);

  return from(0);
}

function matches(subject: Value | null, candidates: readonly Value[]): Test["truth"] {
  const [only, second] = candidates;
  if (!subject) return only && !second ? truthOf(only) : undefined;
  if (subject.kind === "unknown") return subject.setting ? isOneOf(subject.setting, candidates) : undefined;
  if (![subject, ...candidates].every(isAtom)) return undefined;
  return candidates.some((candidate) => identity(candidate) === identity(subject));
}

/** Runs a loop over a list that the file spells out, or gives `undefined` if the call is no such loop. */
export function translateLoop(node: ruby.CallNode, context: Context, translateBody: TranslateBody): Body | undefined {
  if (!(node.block instanceof ruby.BlockNode)) return undefined;
  const closure = closureOf(node.block, context);
  const items = itemsToLoopOver(node, closure, context);
  if (items?.kind !== "list") return undefined;
  const passes = items.items.map((item) => {
    spend(1, node, context);
    const inner = enterClosure(closure, spreadItem(item, closure), context, evaluate);
    return { bindings: inner.bindings, body: translateBody(statementsOf(closure.body), closure.span, inner.context) };
  });
  const [parameter, another] = positionalsOf(closure);
  return settleLoop(
    { kind: "loop", list: typeof parameter === "string" && !another ? items : undefined, passes },
    node,
    context,
  );
}

/** A loop that changes what it runs over may end early, so it is guarded. */
function settleLoop(loop: Loop, node: ruby.CallNode | ruby.ForNode, context: Context): Body {
  const subject = node instanceof ruby.ForNode ? node.collection : node.receiver;
  if (!subject || evaluate(subject, context).kind !== "unknown") return [loop];
  return [refuseRequests(createStub("guard", sourceOf(subject, context)), [loop])];
}

/** What a method such as `each` hands to its block, pass by pass. */
function itemsToLoopOver(node: ruby.CallNode, closure: Closure, context: Context): Value | undefined {
  const { name, receiver } = node;
  if (!receiver || !/^(each(_\w+)?|map|times)$/.test(name)) return undefined;
  const subject = evaluate(receiver, context);
  const number = numberOf(subject);
  if (number !== undefined && name === "times") return countUp(0, number - 1, node, context);

  let items = subject;
  if (subject.kind === "hash" && subject.entries.every(({ key }) => key)) {
    if (name === "each_key") return list(subject.entries.map(({ key }) => key ?? NIL));
    if (name === "each_value") return list(subject.entries.map(({ value }) => value));
    items = list(subject.entries.map(({ key, value }) => list([key ?? NIL, value])));
  }
  if (items.kind !== "list" || name !== "each_with_index")
    return /^(each|each_pair|map)$/.test(name) ? items : undefined;
  // A block of one parameter takes the item alone.
  return positionalsOf(closure).length < 2
    ? items
    : list(items.items.map((item, index) => list([item, scalar(index)])));
}

/** Runs `for item in list`, whose variable lives on in the enclosing block. */
export function translateFor(node: ruby.ForNode, context: Context, translateBody: TranslateBody): Body | undefined {
  const { index, location } = node;
  const items = evaluate(node.collection, context);
  if (items.kind !== "list" || !(index instanceof ruby.LocalVariableTargetNode)) return undefined;
  const passes = items.items.map((value) => {
    const variable = { name: index.name };
    store({ scope: context.locals.at(-1 - index.depth), name: index.name }, { ...value, variable }, context);
    const body = translateBody(statementsOf(node.statements), [location.startOffset, location.endOffset()], context);
    return { bindings: [{ variable, value }], body };
  });
  return settleLoop({ kind: "loop", list: items, passes }, node, context);
}
