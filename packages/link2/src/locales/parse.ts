import { describe, type Fields, isPlainObject } from "@switchyard/router/internal";
import { type Document, isCollection, isScalar, isSeq, parseAllDocuments, type Scalar, visit } from "yaml";
import { Pointer } from "./pointers.ts";

/** A language and its subtags: `no`, `de-AT`, `zh_Hant`. */
const LOCALE = /^[a-z]{2,3}(?:[-_][a-z\d]+)*$/i;

/** The texts by locale of each document in a file. */
export function parseLocales(text: string, format: "json" | "yaml"): Fields[] {
  if (text.trim() === "") return [];
  const documents: unknown[] = format === "json" ? [JSON.parse(text)] : parseYaml(text);
  return documents.filter((document) => document != null).map(localesOf);
}

function parseYaml(text: string): unknown[] {
  // Every scalar but null is text, so that the locale `no` and the labels `Yes` and `1.10` stay as they were written.
  // Of a repeated key the last one wins, as in Ruby.
  const documents = parseAllDocuments(text, {
    schema: "failsafe",
    customTags: ["null"],
    merge: true,
    uniqueKeys: false,
  });
  return documents.map((document) => {
    const [error] = document.errors;
    if (error) throw error;
    refuseMisreadings(document, text);
    readSymbols(document);
    // Aliases are shared, not copied, and a file may well use one anchor hundreds of times.
    return document.toJS({ maxAliasCount: 10_000 });
  });
}

/** Ruby reads `:name` as a symbol. As a key it is that name, and in the place of a text it points to another key. */
function readSymbols(document: Document): void {
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      if (isScalar(key)) key.value = symbolOf(key) ?? key.value;
      if (!isScalar(value) || ancestors.some(isSeq)) return;
      const target = symbolOf(value);
      if (target !== undefined) value.value = new Pointer(target);
    },
  });
}

/** The name in `:name`, `:"name"` or `!ruby/symbol name`. Text in quotes is no symbol, and neither is `:-)`. */
function symbolOf({ type, tag, value }: Scalar): string | undefined {
  if (typeof value !== "string") return undefined;
  if (tag === "!ruby/symbol" || tag === "!ruby/sym") return value;
  return type === "PLAIN" && !tag ? /^:(["']?)([\p{L}\p{N}_][\p{L}\p{N}_./-]*)\1$/u.exec(value)?.[2] : undefined;
}

/** Refuses mistakes that are valid YAML, and so would lose a text with no warning. */
function refuseMisreadings(document: Document, text: string): void {
  const lineAt = (offset = 0): number => text.slice(0, offset).split("\n").length;
  visit(document, {
    Pair(_, { key }) {
      // An unquoted `{{name}}` is a map whose key is a map.
      if (!isCollection(key)) return;
      throw new SyntaxError(`Line ${lineAt(key.range?.[0])} has a text that starts with "{{". Put it in quotes.`);
    },
    Scalar(_, { type, source, range }) {
      // A no-break space neither indents a key nor ends one.
      if (type !== "PLAIN" || !range || !/^(?:[\w-]+:)?\u00a0/.test(source ?? "")) return;
      if (text.slice(text.lastIndexOf("\n", range[0]) + 1, range[0]).trim() !== "") return;
      throw new SyntaxError(`Line ${lineAt(range[0])} has a no-break space beside its key. Use a plain space.`);
    },
  });
}

/** Other keys may stand beside the locales, to hold anchors. */
function localesOf(document: unknown): Fields {
  const expected = 'A locale file starts with a locale, such as "en", and has its texts under that.';
  if (!isPlainObject(document)) throw new SyntaxError(`It holds ${describe(document)}. ${expected}`);
  const [first] = Object.keys(document);
  const locales = Object.fromEntries(Object.entries(document).filter(([key]) => LOCALE.test(key)));
  if (first !== undefined && Object.keys(locales).length === 0) {
    throw new SyntaxError(`It starts with ${describe(first)}. ${expected}`);
  }
  for (const [locale, texts] of Object.entries(locales)) {
    if (texts === null || isPlainObject(texts)) continue;
    throw new SyntaxError(`"${locale}" holds ${describe(texts)}. ${expected}`);
  }
  return locales;
}
