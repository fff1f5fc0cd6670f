// What a query's schema asks for, taken from its JSON Schema. Reading, writing and generated types all start here.
import { cached, type Fields, isObject, lazy, own } from "../support/objects.ts";

/**
 * A Standard Schema that also gives Standard JSON Schema, as those of zod 4 and ArkType do. Wrap one of Valibot's in
 * `toStandardJsonSchema`.
 *
 * @example
 * const Search: QuerySchema = z.object({ q: z.string() });
 */
export interface QuerySchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly jsonSchema: { readonly input: JsonSchemaWriter; readonly output: JsonSchemaWriter };
    readonly types?: { readonly output: Output } | undefined;
  };
}

type JsonSchemaWriter = (options: { target: "draft-2020-12"; libraryOptions?: Record<string, unknown> }) => unknown;

/**
 * What `r.queryParams` has declared for a route.
 *
 * @example
 * route.actionRules?.query?.keys; // ["page", "tags"]
 */
export interface QueryRule {
  readonly schema: QuerySchema;
  readonly keys: readonly string[];
  /** @internal The objects that the schema takes: one, unless it is a union. */
  readonly input: readonly ObjectForm[];
}

/** The forms that a value may take. */
export type ValueType = readonly Form[];

export type Form =
  | { readonly kind: "unknown" | "number" | "boolean" | "null" }
  /** `isFree` unless it has a format or a pattern. */
  | { readonly kind: "string"; readonly isFree: boolean; readonly mayBeEmpty: boolean }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | ListForm
  | ObjectForm;

// What a list or an object holds is read on first use, since a schema may contain itself.

export interface ListForm {
  readonly kind: "list";
  /** The first items, if it is a tuple. */
  readonly first: () => readonly ValueType[];
  readonly rest: () => ValueType;
}

export interface ObjectForm {
  readonly kind: "object";
  readonly keys: () => ReadonlyMap<string, KeyType>;
  /** The type of every other key, if the schema gives one. */
  readonly rest: () => ValueType | undefined;
}

export interface KeyType {
  readonly type: ValueType;
  readonly required: boolean;
  readonly default: unknown;
}

const UNKNOWN: ValueType = [{ kind: "unknown" }];

export const hasForm = (type: ValueType, kind: Form["kind"]): boolean => type.some((form) => form.kind === kind);

/** Reads a whole JSON Schema. */
export function typeOf(root: unknown): ValueType {
  const types = new Map<unknown, ValueType>();

  function read(node: unknown): ValueType {
    if (!isObject(node)) return node === false ? [] : UNKNOWN;
    return cached(types, node, () => {
      // Stops the recursion of a schema such as `{ anyOf: [{ $ref: "#" }] }`.
      types.set(node, []);
      return formsOf(node);
    });
  }

  function formsOf(node: Fields): ValueType {
    const { $ref, allOf, anyOf = node.oneOf, type } = node;
    const values = "const" in node ? [node.const] : node.enum;
    if (typeof $ref === "string") return read(resolve(root, $ref));
    if (Array.isArray(values)) return values.map(literalForm);
    if (Array.isArray(anyOf)) return anyOf.flatMap(read);
    const forms = type === undefined ? UNKNOWN : [type].flat().map((name) => formOf(node, name));
    return Array.isArray(allOf) ? allOf.map(read).reduce(intersect, forms) : forms;
  }

  function formOf(node: Fields, type: unknown): Form {
    if (type === "number" || type === "integer") return { kind: "number" };
    if (type === "boolean" || type === "null") return { kind: type };
    if (type === "string") return stringForm(node);
    if (type === "array") {
      const first = Array.isArray(node.prefixItems) ? node.prefixItems : [];
      return { kind: "list", first: lazy(() => first.map(read)), rest: lazy(() => read(node.items)) };
    }
    const { properties, required, additionalProperties: rest } = node;
    const keyOf = (name: string, key: unknown): KeyType => ({
      type: read(key),
      required: Array.isArray(required) && required.includes(name),
      default: defaultOf(root, key),
    });
    return {
      kind: "object",
      keys: lazy(() => new Map(Object.entries(properties ?? {}).map(([name, key]) => [name, keyOf(name, key)]))),
      rest: lazy(() => (rest ? read(rest) : undefined)),
    };
  }

  return read(root);
}

/** A named schema has its default behind a `$ref`. */
function defaultOf(root: unknown, node: unknown, around: readonly unknown[] = []): unknown {
  if (!isObject(node) || around.includes(node)) return undefined;
  if (node.default !== undefined || typeof node.$ref !== "string") return node.default;
  return defaultOf(root, resolve(root, node.$ref), [...around, node]);
}

/** Follows a pointer such as `#/$defs/Filter`. Effect escapes a name in it as a URL does, and zod does not. */
function resolve(root: unknown, pointer: string): unknown {
  const [start, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const follow = (node: unknown, step: string): unknown =>
    isObject(node) ? (own(node, step) ?? own(node, decodeURIComponent(step))) : undefined;
  return start === "#" && steps.reduce(follow, root);
}

function literalForm(value: unknown): Form {
  if (typeof value === "object") return { kind: value === null ? "null" : "unknown" };
  return { kind: "literal", value: value as string | number | boolean };
}

function stringForm({ format, pattern, minLength }: Fields): Form {
  const isFree = format === undefined && pattern === undefined;
  if (isFree && minLength) return { kind: "string", isFree, mayBeEmpty: false };
  try {
    return { kind: "string", isFree, mayBeEmpty: typeof pattern === "string" ? RegExp(pattern).test("") : isFree };
  } catch {
    // A pattern has lost its flags here, and may need them.
    return { kind: "string", isFree, mayBeEmpty: true };
  }
}

/** For `allOf`: two objects merge their keys. Otherwise the first type counts, unless it is unknown. */
function intersect(a: ValueType, b: ValueType): ValueType {
  if (hasForm(a, "unknown")) return b;
  return a.flatMap((one): ValueType => {
    if (one.kind !== "object" || !hasForm(b, "object")) return [one];
    return b
      .filter((other) => other.kind === "object")
      .map((other) => ({
        kind: "object",
        keys: lazy(() => new Map([...one.keys(), ...other.keys()])),
        rest: () => one.rest() ?? other.rest(),
      }));
  });
}

/**
 * What a key that is not in the query stands for, if the schema needs it. A form sends nothing for an unchecked box or
 * an empty list, and a helper nothing for `null` or an empty object.
 */
export function valueOfAbsent({ type, required, default: fallback }: KeyType): unknown {
  if (!required || fallback !== undefined) return undefined;
  if (hasForm(type, "null")) return null;
  if (hasForm(type, "list")) return [];
  if (hasForm(type, "boolean")) return false;
  return hasForm(type, "object") ? {} : undefined;
}
