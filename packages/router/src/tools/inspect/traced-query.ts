import { splitUrl } from "../../href/split-url.ts";
import { parseQuery } from "../../recognize/parse-query.ts";
import { readQuery } from "../../recognize/read-query.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import { showValue } from "./rows.ts";

/** The `query` that an action would get for a URL, or the text of the 400. */
export type QueryOutcome = { readonly query: unknown } | { readonly refusal: string };

export function readTracedQuery(rule: QueryRule | undefined, url: string): QueryOutcome {
  const { search } = splitUrl(url);
  try {
    return { query: rule ? readQuery(rule.schema, search) : parseQuery(search) };
  } catch (error) {
    if (error instanceof RoutingError && error.code !== "invalid_argument") return { refusal: error.message };
    throw error;
  }
}

/** The same in one line, for a route with a schema. */
export function showTracedQuery(rule: QueryRule | undefined, url: string): string {
  if (!rule) return "";
  try {
    const outcome = readTracedQuery(rule, url);
    return "query" in outcome
      ? showValue(outcome.query)
      : `400 ${outcome.refusal.replace("\n", " ").replaceAll("\n", "; ")}`;
  } catch (error) {
    return error instanceof RoutingError ? "not read, since its schema is async" : "500, since its schema throws";
  }
}
