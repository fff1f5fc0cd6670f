import { RoutingError } from "../../support/routing-error.ts";

/** The source of a function whose second parameter is named `res`. */
const TAKES_RES = /^[^(]*\(\s*\w+\s*,\s*_?res\s*[,)]/;

/**
 * The error to throw for a failure of the app's function: the same one, unless the function was written for Express.
 * Parameters alone prove nothing, as a function with a spare one may work, so this is asked only after a failure.
 *
 * @param argumentCount How many arguments the function was called with.
 */
export function explainExpressStyle(
  error: unknown,
  author: string,
  called: (...args: never[]) => unknown,
  argumentCount: number,
): unknown {
  if (!isWrongCall(error) || !(called.length > argumentCount || TAKES_RES.test(String(called)))) return error;
  const fix = `${author} seems to take Express's (req, res), which createHandler() does not pass. Serve such functions with toExpressRouter(), from "switchyard/express".`;
  const explained = new RoutingError("invalid_response", `${fix} It failed with: ${error.message}`);
  return Object.assign(explained, { cause: error });
}

/** Whether an error is one that wrong arguments cause. Any other is the app's own, and `onError` may look for it. */
function isWrongCall(error: unknown): error is Error {
  if (error instanceof RoutingError) return error.code === "invalid_response" && !error.cause;
  return error instanceof TypeError && /undefined|not a function/.test(error.message);
}
