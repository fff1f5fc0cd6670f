/**
 * One spelling for all the ways to write a path, so that paths can be compared as text. It has single slashes, none at
 * the end, and no needless escapes. The root's is empty. A dot before a listed format needs its escape:
 * `/tags/a%2Ejson` is the tag `a.json`, and `/tags/a.json` is the tag `a` as JSON.
 */
export function canonicalPath(path: string, getFormats?: () => readonly string[] | undefined): string {
  if (!/%|\/\/|\/$/.test(path)) return path;
  let canonical = "";
  for (const segment of path.split("/")) {
    if (segment === "") continue;
    const [, name = "", suffix = ""] = /^(.*)%2E([^.%]+)$/i.exec(segment) ?? [];
    const keepsEscape = suffix !== "" && getFormats?.()?.includes(suffix);
    canonical += keepsEscape ? `/${canonicalSegment(name)}%2E${suffix}` : `/${canonicalSegment(segment)}`;
  }
  return canonical;
}

/** Whether a path is another or lies below it, by whole segments. Both are canonical. */
export function isWithin(path: string, section: string): boolean {
  return path === section || path.startsWith(`${section}/`);
}

function canonicalSegment(segment: string): string {
  try {
    // `%2F` must stay apart from a slash, and `%252F` from `%2F`.
    return decodeURIComponent(segment).replace(/[%/]/g, encodeURIComponent);
  } catch {
    // A 400 page for a path such as `/%zz` still has to render its navigation links.
    return segment.replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
  }
}
