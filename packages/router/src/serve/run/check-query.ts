import type { Query } from "../../recognize/parse-query.ts";
import { queryError, validate } from "../../recognize/read-query.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import type { ValidationResult } from "../../table/run-schema.ts";
import { ClientError } from "../errors/client-error.ts";

/**
 * Goes on with what a schema makes of a parsed query. It waits only for a schema that is async.
 *
 * @throws A `ClientError` if the schema refuses it. What the schema's own code throws is the app's fault.
 */
export function checkQuery<Answer>(
  rule: QueryRule,
  given: Query,
  proceed: (query: unknown) => Answer | Promise<Answer>,
): Answer | Promise<Answer> {
  const verdict = validate(rule, given);
  return verdict instanceof Promise ? verdict.then(outputOf).then(proceed) : proceed(outputOf(verdict));
}

function outputOf({ value, issues }: ValidationResult): unknown {
  if (issues) throw queryError(issues, ClientError);
  return value;
}
