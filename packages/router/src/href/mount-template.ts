import { own } from "../support/objects.ts";
import { type Part, refuseRoute, type Template } from "./template.ts";

/** The template of a mounted set's route, with the mount's path before its own. The mount's params go by name. */
export function mountTemplate(mount: Template, inner: Template): Template {
  // The mount's segments go last, so that a route's own have the same places in a mount as outside one.
  const segments = [...inner.segments];
  const indexes = mount.segments.map((segment) => {
    const shared = inner.segments.findIndex(({ name }) => name === segment.name);
    if (shared === -1) return segments.push({ ...segment, sticky: true, outer: true }) - 1;
    if (segment.name === "locale" || segment.name === "format") return shared;
    return refuseRoute(
      inner,
      "invalid_route",
      `and its mount ${mount.pattern} both have "${segment.name}". Rename one`,
    );
  });

  const renumber = (part: Part): Part => {
    if (typeof part === "string") return part;
    return typeof part === "number" ? (indexes[part] as number) : part.map(renumber);
  };
  const join = (locale?: string): Part[] => {
    const before = partsOf(mount, locale);
    const isRoot = before.length === 1 && before[0] === "/";
    return [...(isRoot ? [] : before.map(renumber)), ...partsOf(inner, locale)];
  };
  const locales = Object.keys({ ...mount.translations, ...inner.translations });
  return {
    ...inner,
    pattern: mount.pattern.replace(/\/$/, "") + inner.pattern,
    parts: join(),
    segments,
    defaults: { ...mount.defaults, ...inner.defaults },
    translations: locales.length > 0 ? Object.fromEntries(locales.map((locale) => [locale, join(locale)])) : undefined,
    hostPattern: inner.hostPattern ?? mount.hostPattern,
  };
}

const partsOf = ({ translations = {}, parts }: Template, locale = ""): readonly Part[] =>
  own(translations, locale) ?? parts;
