import { createInflector } from "../../support/inflection/english.ts";
import { type Body, walk } from "./statements.ts";
import { getKey, itemsOf, textOf } from "./values.ts";

/** Rails' English, which is frozen, as `ending>replacement`. The first rule that fits a word applies. */
const RULES = {
  plural: `(zombie|move)s?>$1s sex(es)?>sexes child(ren)?>children m[ae]n>men pe(rson|ople)>people quiz>quizzes
    ^ox(en)?>oxen ^([ml])(ouse|ice)>$1ice (matr|vert|ind)[ie]x>$1ices (x|ch|ss|sh|buffalo|tomato|bus|alias|status)>$1es
    ([^aeiouy]|qu)y>$1ies ([^f])fe>$1ves ([lr])f>$1ves (s|^ax|^test)is>$1es ([ti])(um|a)>$1a (octop|vir)(us|i)>$1i s?>s`,
  singular: `(zombie|move|database|shoe|movie|hive|tive)s>$1 sexes>sex children>child men>man people>person
    quizzes>quiz matrices>matrix (vert|ind)ices>$1ex ^oxen(.*)>ox$1 (alias|status|bus)(es)?>$1 (octop|vir)(us|i)>$1us
    ^ax[ie]s>axis (cris|test)[ie]s>$1is (x|ch|ss|sh|o)es>$1 ^([ml])ice>$1ouse (series|news|ss)>$1 ([^aeiouy]|qu)ies>$1y
    ([lr])ves>$1f ([^f])ves>$1fe (analy|ba|diagno|parenthe|progno|synop|the)s[ie]s>$1sis ([ti])a>$1um s>`,
};

const UNCOUNTABLE = /\b(equipment|information|rice|money|species|series|fish|sheep|jeans|police)$|^$/i;

/** What Rails' `pluralize` or `singularize` gives. */
export function railsForm(word: string, form: keyof typeof RULES): string {
  for (const rule of UNCOUNTABLE.test(word) ? [] : RULES[form].split(/\s+/)) {
    const [ending, replacement = ""] = rule.split(">");
    const pattern = new RegExp(`${ending}$`);
    if (pattern.test(word)) return word.replace(pattern, replacement);
  }
  return word;
}

/** The singulars and plurals that Switchyard must be told, to name a file's resources as Rails does. */
export function irregularNouns(body: Body): [singular: string, plural: string][] {
  const wanted = new Map<string, readonly [string, keyof typeof RULES]>();
  for (const call of walk(body)) {
    if (call.kind !== "call" || !/^resources?$/.test(call.method)) continue;
    const form = call.method === "resource" ? "plural" : "singular";
    const alias = form === "singular" ? textOf(getKey(call.options, "as")) : undefined;
    for (const name of call.operands.flatMap(itemsOf)) {
      const word = (alias ?? textOf(name) ?? "").replace(/.*\W/, "");
      wanted.set(`${form} ${word}`, [word, form]);
    }
  }
  const irregular: [string, string][] = [];
  // A pair also changes the words that end in it, which the second round puts right.
  for (const [word, form] of [...wanted.values(), ...wanted.values()]) {
    const other = railsForm(word, form);
    if (!other || createInflector({ irregular })[`${form}ize`](word) === other) continue;
    irregular.push(form === "plural" ? [word, other] : [other, word]);
  }
  return irregular;
}
