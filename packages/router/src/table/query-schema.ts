// What a query's schema asks for, taken from its JSON Schema. Reading, writing and generated types all start here.
import { describe } from "../support/describe.ts";
import { cached, type Fields, isObject, isPlainObject, lazy, own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { isSchema } from "./constraints.ts";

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

/** Each library's own way to write "anything" where JSON Schema has no words, as for a date, rather than to throw. */
function lenientOptions(vendor: string, side: "input" | "output"): Record<string, unknown> | undefined {
  if (vendor === "zod") return { unrepresentable: "any" };
  if (vendor !== "valibot") return undefined;
  // Once its errors are ignored, Valibot describes what a transform gives by what it takes.
  const overrideAction = ({ valibotAction: { kind, type } }: { valibotAction: { kind: string; type: string } }) =>
    side === "output" && kind === "transformation" && !KEEPS_TYPE.test(type) ? {} : undefined;
  return { errorMode: "ignore", overrideAction };
}

const KEEPS_TYPE = /^(trim.*|to_\w+_(case|value)|normalize|brand|flavor|readonly|(filter|sort)_items)$/;

const NO_JSON_SCHEMA: Readonly<Record<string, string>> = {
  zod: 'Use zod 4.2 or later, from "zod" and not "zod/mini".',
  valibot: 'Wrap it in toStandardJsonSchema(), from "@valibot/to-json-schema".',
};

/** A schema's JSON Schema, for what it takes or for what it gives. */
export function jsonSchemaOf({ "~standard": standard }: QuerySchema, side: "input" | "output"): unknown {
  const libraryOptions = lenientOptions(standard.vendor, side);
  return standard.jsonSchema[side]({ target: "draft-2020-12", ...(libraryOptions && { libraryOptions }) });
}

/** Checks that a schema can read a query. `owner` names the function that was given it. */
export function queryRuleOf(owner: string, schema: unknown): QueryRule {
  const refuse = (problem: string): never => {
    throw new RoutingError("invalid_argument", `${owner} ${problem}`);
  };
  if (!isSchema(schema)) {
    if (isPlainObject(schema)) refuse("takes a schema, not a plain object. Wrap it in z.object({ … }).");
    return refuse(`takes a schema such as z.object({ … }), not ${describe(schema)}.`);
  }
  if (!("jsonSchema" in schema["~standard"])) {
    const fix = own(NO_JSON_SCHEMA, schema["~standard"].vendor) ?? "Use one with Standard JSON Schema, as zod 4 has.";
    refuse(`needs a schema that gives JSON Schema, to tell numbers and lists from text. ${fix}`);
  }
  let json: unknown;
  try {
    json = jsonSchemaOf(schema as QuerySchema, "input");
  } catch (error) {
    refuse(`got no JSON Schema from its schema. Take that key as text, and transform it. ${error}`);
  }
  const input = typeOf(json).filter((form) => form.kind === "object");
  if (input.length === 0) refuse("needs the schema of an object. Put its keys in z.object({ … }).");
  const keys = Object.freeze([...new Set(input.flatMap(({ keys }) => [...keys().keys()]))]);
  return Object.freeze({ schema: schema as QuerySchema, keys, input });
}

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
      default: isObject(key) ? key.default : undefined,
    });
    return {
      kind: "object",
      keys: lazy(() => new Map(Object.entries(properties ?? {}).map(([name, key]) => [name, keyOf(name, key)]))),
      rest: lazy(() => (rest ? read(rest) : undefined)),
    };
  }

  return read(root);
}

/** Follows a pointer such as `#/$defs/Filter`. */
function resolve(root: unknown, pointer: string): unknown {
  const [start, ...steps] = pointer.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return start === "#" && steps.reduce((node, step) => (isObject(node) ? own(node, step) : undefined), root);
}

function literalForm(value: unknown): Form {
  if (typeof value === "object") return { kind: value === null ? "null" : "unknown" };
  return { kind: "literal", value: value as string | number | boolean };
}

function stringForm({ format, pattern }: Fields): Form {
  const isFree = format === undefined && pattern === undefined;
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
