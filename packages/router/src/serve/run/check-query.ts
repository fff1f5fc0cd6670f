import type { Query } from "../../recognize/parse-query.ts";
import { queryError, validate } from "../../recognize/read-query.ts";
import type { QueryRule } from "../../table/query-schema.ts";
import { ClientError } from "../errors/client-error.ts";

/**
 * What a schema makes of a parsed query.
 *
 * @throws A `ClientError` if the schema refuses it. What the schema's own code throws is the app's fault.
 */
export async function checkQuery(rule: QueryRule, given: Query): Promise<Query> {
  const { value, issues } = await validate(rule, given);
  if (issues) throw queryError(issues, ClientError);
  return value as Query;
}
