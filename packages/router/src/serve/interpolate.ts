import { describe } from "../errors/describe.ts";
import { own } from "../objects.ts";
import type { Params } from "../routes/route.ts";
import { escapeFragment, escapeGlob, escapeQuery } from "../url/escape.ts";
import { toParam } from "../url/to-param.ts";
import { refuseDotSegments } from "./dot-segments.ts";
import { Refusal } from "./refusal.ts";

/** A URL or a path, in parts that keep their punctuation. */
export interface UrlParts {
  /** The protocol and host, or nothing for a place on the request's own. */
  readonly origin: string;
  readonly path: string;
  readonly search: string;
  readonly hash: string;
}

const PARTS = /^((?:[a-z][a-z\d+.-]*:)?(?:\/\/[^/?#]*)?)([^?#]*)([^#]*)(.*)$/is;
const PLACEHOLDER = /%\{(\w+)\}/g;

export function splitUrl(text: string): UrlParts {
  const [, origin = "", path = "", search = "", hash = ""] = PARTS.exec(text) ?? [];
  return { origin, path, search, hash };
}

/** Fills in each `%{param}`. The template is split first, so that a value stays within the part that it was put in. */
export function interpolate(template: string, params: Params): UrlParts {
  const { origin, path, search, hash } = splitUrl(template);
  const fill = (part: string, write: (text: string, name: string, after: string) => string): string =>
    part.replace(PLACEHOLDER, (placeholder, name: string, at: number) =>
      write(toParam(own(params, name)) ?? "", name, part.slice(at + placeholder.length)),
    );

  const filled = fill(path, escapeGlob);
  return {
    origin: fill(origin, asSubdomain),
    // An optional param that is absent leaves its slashes behind.
    path: filled === path ? path : refuseDotSegments(filled).replace(/\/{2,}/g, "/"),
    search: fill(search, escapeQuery),
    hash: fill(hash, escapeFragment),
  };
}

/** In a host, a param may be one label under a domain that the template spells out, and nothing else. */
function asSubdomain(text: string, name: string, after: string): string {
  if (/^[a-z\d-]+$/i.test(text) && /\.[a-z\d-]+(:\d+)?$/i.test(after)) return text;
  const message = `In a redirect's host, %{${name}} can only be one label of a subdomain, and ${describe(text)} is not.`;
  throw new Refusal("invalid_value", message, { key: name });
}
