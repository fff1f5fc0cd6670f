import { refuseOption } from "../support/check-options.ts";
import { camelize } from "../support/inflection/case.ts";
import { didYouMean } from "../support/suggest.ts";
import { isSchema, URL_KEYS } from "../table/constraints.ts";
import type { Route } from "../table/route.ts";
import { segmentsOf } from "../table/tokens.ts";
import type { Drawing } from "./drawing.ts";
import { isPredicate } from "./option-rules.ts";
import type { CommonOptions } from "./options.ts";

/** Parts of a request, by the names that Rails, Express or `URL` give them, which only a function can constrain. */
const OTHER_REQUEST_PARTS =
  /^(scheme|secure|subdomains|origin|authority|(raw)?hostWithPort|server(Name|Port|Addr|Protocol)|portString|(optional|standard)Port|remoteHost|ips|local|(original|base)?url|href|(original)?(full)?path|path(name|Info)|scriptName|query(String|Parameters)?|search(Params)?|method(Symbol)?|verb|xhr|xmlHttpRequest|headers?|cookies?|session|authorization|accepts?|accept(Language|Encoding)|formats|variant|(content|media)(Mime)?Type|contentLength|referrer|(x)?forwardedFor|remoteUser)$/i;

/**
 * Draws the routes of one call, and then looks for constraints of that call that none of them has. One that is meant
 * for the request is refused, since its routes would be open to all. Any other gets a note.
 */
export function drawAndCheckConstraints(drawing: Drawing, options: CommonOptions, draw: () => void): void {
  const keys = constrainedKeys(options);
  const routes = drawing.collect(draw);
  if (routes.length === 0) return;
  for (const key of keys) {
    if (routes.some((route) => usesConstraint(route, key))) continue;
    if (OTHER_REQUEST_PARTS.test(camelize(key))) {
      const problem = `"${key}" is neither a segment nor one of ${URL_KEYS.join(", ")}.`;
      refuseOption(key, `${problem} Use a function: (request) => boolean.`);
    }
    const segments = new Set(routes.flatMap(({ tokens }) => segmentsOf(tokens).map(({ name }) => name)));
    drawing.addNote(
      `The constraint on "${key}" applies to no route: none has that segment.${didYouMean(key, segments)}`,
    );
  }
}

function constrainedKeys(options: CommonOptions): string[] {
  const keys = Object.keys(options).filter((key) => key !== "constraints" && isConstraintOption(options[key]));
  const { constraints } = options;
  return constraints && !isPredicate(constraints) ? [...keys, ...Object.keys(constraints)] : keys;
}

const isConstraintOption = (value: unknown): boolean => value instanceof RegExp || isSchema(value);

function usesConstraint({ constraints, origin }: Route, key: string): boolean {
  if (Object.hasOwn(constraints, key) || key === "hostname" || key === "format" || URL_KEYS.includes(key)) return true;
  // A resource passes its constraint on `id` down to nested routes as `post_id`.
  return origin.resources.some(({ param, segment }) => param === key && segment !== undefined);
}
