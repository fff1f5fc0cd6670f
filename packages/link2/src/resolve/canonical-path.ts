/**
 * One spelling for all the ways to write a path, so that paths can be compared as text. It has single slashes, none at
 * the end, and no needless escapes. The root's key is empty. A dot before a listed format needs its escape:
 * `/tags/a%2Ejson` is the tag `a.json`, and `/tags/a.json` is the tag `a` as JSON.
 */
export function pathKey(path: string, getFormats?: () => readonly string[] | undefined): string {
  if (!/%|\/\/|\/$/.test(path)) return path;
  let key = "";
  for (const segment of path.split("/")) {
    if (segment === "") continue;
    const [, name = "", suffix = ""] = /^(.*)%2E([^.%]+)$/i.exec(segment) ?? [];
    const keepsEscape = suffix !== "" && getFormats?.()?.includes(suffix);
    key += keepsEscape ? `/${segmentKey(name)}%2E${suffix}` : `/${segmentKey(segment)}`;
  }
  return key;
}

/** Whether a path is another or lies below it, by whole segments. Both are keys. */
export function isWithin(key: string, sectionKey: string): boolean {
  return key.startsWith(sectionKey) && (key.length === sectionKey.length || key[sectionKey.length] === "/");
}

function segmentKey(segment: string): string {
  try {
    // `%2F` must stay apart from a slash, and `%252F` from `%2F`.
    return decodeURIComponent(segment).replace(/[%/]/g, encodeURIComponent);
  } catch {
    // The page that reports a bad escape has a menu too.
    return segment.replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
  }
}
