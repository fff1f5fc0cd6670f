// Asks a schema's library for its JSON Schema. All that is particular to one library is here.
import { describe } from "../support/describe.ts";
import { isPlainObject, own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { isSchema } from "./constraints.ts";
import { type QueryRule, type QuerySchema, typeOf } from "./query-schema.ts";

/** Each library's own way to write "anything" where JSON Schema has no words, as for a date, rather than to throw. */
function lenientOptions(vendor: string, side: "input" | "output"): Record<string, unknown> | undefined {
  if (vendor === "zod") return { unrepresentable: "any" };
  if (vendor !== "valibot") return undefined;
  // Once its errors are ignored, Valibot describes what a transform gives by what it takes.
  const overrideAction = ({ valibotAction: { kind, type } }: { valibotAction: { kind: string; type: string } }) =>
    side === "output" && kind === "transformation" && !KEEPS_TYPE.test(type) ? {} : undefined;
  return { errorMode: "ignore", overrideAction, ...(side === "input" && { overrideSchema: withFallbacks }) };
}

interface ValibotConversion {
  readonly valibotSchema: { readonly entries?: Readonly<Record<string, { readonly fallback?: unknown }>> };
  readonly jsonSchema: {
    readonly required?: readonly string[];
    readonly properties?: Readonly<Record<string, object>>;
  };
}

/** Valibot gives an absent key its `fallback`, but describes that key as required and with no default. */
function withFallbacks({ valibotSchema: { entries = {} }, jsonSchema }: ValibotConversion): object | undefined {
  const { required = [], properties } = jsonSchema;
  const names = required.filter((name) => entries[name]?.fallback !== undefined);
  if (names.length === 0) return undefined;
  const described = names.map((name) => {
    const fallback = entries[name]?.fallback;
    return [name, { ...properties?.[name], default: typeof fallback === "function" ? undefined : fallback }];
  });
  return {
    ...jsonSchema,
    properties: { ...properties, ...Object.fromEntries(described) },
    required: required.filter((name) => !names.includes(name)),
  };
}

const KEEPS_TYPE = /^(trim.*|to_\w+_(case|value)|normalize|brand|flavor|readonly|(filter|sort)_items)$/;

const FIXES_BY_VENDOR: Readonly<Record<string, string>> = {
  zod: 'Use zod 4.2 or later, from "zod" and not "zod/mini".',
  valibot: 'Wrap it in toStandardJsonSchema(), from "@valibot/to-json-schema".',
  effect: "Wrap it in Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(…)).",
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
  const fix = own(FIXES_BY_VENDOR, schema["~standard"].vendor) ?? "Use one with Standard JSON Schema, as zod 4 has.";
  if (!("jsonSchema" in schema["~standard"])) {
    refuse(`needs a schema that gives JSON Schema, to tell numbers and lists from text. ${fix}`);
  }
  if (typeof schema["~standard"].validate !== "function") {
    refuse(`needs a schema that also validates. ${fix}`);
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
