import { describe } from "../support/describe.ts";
import type { ModelClass } from "../support/inflection/model-name.ts";
import { type Fields, RECORD_TAG } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { unwrapRef } from "./to-param.ts";

/** Holds the model that a `model("Post")` stands for. */
export const CLASS_TAG: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.class");

/** A model's name or its class. */
export type ModelKey = string | ModelClass;

/**
 * Names the model of a record that does not say so itself. It gives nothing for a value that it does not know.
 *
 * @example
 * createPolymorphic(routes, { identify: (row) => (typeof row.type === "string" ? row.type : undefined) });
 */
export type Identify = { identify(record: Fields): ModelKey | null | undefined | false }["identify"];

type Tagged = Fields & { readonly [RECORD_TAG]?: ModelKey; readonly [CLASS_TAG]?: ModelKey };

/** What a presenter, a decorator or a MikroORM `Ref` stands for, and any other value itself. */
export function toModel(value: object): object {
  const wrapper = value as Fields;
  return unwrapRef(typeof wrapper.toModel === "function" ? Object(wrapper.toModel()) : wrapper);
}

/** The model that a value stands for as a whole, if it is a class or a `model("Post")`. */
export function classKeyOf(value: object): ModelKey | undefined {
  return typeof value === "function" ? (value as ModelClass) : (value as Tagged)[CLASS_TAG];
}

/** The model that something says a record is of, its class's bare name aside. */
export function statedKeyOf(record: Tagged, identify: Identify | undefined): ModelKey | undefined {
  const named = identify?.(record) || record[RECORD_TAG];
  if (named !== undefined) {
    if (typeof named === "string" || typeof named === "function") return named;
    throw new RoutingError("unknown_model", `identify() must give a model's name or class, not ${describe(named)}.`);
  }
  const type = record.__typename;
  if (typeof type !== "string" || type === "") return undefined;
  const maker = classOf(record);
  return maker && "modelName" in maker && typeof maker.modelName === "string" ? maker : type;
}

export function classOf({ constructor: maker }: Fields): ModelClass | undefined {
  return typeof maker === "function" && maker !== Object ? (maker as ModelClass) : undefined;
}
