import * as ruby from "@ruby/prism/src/nodes.js";
import {
  type Condition,
  type HashPair,
  hash,
  interpolate,
  isAtom,
  isKnown,
  isNil,
  isTruthy,
  list,
  NIL,
  numberOf,
  scalar,
  symbol,
  text,
  toText,
  type Value,
} from "../values.ts";
import { forgetChanges, hasChanged } from "./changes.ts";
import {
  blockOf,
  type Context,
  closureOf,
  enterClosure,
  forTest,
  globalName,
  isSpread,
  sizeOf,
  sourceOf,
  spend,
  spreadItem,
  statementsOf,
  stubFor,
  unknown,
} from "./context.ts";
import { both, either, environmentTest, isSet, NODE_ENV, not, settingName } from "./environment.ts";
import { callMethod, callRegexpMethod } from "./methods.ts";
import { translateRegExp } from "./regexp.ts";

/** What an expression stands for, as far as the file alone says. No Ruby is run. */
export function evaluate(node: ruby.Node, context: Context): Value {
  const value =
    evaluateLiteral(node, context) ??
    readVariable(node, context) ??
    readApplication(node, context) ??
    evaluateOperation(node, context);
  spend(value ? sizeOf(value) : 1, node, context);
  if (!value) forgetChanges(node, context);
  const isSure = value && !hasChanged(value, context) && !(context.isTest && value.variable?.isCopied);
  return isSure ? value : unknown(node, context);
}

/** Whether a value counts as true: now, when the written file is loaded, or `undefined` if only the application knows. */
export function truthOf(value: Value): boolean | Condition | undefined {
  if (value.kind !== "unknown") return isTruthy(value);
  return value.setting === undefined ? value.condition : isSet(value.setting);
}

/** Evaluates arguments or the items of an array, with each `*list` spread. */
export function evaluateAll(nodes: readonly ruby.Node[] | undefined, context: Context): Value[] {
  return (nodes ?? []).flatMap((node) => {
    if (!(node instanceof ruby.SplatNode && node.expression)) return evaluate(node, context);
    const value = evaluate(node.expression, context);
    if (value.kind === "list") return value.items;
    return isAtom(value) ? [value].filter((item) => !isNil(item)) : unknown(node, context);
  });
}

/** The whole numbers from `first` to `last`. Their cost is counted before they are made. */
export function countUp(first: number, last: number, node: ruby.Node, context: Context): Value {
  const length = Math.max(0, last - first + 1);
  spend(length, node, context);
  return { kind: "list", items: Array.from({ length }, (_, index) => scalar(first + index)), isRange: true };
}

function evaluateLiteral(node: ruby.Node, context: Context): Value | undefined {
  if (node instanceof ruby.StringNode) return node.unescaped.validEncoding ? text(node.unescaped.value) : undefined;
  if (node instanceof ruby.SymbolNode) return symbol(node.unescaped.value);
  if (node instanceof ruby.IntegerNode && Number.isSafeInteger(Number(node.value))) return scalar(Number(node.value));
  if (node instanceof ruby.TrueNode || node instanceof ruby.FalseNode) return scalar(node instanceof ruby.TrueNode);
  if (node instanceof ruby.NilNode) return NIL;
  if (node instanceof ruby.SelfNode) return { kind: "mapper", options: context.options };
  if (node instanceof ruby.LambdaNode) return { ...unknown(node, context), closure: closureOf(node, context) };
  if (node instanceof ruby.ArrayNode) {
    const items = evaluateAll(node.elements, context);
    return items.some(isSpread) ? undefined : list(items);
  }
  if (node instanceof ruby.HashNode || node instanceof ruby.KeywordHashNode) {
    return hash(node.elements.flatMap((element) => evaluatePairs(element, context)));
  }
  if (node instanceof ruby.InterpolatedStringNode || node instanceof ruby.InterpolatedSymbolNode) {
    const parts = node.parts.map((part) => textOrStub(evaluate(part, context), part, context));
    return { ...interpolate(parts), isSymbol: node instanceof ruby.InterpolatedSymbolNode };
  }
  if (node instanceof ruby.RegularExpressionNode || node instanceof ruby.InterpolatedRegularExpressionNode) {
    return evaluateRegExp(node, context);
  }
  if (node instanceof ruby.RangeNode) {
    const [first, last] = [node.left, node.right].map((end) => (end ? numberOf(evaluate(end, context)) : undefined));
    if (first === undefined || last === undefined) return undefined;
    return countUp(first, node.isExcludeEnd() ? last - 1 : last, node, context);
  }
  return undefined;
}

function textOrStub(value: Value, node: ruby.Node, context: Context): Value {
  if (toText(value) !== undefined) return value;
  return { kind: "stub", stub: stubFor("text", value, sourceOf(node, context), context) };
}

function evaluatePairs(node: ruby.Node, context: Context): readonly HashPair[] {
  if (node instanceof ruby.AssocNode)
    return [{ key: evaluate(node.key, context), value: evaluate(node.value, context) }];
  const value = evaluate((node instanceof ruby.AssocSplatNode && node.value) || node, context);
  return value.kind === "hash" ? value.entries : [{ key: undefined, value }];
}

function evaluateRegExp(
  node: ruby.RegularExpressionNode | ruby.InterpolatedRegularExpressionNode,
  context: Context,
): Value | undefined {
  const parts = (node instanceof ruby.RegularExpressionNode ? [node] : node.parts).map((part) =>
    "contentLoc" in part && part.contentLoc ? text(part.contentLoc.slice()) : evaluate(part, context),
  );
  if (!parts.every((part) => isKnown(part) && toText(part) !== undefined)) return undefined;
  const flags = [node.isMultiLine() && "m", node.isIgnoreCase() && "i", node.isExtended() && "x"];
  return translateRegExp(interpolate(parts).text.replaceAll("\\\n", ""), flags.filter(Boolean).join(""));
}

function readVariable(node: ruby.Node, { locals, shared }: Context): Value | undefined {
  if (node instanceof ruby.LocalVariableReadNode) return locals.at(-1 - node.depth)?.get(node.name);
  if (node instanceof ruby.ItLocalVariableReadNode) return locals.at(-1)?.get("it");
  const name = globalName(node);
  return name === undefined ? undefined : shared.constants.get(name);
}

/** A constant or a class method that another file defines. */
function readApplication(node: ruby.Node, context: Context): Value | undefined {
  const read = (name: string | undefined) =>
    name === undefined ? undefined : context.shared.readApplication(name, context);
  if (!(node instanceof ruby.CallNode)) return read(globalName(node));
  if (node.arguments_ || node.block) return undefined;
  const isOwn = !node.receiver || node.receiver instanceof ruby.SelfNode;
  const owner = isOwn ? context.nesting?.[0] : globalName(node.receiver);
  return read(owner && `${owner}.${node.name}`);
}

function evaluateOperation(node: ruby.Node, context: Context): Value | undefined {
  if (node instanceof ruby.CallNode) return node.isSafeNavigation() ? undefined : evaluateCall(node, context);
  if (node instanceof ruby.ImplicitNode) return evaluate(node.value, context);
  if (node instanceof ruby.EmbeddedVariableNode) return evaluate(node.variable, context);
  if (node instanceof ruby.ParenthesesNode) return evaluateBody(node.body, context);
  if (node instanceof ruby.EmbeddedStatementsNode || node instanceof ruby.ElseNode) {
    return evaluateBody(node.statements, context);
  }
  if (node instanceof ruby.AndNode || node instanceof ruby.OrNode) return evaluateLogic(node, context);
  if (node instanceof ruby.IfNode || node instanceof ruby.UnlessNode) {
    const truth = truthOf(evaluate(node.predicate, forTest(context)));
    if (typeof truth !== "boolean") return undefined;
    if (node instanceof ruby.IfNode) return evaluateBody(truth ? node.statements : node.subsequent, context);
    return evaluateBody(truth ? node.elseClause : node.statements, context);
  }
  return undefined;
}

/** The value of a body that is one expression at most. */
export function evaluateBody(body: ruby.Node | null, context: Context): Value | undefined {
  const [first, second] = statementsOf(body);
  if (second) return undefined;
  return first ? evaluate(first, context) : NIL;
}

function evaluateLogic(node: ruby.AndNode | ruby.OrNode, context: Context): Value | undefined {
  const isAnd = node instanceof ruby.AndNode;
  const left = evaluate(node.left, context);
  const leftTruth = truthOf(left);
  if (typeof leftTruth === "boolean") return leftTruth === isAnd ? evaluate(node.right, context) : left;
  const rightTruth = truthOf(evaluate(node.right, context));
  if (!leftTruth || typeof rightTruth !== "object") return undefined;
  return { ...unknown(node, context), condition: (isAnd ? both : either)(leftTruth, rightTruth) };
}

function evaluateCall(node: ruby.CallNode, context: Context): Value | undefined {
  const { name, block } = node;
  const owner = globalName(node.receiver);
  const args = evaluateAll(node.arguments_?.arguments_, context);
  const asTest = (condition: Condition | undefined) => condition && { ...unknown(node, context), condition };

  if (!node.receiver && context.shared.methods.has(name)) return undefined;
  if (!node.receiver && name === "block_given?") return scalar(!isNil(blockOf(context) ?? NIL));
  const makesFunction = node.receiver ? owner === "Proc" && name === "new" : name === "lambda" || name === "proc";
  if (makesFunction && block instanceof ruby.BlockNode) {
    return { ...unknown(node, context), closure: closureOf(block, context) };
  }
  if (!node.receiver)
    return name === "redirect" && !block && args.every(isKnown) ? { kind: "redirect", args } : undefined;
  if (owner === "Regexp") return callRegexpMethod(name, args);
  if (owner === "Rails" && name === "env") return { ...unknown(node, context), setting: NODE_ENV };
  if (owner === "ENV") {
    const setting = args.length === 1 ? settingName(args[0]) : undefined;
    if (setting === undefined) return undefined;
    if (name === "[]") return { ...unknown(node, context), setting };
    return ["key?", "has_key?", "include?"].includes(name) ? asTest(isSet(setting)) : undefined;
  }

  const receiver = evaluate(node.receiver, context);
  if (name === "!") {
    const truth = truthOf(receiver);
    return typeof truth === "boolean" ? scalar(!truth) : asTest(truth && not(truth));
  }
  if (block) return name === "map" || name === "collect" ? mapList(receiver, block, context) : undefined;
  if (name === "to_s" && receiver.kind === "unknown" && receiver.setting === NODE_ENV) return receiver;
  return asTest(environmentTest(receiver, name, args)) ?? callMethod(receiver, name, args);
}

function mapList(receiver: Value, block: ruby.Node, context: Context): Value | undefined {
  if (receiver.kind !== "list") return undefined;
  const results = receiver.items.map((item) => {
    if (block instanceof ruby.BlockArgumentNode && block.expression instanceof ruby.SymbolNode) {
      return callMethod(item, block.expression.unescaped.value, []);
    }
    if (!(block instanceof ruby.BlockNode)) return undefined;
    const closure = closureOf(block, context);
    return evaluateBody(block.body, enterClosure(closure, spreadItem(item, closure), context, evaluate).context);
  });
  return results.every((result) => result !== undefined) ? list(results) : undefined;
}
