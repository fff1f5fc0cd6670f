import { escapeFormatDot, escapeFragment, escapeGlob, escapeQuery, escapeSegment } from "../href/escape.ts";
import { splitUrl, type UrlParts } from "../href/split-url.ts";
import { toParam } from "../records/to-param.ts";
import { describe } from "../support/describe.ts";
import { own } from "../support/objects.ts";
import { segmentsOf } from "../table/tokens.ts";
import { ClientError } from "./client-error.ts";
import { stepsTo, type Target } from "./find-target.ts";
import { refuseDotSegments } from "./path-spelling.ts";

const PLACEHOLDER = /%\{(\w+)\}/g;

/** Fills in each `%{param}`. The template is split first, so that a value stays within the part that it was put in. */
export function fillTemplate(template: string, target: Target): UrlParts {
  const { params, route } = target.match;
  const textOf = (name: string): string => toParam(own(params, name)) ?? "";
  const fill = (part: string, write: (text: string, name: string, after: string) => string): string =>
    part.replace(PLACEHOLDER, (placeholder, name: string, at: number) =>
      write(textOf(name), name, part.slice(at + placeholder.length)),
    );

  const globs = globsOf(target);
  let { origin, path, search, hash } = splitUrl(template);
  // In `https://docs.example.com%{tail}`, a glob that is empty or starts with a slash is the start of the path.
  const [, host = "", lastName = ""] = /^(.*\/\/.+)%\{(\w+)\}$/s.exec(origin) ?? [];
  if (globs.has(lastName) && /^(\/|$)/.test(textOf(lastName))) [origin, path] = [host, `%{${lastName}}${path}`];

  const filled = fill(path, (text, name) =>
    escapeFormatDot(globs.has(name) ? asGlob(text) : escapeSegment(text), route.formats ?? []),
  );
  return {
    origin: fill(origin, asSubdomain),
    // An optional param that is absent leaves its slashes behind.
    path: filled === path ? path : refuseDotSegments(filled).replace(/\/{2,}/g, "/"),
    search: fill(search, escapeQuery),
    hash: fill(hash, escapeFragment),
  };
}

/** The names of the globs of a target's route, and of the mounts around it. */
function globsOf(target: Target): Set<string> {
  const segments = stepsTo(target).flatMap(({ match }) => segmentsOf(match.route.tokens));
  return new Set(segments.filter(({ glob }) => glob).map(({ name }) => name));
}

/** Under `wiki(*tail)` the value starts with a slash, which is a slash like its others. */
function asGlob(text: string): string {
  return /^\/(?!\/)/.test(text) ? `/${escapeGlob(text.slice(1))}` : escapeGlob(text);
}

/** In a host, a param may be one label under a domain that the template spells out, and nothing else. */
function asSubdomain(text: string, name: string, after: string): string {
  if (/^[\w-]+$/.test(text) && /\.[a-z\d-]+(:\d+)?$/i.test(after)) return text;
  const message = `In a redirect's host, %{${name}} can only be one label of a subdomain, and ${describe(text)} is not.`;
  throw new ClientError("invalid_value", message, { key: name });
}
