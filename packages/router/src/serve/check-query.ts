import { parseFor, queryError, type Verdict, validate } from "../recognize/read-query.ts";
import type { QueryRule } from "../table/query-schema.ts";
import { ClientError, readClientInput } from "./client-error.ts";
import { queryTextOf } from "./request-query.ts";

/**
 * Reads a request's query by its schema, and goes on with the result. It waits only for a schema that is async.
 *
 * @param refuse Gets the 400 of a bad query. What the schema's own code throws is the app's fault, and passes through.
 */
export function checkQuery<Answer>(
  rule: QueryRule,
  request: Request,
  proceed: (query: unknown) => Answer | Promise<Answer>,
  refuse: (error: ClientError) => Answer | Promise<Answer>,
): Answer | Promise<Answer> {
  let given: object;
  try {
    given = readClientInput(() => parseFor(rule, queryTextOf(request)));
  } catch (error) {
    if (error instanceof ClientError) return refuse(error);
    throw error;
  }
  const finish = ({ value, issues }: Verdict) => (issues ? refuse(queryError(issues, ClientError)) : proceed(value));
  const verdict = validate(rule, given);
  return verdict instanceof Promise ? verdict.then(finish) : finish(verdict);
}
