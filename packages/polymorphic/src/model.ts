import { RoutingError } from "@switchyard/router";
import { CLASS_TAG, describe, isObject, isPlainObject, RECORD_TAG } from "@switchyard/router/internal";
import type { Tagged } from "./model-types.ts";

/**
 * What `model("Post")` gives: it stands where a model's class would.
 *
 * @example
 * const Post: ModelTag = model("Post");
 */
export interface ModelTag<Name extends string = string> extends Tagged<Name> {
  readonly modelName: string;
}

/**
 * Says which model a plain row belongs to. The row is left as it was, and the result has the same fields and the same
 * JSON. Without a row, the result stands for the model's class.
 *
 * @example
 * polymorphicPath(model("Post", { id: 1, title: "Hello" })); // "/posts/1"
 * polymorphicPath(model("Post")); // "/posts"
 */
export function model<Name extends string>(name: Name): ModelTag<Name>;
export function model<Row extends object, Name extends string = string>(
  name: Name,
  row: Row,
): Row & (string extends Name ? unknown : Tagged<Name>);
export function model(name: string, ...rows: unknown[]): object {
  if (typeof name !== "string" || name === "") {
    throw new RoutingError("invalid_argument", `model() takes a model's name such as "Post", not ${describe(name)}.`);
  }
  if (rows.length === 0) return Object.freeze({ modelName: name, [CLASS_TAG]: name });
  const [row] = rows;
  // A lookup that found nothing must not pass for the class, whose URL is the collection's.
  if (!isObject(row) || row instanceof Promise) {
    const given = row instanceof Promise ? "a promise" : describe(row);
    throw new RoutingError("invalid_argument", `model("${name}", row) takes an object as its row, not ${given}.`);
  }
  if (!isPlainObject(row)) return taggedInstance(row, name);
  // After a bare spread, V8 would give every tagged row a shape of its own, and each read of one would be slow.
  return Object.defineProperty({ __proto__: Object.prototype, ...row }, RECORD_TAG, { value: name });
}

/** An instance cannot be copied, since its getters and methods may read private fields. */
function taggedInstance(instance: object, name: string): object {
  return new Proxy(instance, {
    get(target, key) {
      const value: unknown = key === RECORD_TAG ? name : Reflect.get(target, key);
      const isMethod = typeof value === "function" && key !== "constructor" && !Object.hasOwn(target, key);
      return isMethod ? value.bind(target) : value;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
}
