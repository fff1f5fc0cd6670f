// The JSON Schemas in `routes --json`. They hold what a schema asks of a request, and are the same on every run.

import { MASK } from "../../support/credentials.ts";
import { type Fields, isObject } from "../../support/objects.ts";
import { isSchema } from "../../table/constraints.ts";
import { jsonSchemaOf } from "../../table/query-rule.ts";
import type { QuerySchema } from "../../table/query-schema.ts";
import type { Route } from "../../table/route.ts";
import type { StandardSchema } from "../../table/run-schema.ts";
import { masked } from "./masked.ts";
import { isSecretKey } from "./stored-secrets.ts";

const ANNOTATIONS = ["$schema", "$comment", "title", "description", "examples", "deprecated"];
/** Keywords that hold values and not schemas. */
const VALUES = ["const", "enum", "default"];
/** Keywords that hold a schema for each of some names. */
const BY_NAME = ["properties", "patternProperties", "$defs"];
/** Keywords whose lists have no order. */
const SETS = ["required", "enum"];

/** The JSON Schema of each of some routes' query schemas and constraints, if it gives one. */
export function storedSchemas(list: readonly Route[]): Map<unknown, unknown> {
  const given = list.flatMap((route) => [route.actionRules?.query?.schema, ...Object.values(route.constraints)]);
  const schemas = [...new Set<unknown>(given)].filter(isSchema);
  // A default such as `() => Date.now()` is run for each JSON Schema. Only a second one, at a later time, shows that.
  const earlier = schemas.map(tryJsonSchema);
  for (const now = Date.now(), end = performance.now() + 2; Date.now() === now && performance.now() < end; );
  return new Map(schemas.map((schema, index) => [schema, tidy(tryJsonSchema(schema), earlier[index], false)]));
}

/** A constraint may be any Standard Schema, and some have no JSON Schema. */
function tryJsonSchema(schema: StandardSchema): unknown {
  try {
    return jsonSchemaOf(schema as QuerySchema, "input");
  } catch {
    return undefined;
  }
}

function tidy(node: unknown, earlier: unknown, isSecret: boolean): unknown {
  if (Array.isArray(node)) return node.map((item, index) => tidy(item, Object(earlier)[index], isSecret));
  if (!isObject(node)) return node;
  const keywords = Object.entries(node).filter(([keyword]) => !ANNOTATIONS.includes(keyword));
  return Object.fromEntries(
    keywords.map(([keyword, value]) => [keyword, tidyKeyword(keyword, value, Object(earlier)[keyword], isSecret)]),
  );
}

function tidyKeyword(keyword: string, value: unknown, earlier: unknown, isSecret: boolean): unknown {
  if (isSecret && VALUES.includes(keyword)) return MASK;
  if (keyword === "default") return JSON.stringify(value) === JSON.stringify(earlier) ? masked(value) : "computed";
  if (SETS.includes(keyword) && Array.isArray(value)) return masked(value.toSorted());
  if (VALUES.includes(keyword)) return masked(value);
  if (!BY_NAME.includes(keyword)) return tidy(value, earlier, isSecret);
  const named = Object.entries(value as Fields);
  return Object.fromEntries(
    named.map(([name, one]) => [name, tidy(one, Object(earlier)[name], isSecret || isSecretKey(name))]),
  );
}
