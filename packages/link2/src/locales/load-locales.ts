import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { RoutingError } from "@switchyard/router";
import { describe, type Fields, isPlainObject, MAX_DEPTH } from "@switchyard/router/internal";
import { decode } from "./decode.ts";
import { parseLocales } from "./parse.ts";
import { followPointers } from "./pointers.ts";

/**
 * Reads the YAML and JSON locale files in a folder and its subfolders, and merges them in the order of their paths.
 * The result is plain data, so it can be sent to a browser as JSON.
 *
 * @throws {RoutingError} `invalid_locale_file`, with the file's name and the cause.
 * @example
 * const links = createLinks(routes, { translations: loadLocales("config/locales") });
 */
export function loadLocales(folder: string | URL): Record<string, Record<string, unknown>> {
  if (typeof folder !== "string" && !(folder instanceof URL)) {
    throw new RoutingError("invalid_argument", `loadLocales() takes a folder's path or URL, not ${describe(folder)}.`);
  }
  const files = reading(`${folder}`, () => localeFiles(typeof folder === "string" ? folder : fileURLToPath(folder)));
  let locales: Fields = {};
  for (const file of files) {
    locales = reading(file, () => {
      const documents = parseLocales(decode(readFileSync(file)), /\.json$/i.test(file) ? "json" : "yaml");
      return documents.reduce((merged, document) => merge(merged, document, 0), locales);
    });
  }
  return followPointers(locales) as Record<string, Record<string, unknown>>;
}

/** Hidden files are left out: editors and macOS keep their own under names such as `._en.yml`. */
function localeFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(?:ya?ml|json)$/i.test(path) && !/(?:^|[\\/])\./.test(path))
    .sort()
    .map((path) => join(folder, path));
}

/** A later text replaces an earlier one. A key that is left empty replaces nothing. */
function merge(earlier: Fields, later: Fields, depth: number): Fields {
  if (depth > MAX_DEPTH) throw new SyntaxError(`It nests over ${MAX_DEPTH} deep. Is an anchor used inside itself?`);
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    const known = merged.get(key);
    if (isPlainObject(value)) merged.set(key, merge(isPlainObject(known) ? known : {}, value, depth + 1));
    else if (value !== null) merged.set(key, value);
  }
  return Object.fromEntries(merged);
}

/** Gives whatever goes wrong the name of the file. */
function reading<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : `${cause}`;
    const error = new RoutingError("invalid_locale_file", `Cannot read locales from ${file}: ${reason}`, { file });
    throw Object.assign(error, { cause });
  }
}
