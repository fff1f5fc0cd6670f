import { escapeHtml } from "@switchyard/router/internal";

/** The classes that say what a link does, such as `edit post id_1`. */
export interface Selectors {
  readonly text: string;
  /** Found piece by piece, since searching a string that was just joined makes the engine copy it first. */
  readonly needsEscaping: boolean;
  /** The classes before the record's own: its action and its model. */
  readonly names: readonly string[];
  /** What follows `id_`. */
  readonly key: string | undefined;
}

export const NO_SELECTORS: Selectors = { text: "", needsEscaping: false, names: [], key: undefined };

export const needsEscaping = (text: string): boolean => escapeHtml(text) !== text;

export function createSelectors(names: readonly string[]): Selectors {
  const text = names.join(" ");
  return { text, needsEscaping: needsEscaping(text), names, key: undefined };
}

export function withKey(selectors: Selectors, key: string): Selectors {
  const { text, names } = selectors;
  return { text: `${text} id_${key}`, needsEscaping: selectors.needsEscaping || needsEscaping(key), names, key };
}

export function hasSelector({ names, key }: Selectors, token: string): boolean {
  return names.includes(token) || (key !== undefined && token[2] === "_" && token === `id_${key}`);
}
