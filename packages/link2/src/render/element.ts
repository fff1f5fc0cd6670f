import { escapeHtml, type Fields, mayBeOptions } from "@switchyard/router/internal";
import { hasSelector, NO_SELECTORS, needsEscaping, type Selectors } from "../selectors.ts";
import type { AttributeName, AttributeNames } from "./attribute-names.ts";
import { attributeText, forEachToken } from "./attribute-values.ts";

/** Gathers the attributes of one element, and prints each as it comes. */
export class ElementAttributes {
  /** By their names in lower case. The values are not escaped. */
  readonly texts: Record<string, string> = {};
  readonly #names: AttributeNames;
  readonly #selectors: Selectors;
  /** The HTML is in three parts, since classes may be added at any time. */
  #beforeClass = "";
  #classes: string;
  #afterClass = "";
  #classesNeedEscaping: boolean;
  #ownClasses: string[] | undefined;
  /** Only a caller can name an attribute twice. All are then printed anew. */
  #hasCallersOwn = false;
  #hasReplaced = false;

  constructor(names: AttributeNames, selectors: Selectors = NO_SELECTORS) {
    this.#names = names;
    this.#selectors = selectors;
    this.#classes = selectors.text;
    this.#classesNeedEscaping = selectors.needsEscaping;
    if (selectors !== NO_SELECTORS) this.texts.class = selectors.text;
  }

  /** Sets an attribute to text that needs no check. */
  set({ name, opening }: AttributeName, text: string): void {
    if (this.#hasCallersOwn && typeof this.texts[name] === "string") this.#hasReplaced = true;
    this.texts[name] = text;
    this.#afterClass += `${opening}${escapeHtml(text)}"`;
  }

  /** Adds a caller's attributes, but for the keys that are options. Classes are joined, and other values replaced. */
  addAll(given: Fields, optionNames?: ReadonlySet<string>): this {
    this.#hasCallersOwn = true;
    for (const key of Object.keys(given)) {
      if (optionNames?.has(key)) continue;
      const value = given[key];
      if ((key === "data" || key === "aria") && mayBeOptions(value)) {
        for (const inner of Object.keys(value)) this.#add(this.#names.get(inner, key), value[inner]);
      } else {
        this.#add(this.#names.get(key), value);
      }
    }
    return this;
  }

  addClasses(value: unknown): void {
    forEachToken("class", value, (token) => {
      if (hasSelector(this.#selectors, token) || this.#ownClasses?.includes(token)) return;
      if (this.#ownClasses) this.#ownClasses.push(token);
      else this.#ownClasses = [token];
      this.#addClass(token);
    });
  }

  /** The attributes as HTML, each after a space. */
  print(): string {
    if (this.#hasReplaced) return printTexts(this.texts);
    if (this.#classes === "") return this.#afterClass;
    const classes = this.#classesNeedEscaping ? escapeHtml(this.#classes) : this.#classes;
    return `${this.#beforeClass} class="${classes}"${this.#afterClass}`;
  }

  #add(name: AttributeName, value: unknown): void {
    if (name.kind === "class") {
      this.addClasses(value);
      return;
    }
    const text = attributeText(name, value);
    if (text !== undefined) this.set(name, text);
  }

  #addClass(token: string): void {
    if (this.#classes === "") {
      this.#beforeClass = this.#afterClass;
      this.#afterClass = "";
      this.#classes = token;
    } else {
      this.#classes += ` ${token}`;
    }
    this.#classesNeedEscaping ||= needsEscaping(token);
    this.texts.class = this.#classes;
  }
}

function printTexts(texts: Readonly<Record<string, string>>): string {
  return Object.entries(texts)
    .map(([name, text]) => ` ${name}="${escapeHtml(text)}"`)
    .join("");
}
