// Reads a query by its schema.
import { splitUrl } from "../href/split-url.ts";
import { describe } from "../support/describe.ts";
import { cached } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { queryRuleOf } from "../table/query-rule.ts";
import { hasForm, type QueryRule, type QuerySchema, type ValueType } from "../table/query-schema.ts";
import { type Issue, runSchema, type ValidationResult } from "../table/run-schema.ts";
import { convertQuery } from "./convert-query.ts";
import { APPEND, parsePairs, type Query } from "./parse-query.ts";
import { Refusals } from "./refused-blanks.ts";

const rules = /* @__PURE__ */ new WeakMap<QuerySchema, QueryRule>();

/**
 * Reads a query string, the query of a URL or a path, or a form's text fields by a schema, as a server does for
 * `r.queryParams`.
 *
 * @throws `bad_query` if the schema refuses it. `details.keys` lists the keys, and `details.issues` each `{ key, message }`.
 * @example
 * readQuery(z.object({ page: z.int(), tags: z.array(z.string()) }), "?page=2&tags=a"); // { page: 2, tags: ["a"] }
 */
export function readQuery<Output>(
  schema: QuerySchema<Output>,
  source: string | URL | URLSearchParams | FormData,
): Output {
  const rule = cached(rules, schema, () => queryRuleOf("readQuery()", schema));
  const result = validate(rule, parseFor(rule, queryTextOf(source)), false);
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new RoutingError("invalid_argument", "readQuery() cannot wait for an async schema. Check that part later.");
  }
  if (result.issues) throw queryError(result.issues, RoutingError);
  return result.value as Output;
}

/** How a URL or a path starts, and a query's first key does not: with a slash, a scheme, or text up to a `?`. */
const URL_START = /^(?:\/|[a-z][a-z\d+.-]*:\/\/|[^=&?]*\?)/i;

function queryTextOf(source: unknown): string {
  if (typeof source === "string") return URL_START.test(source) ? splitUrl(source).search.slice(1) : source;
  if (source instanceof URL) return source.search.slice(1);
  if (source instanceof URLSearchParams) return `${source}`;
  if (source instanceof FormData) {
    const fields = [...source].filter((field): field is [string, string] => typeof field[1] === "string");
    return `${new URLSearchParams(fields)}`;
  }
  const takes = 'a string such as "a=1", a URL, URLSearchParams or FormData';
  throw new RoutingError("invalid_argument", `readQuery() takes ${takes}, not ${describe(source)}.`);
}

/** Parses as `parsePairs` does, but keeps each value of a repeated name where the schema has a list. */
export function parseFor({ input }: { readonly input: ValueType }, text: string): Query {
  return parsePairs(text, (keys) => hasForm(keys.reduce(typeUnder, input), "list"));
}

function typeUnder(type: ValueType, key: string): ValueType {
  return type.flatMap((form) => {
    if (form.kind === "object") return form.keys().get(key)?.type ?? form.rest() ?? [];
    return form.kind === "list" && key === APPEND ? form.rest() : [];
  });
}

/** A check of a whole object runs only once its keys have passed, so it may refuse more blanks on the second run. */
const MAX_RETRIES = 2;

/**
 * Converts a parsed query's values, and has the schema validate them. JSON Schema does not show every check, so if the
 * schema refuses a blank field that may be absent, it is asked again without that field.
 */
export function validate(rule: QueryRule, query: object, canWait = true): ValidationResult | Promise<ValidationResult> {
  function settle(
    result: ValidationResult,
    before: Refusals | undefined,
    retries: number,
  ): ReturnType<typeof validate> {
    if (!result.issues || retries === 0) return result;
    const refusals = new Refusals(result.issues, before);
    const converted = convertQuery(query, rule.input, refusals);
    return refusals.dropped > (before?.dropped ?? 0) ? run(converted, refusals, retries - 1) : result;
  }
  function run(converted: unknown, refusals: Refusals | undefined, retries: number): ReturnType<typeof validate> {
    const result = runSchema(rule.schema, converted, canWait);
    if (result instanceof Promise) return result.then((settled) => settle(settled, refusals, retries));
    return settle(result, refusals, retries);
  }
  return run(convertQuery(query, rule.input), undefined, MAX_RETRIES);
}

const MAX_ISSUES_SHOWN = 20;
const MAX_LINE_LENGTH = 200;

/** An error of some class that lists the keys which a schema has refused. */
export function queryError<Refusal>(
  found: readonly Issue[],
  Class: new (...args: ConstructorParameters<typeof RoutingError>) => Refusal,
): Refusal {
  const issues = Array.from(found, ({ path = [], message }) => ({ key: nameOf(path), message }));
  const keys = [...new Set(issues.map(({ key }) => key.replace(/\[.*/s, "")))].filter(Boolean);
  // One issue for each key comes first, so that a long list cannot crowd out the other keys.
  const firsts = keys.slice(0, MAX_ISSUES_SHOWN).flatMap((top) => issues.find(({ key }) => isUnder(key, top)) ?? []);
  const lines = [...new Set([...firsts, ...issues])]
    .slice(0, MAX_ISSUES_SHOWN)
    .map(({ key, message }) => `${key && `${key}: `}${message}`.replace(/\s+/g, " ").slice(0, MAX_LINE_LENGTH));
  return new Class("bad_query", ["The query is not valid.", ...lines].join("\n"), { keys, issues });
}

const isUnder = (key: string, top: string): boolean => key === top || key.startsWith(`${top}[`);

/** A path as a query spells it: `filter[tags][0]`. */
function nameOf(path: NonNullable<Issue["path"]>): string {
  const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
  return keys.map((key, index) => (index === 0 ? key : `[${key}]`)).join("");
}
