import { escapeQuery } from "../support/escape.ts";
import { cached, own } from "../support/objects.ts";
import { readParams, writeAnchor } from "./call.ts";
import { toEntries } from "./query.ts";
import type { UrlOptions } from "./url-options.ts";

/** A URL or a path, in parts that keep their punctuation. */
export interface UrlParts {
  /** The protocol and host, or nothing for a place on the current one. */
  readonly origin: string;
  readonly path: string;
  readonly search: string;
  readonly hash: string;
}

const PARTS = /^((?:[a-z][a-z\d+.-]*:)?(?:\/\/[^/?#]*)?)([^?#]*)([^#]*)(.*)$/is;

/** Splits any text as a URL. Unlike `URL`, it needs no base and changes nothing. */
export function splitUrl(url: string): UrlParts {
  const [, origin = "", path = "", search = "", hash = ""] = PARTS.exec(url) ?? [];
  return { origin, path, search, hash };
}

/** Merges query params and an `anchor` into a URL. A key replaces all that the query has under it, and `null` drops it. */
export function amendUrl(url: string, { anchor, params, ...others }: UrlOptions): string {
  const { origin, path, search, hash } = splitUrl(url);
  const given = [...toEntries(others).filter(({ key }) => own(others, key) !== undefined), ...readParams(params)];
  const changes = new Map(given.map(({ key, text }) => [key, text]));
  // Under one key the order of pairs has a meaning, so they stay together.
  const kept = new Map<string, string[]>();
  const pairs = search.slice(1).split("&").filter(Boolean);
  for (const [index, [name, value]] of [...new URLSearchParams(search)].entries()) {
    if ([...changes.keys()].some((key) => name === key || name.startsWith(`${key}[`))) continue;
    // A name with no `=` is a null or an empty list, and not empty text.
    const text = escapeQuery(name) + (pairs[index]?.includes("=") ? `=${escapeQuery(value)}` : "");
    cached(kept, name.replace(/\[.*/s, ""), () => []).push(text);
  }
  const texts = [...Array.from(kept.values(), (group) => group.join("&")), ...changes.values()];
  const query = texts.filter(Boolean).sort().join("&");
  return origin + path + (query && `?${query}`) + (anchor === undefined ? hash : writeAnchor(anchor));
}
