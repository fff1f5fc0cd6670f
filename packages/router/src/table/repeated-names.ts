// A pattern may use one name twice, as `/folders/:folder_id/folders/:folder_id/files` does. `params` holds the last
// value. Each earlier segment keeps its own under a numbered name: here the outer folder is `folder_id_1`.
import type { Fields } from "../support/objects.ts";
import type { Match, ResourceOrigin, Route } from "./route.ts";
import { segmentsOf, type Token } from "./tokens.ts";

/** A pattern's tokens with those numbered names. A name that is also in an optional group keeps its one value. */
export function withOwnNames(tokens: readonly Token[]): Token[] {
  const segments = segmentsOf(tokens);
  return tokens.map((token, position) => {
    if (token.type === "text" || token.type === "group") return token;
    const namesakes = segments.filter(({ name }) => name === token.name);
    const number = segmentsOf(tokens.slice(0, position + 1)).filter(({ name }) => name === token.name).length;
    if (number === namesakes.length || namesakes.some(({ optional }) => optional)) return token;
    let name = `${token.name}_${number}`;
    while (segments.some((other) => other.name === name)) name += "_";
    return { ...token, name };
  });
}

/** The names under which a pattern's segments of one name keep their values, from left to right. */
export function ownNamesOf(tokens: readonly Token[], name: string): string[] {
  const renamed = segmentsOf(withOwnNames(tokens));
  return segmentsOf(tokens).flatMap((segment, index) => (segment.name === name && renamed[index]?.name) || []);
}

/** The name under which a route keeps the segment of one of its resources, if that has a segment. */
export function ownSegmentOf({ tokens, origin }: Route, resource: ResourceOrigin): string | undefined {
  const { segment } = resource;
  if (segment === undefined) return undefined;
  const names = ownNamesOf(tokens, segment);
  const resources = origin.resources.filter((other) => other.segment === segment);
  // A further segment of the name is a member route's, as in `/posts/:id/versions/:id`, or else a scope's.
  const first = tokens.findIndex((token) => "name" in token && token.name === segment);
  const before = tokens[first - 1];
  const startsAtResource = before?.type === "text" && before.value.endsWith(`/${resources[0]?.name}/`);
  return names[resources.indexOf(resource) + (startsAtResource ? 0 : names.length - resources.length)] ?? segment;
}

/** A match's params, with the value of each earlier segment of a repeated name. */
export const allParamsOf = ({ params, earlierValues }: Match): Fields =>
  earlierValues ? { ...earlierValues, ...params } : params;

/** A match inside a mounted set, with the params of its mount. */
export function matchUnder(mount: Match, inner: Match): Match {
  const params = { ...mount.params, ...inner.params };
  if (!mount.earlierValues) return { ...inner, params };
  return { ...inner, params, earlierValues: { ...mount.earlierValues, ...inner.earlierValues } };
}
