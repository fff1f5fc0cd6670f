import { type Context, statementsOf } from "../evaluate/context.ts";
import { evaluate, evaluateBody } from "../evaluate/evaluate.ts";
import { enterClosure, positionalsOf } from "../evaluate/parameters.ts";
import type { Excerpt } from "../parse.ts";
import { type Closure, isKnown, itemsOf, list, type Value } from "../values.ts";

/**
 * Translates a `resolve` block that does not read its record. The words of a route's name are written as data, which
 * a generated `table` can carry, and any other constant as a function.
 */
export function translateResolveBlock(
  closure: Closure,
  hasDefaults: boolean,
  source: Excerpt,
  context: Context,
): Value | undefined {
  // An earlier statement could change the record or the options.
  if (positionalsOf(closure).length > 0 && statementsOf(closure.body).length !== 1) return undefined;
  const record: Value = { kind: "unknown", source };
  const options: Value = { kind: "unknown", source: { ...source } };
  const result = evaluateBody(closure.body, enterClosure(closure, [record, options], context, evaluate).context);
  if (!result) return undefined;

  const items = itemsOf(result);
  const last = items.at(-1);
  const passesOptions = last?.kind === "unknown" && last.source === options.source;
  const words = passesOptions ? items.slice(0, -1) : items;
  const isName = words.length > 0 && words.every((word) => word.kind === "text" && word.isSymbol && isKnown(word));
  // The data form applies the defaults, which Rails drops unless the block passes its options on.
  if (isName && (passesOptions || !hasDefaults)) return list(words);
  return isKnown(result) ? { kind: "function", result } : undefined;
}
