import { classModelName, createModelName } from "../support/inflection/model-name.ts";
import { type Fields, isPlainObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { ResolveRule } from "../table/resolve-rule.ts";
import type { CustomUrl } from "../table/table.ts";
import { type Arguments, type Callback, isFunction, isName, isString } from "./arguments.ts";
import type { Drawing } from "./drawing.ts";
import { checkParentRule } from "./option-rules.ts";

export function drawDirect(drawing: Drawing, args: Arguments): void {
  requireTop(drawing, "direct");
  const name = args.required(isName);
  drawing.addDirect({ name, defaults: { ...args.options() }, block: args.block(), source: drawing.site() });
}

export function drawResolve(drawing: Drawing, args: Arguments): void {
  requireTop(drawing, "resolve");
  const models = args.list(isModel);
  const defaults = args.remaining > 1 ? { ...args.options() } : {};
  const custom = { defaults, ...readBlockOrRule(args.required(isBlockOrRule)), source: drawing.site() };
  args.end();
  for (const model of models) {
    const name = isString(model) ? model : classModelName(model);
    drawing.addResolver(createModelName(name, drawing.inflector).paramKey, { name, ...custom });
  }
}

type BlockOrRule = Callback | string[] | Fields;

const isModel = (value: unknown): value is string | Callback => isName(value) || isFunction(value);

const isBlockOrRule = (value: unknown): value is BlockOrRule =>
  isFunction(value) || isPlainObject(value) || (Array.isArray(value) && value.length > 0 && value.every(isName));

function readBlockOrRule(given: BlockOrRule): Pick<CustomUrl, "block" | "rule"> {
  if (isFunction(given)) return { block: given };
  const rule: ResolveRule = Object.freeze(Array.isArray(given) ? [...given] : { ...checkParentRule(given) });
  return { rule };
}

function requireTop(drawing: Drawing, method: string): void {
  if (!drawing.atTop) throw new RoutingError("invalid_route", `${method}() takes no scope. Move it to the top level.`);
}
