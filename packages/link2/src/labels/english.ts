import type { ModelName } from "@switchyard/polymorphic";
import type { Inflector } from "@switchyard/router";

const TEXTS: Readonly<Record<string, string>> = {
  home: "Home",
  back: "Back",
  index: "Index of {{resources}}",
  show: "Show {{resource}}",
  new: "New {{resource}}",
  edit: "Edit {{resource}}",
  delete: "Delete {{resource}}",
};

/** The built-in text for an action, if it has one. */
export const englishText = (name: string): string | undefined => (Object.hasOwn(TEXTS, name) ? TEXTS[name] : undefined);

/** A model's name as it reads inside a sentence: `line item`, but `API key`. */
export function englishNoun(inflector: Inflector, { element }: ModelName, form: "one" | "other"): string {
  const human = inflector.humanize(form === "one" ? element : inflector.pluralize(element));
  return human.replace(/^\p{Lu}(?!\S*\p{Lu})/u, (initial) => initial.toLowerCase());
}
