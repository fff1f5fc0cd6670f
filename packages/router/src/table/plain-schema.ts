// A query's JSON Schema, cut down to what decides how a URL is read. It is fit to be stored in a generated file.
import { maskCredentials } from "../support/credentials.ts";
import { cached, type Fields, isObject, pick } from "../support/objects.ts";
import { jsonSchemaOf } from "./query-rule.ts";
import type { QueryRule } from "./query-schema.ts";

const VALUES = ["type", "const", "enum", "format", "pattern", "minLength", "required", "$ref"];
const SCHEMAS = ["items", "prefixItems", "additionalProperties", "anyOf", "oneOf", "allOf"];
const NAMED_SCHEMAS = ["properties", "$defs"];

/** A date or a timestamp. */
const FROM_CLOCK = /\d{4}-\d\d|\d{10}/;

const plainSchemas = /* @__PURE__ */ new WeakMap<QueryRule, unknown>();

/**
 * JSON Schema gives one value for a default that a function computes, though a later request may get another. So a
 * default is kept only if it is the same when asked for twice, and does not look as if it came from the clock. One
 * that holds credentials is dropped too.
 */
export function plainSchemaOf(rule: QueryRule): unknown {
  return cached(plainSchemas, rule, ({ schema }) => cut(jsonSchemaOf(schema, "input"), jsonSchemaOf(schema, "input")));
}

function cut(node: unknown, again: unknown): unknown {
  const twin = (again ?? {}) as Fields;
  if (Array.isArray(node)) return node.map((item, index) => cut(item, twin[index]));
  if (!isObject(node)) return node;
  const cutEach = (nodes: Fields, twins: Fields | undefined): Fields =>
    Object.fromEntries(Object.entries(nodes).map(([key, one]) => [key, cut(one, twins?.[key])]));
  const named = NAMED_SCHEMAS.filter((key) => isObject(node[key]));
  const fallback = textOf(node.default);
  const isSteady = fallback !== undefined && fallback === textOf(twin.default) && !FROM_CLOCK.test(fallback);
  return {
    ...pick(node, (key) => VALUES.includes(key)),
    ...cutEach(
      pick(node, (key) => SCHEMAS.includes(key)),
      twin,
    ),
    ...Object.fromEntries(named.map((key) => [key, cutEach(node[key] as Fields, twin[key] as Fields)])),
    ...(isSteady && maskCredentials(fallback) === fallback && { default: JSON.parse(fallback) }),
  };
}

function textOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    // Valibot hands a default on as it is, though it be a bigint.
    return undefined;
  }
}
