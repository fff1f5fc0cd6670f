import { escapeHtml, type Fields, isOptions } from "@switchyard/router/internal";
import type { AttributeName, AttributeNames } from "./attribute-names.ts";
import { attributeText, tokensOf } from "./attribute-values.ts";

/** The attributes of one element. They are printed in the order in which each was first set. */
export class ElementAttributes {
  /** By their names in lower case. The values are not escaped. */
  readonly texts: Record<string, string> = {};
  readonly #names: AttributeNames;

  constructor(names: AttributeNames, className?: string) {
    this.#names = names;
    if (className !== undefined) this.texts.class = className;
  }

  /** Sets one of our own attributes, whose name and value need no check. */
  set(name: string, text: string): void {
    this.texts[name] = text;
  }

  /** Adds a caller's attributes, but for the keys that are options. Classes are joined, and other values replaced. */
  addAll(given: Fields, optionNames?: ReadonlySet<string>): this {
    for (const key of Object.keys(given)) {
      if (optionNames?.has(key)) continue;
      const value = given[key];
      if ((key === "data" || key === "aria") && isOptions(value)) {
        for (const inner of Object.keys(value)) this.#add(this.#names.get(inner, key), value[inner]);
      } else {
        this.#add(this.#names.get(key), value);
      }
    }
    return this;
  }

  /** Adds the classes that the element does not have yet. */
  addClasses(value: unknown): void {
    for (const token of tokensOf("class", value)) {
      const classes = this.texts.class;
      if (classes === undefined) this.set("class", token);
      else if (!` ${classes} `.includes(` ${token} `)) this.set("class", `${classes} ${token}`);
    }
  }

  /** The attributes as HTML, each after a space. */
  print(): string {
    let html = "";
    for (const name of Object.keys(this.texts)) html += ` ${name}="${escapeHtml(this.texts[name] as string)}"`;
    return html;
  }

  #add(name: AttributeName, value: unknown): void {
    if (name.kind === "class") {
      this.addClasses(value);
      return;
    }
    const text = attributeText(name, value);
    if (text !== undefined) this.set(name.name, text);
  }
}
