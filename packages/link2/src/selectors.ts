import { escapeHtml } from "@switchyard/router/internal";

/**
 * The classes that say what a link does, such as `edit post id_1`. They are escaped piece by piece, as searching a
 * string that was just joined makes the engine copy it first.
 */
export interface Selectors {
  readonly text: string;
  readonly html: string;
  /** The classes before the record's own: its action and its model. */
  readonly names: readonly string[];
  /** What follows `id_`. */
  readonly key: string | undefined;
}

export const NO_SELECTORS: Selectors = { text: "", html: "", names: [], key: undefined };

export function createSelectors(names: readonly string[]): Selectors {
  const text = names.join(" ");
  return { text, html: escapeHtml(text), names, key: undefined };
}

export function withKey({ text, html, names }: Selectors, key: string): Selectors {
  return { text: `${text} id_${key}`, html: `${html} id_${escapeHtml(key)}`, names, key };
}

export function hasSelector({ names, key }: Selectors, token: string): boolean {
  return names.includes(token) || (key !== undefined && token[2] === "_" && token === `id_${key}`);
}
