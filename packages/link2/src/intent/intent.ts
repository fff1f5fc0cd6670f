import type { Fields } from "@switchyard/router/internal";
import type { Content } from "../html/markup.ts";
import type { Word } from "../page/vocabulary.ts";

/** Where a call wants to lead. */
export type Goal =
  /** A URL, and the word that came before it. */
  | { readonly kind: "url"; readonly url: string; readonly word: Word | undefined }
  /** A mapping, an action on the view's resource, or a named route. */
  | { readonly kind: "word"; readonly word: Word; readonly getOnly: boolean }
  /** A record, a class or an array, with an action or with the one that it implies. */
  | { readonly kind: "record"; readonly target: unknown; readonly word: Word | undefined }
  | PlainGoal
  /** The current page. */
  | { readonly kind: "self" };

/** A target of `linkTo` or `buttonTo`, from which nothing is inferred. */
export interface PlainGoal {
  readonly kind: "plain";
  readonly target: unknown;
  readonly submits: boolean;
  /** Whether the target stands in the label's place too. */
  readonly labelsItself: boolean;
}

/** The last object of a call. */
export interface Options {
  readonly label?: Content | undefined;
  /** In lower case. */
  readonly method?: string | undefined;
  readonly confirm?: string | undefined;
  readonly values?: Fields | undefined;
  /** The object as it was given. Renderers skip its options, which is far quicker than copying the rest. */
  readonly attributes?: Fields | undefined;
}

const optionNames = (...own: string[]): ReadonlySet<string> =>
  new Set(["label", "method", "confirm", "values", ...own]);

/** The keys of that object that are options, and no attributes: for any link, a navigation link, a button and a form. */
export const OPTION_NAMES: ReadonlySet<string> = /* @__PURE__ */ optionNames();
export const NAV_OPTION_NAMES: ReadonlySet<string> = /* @__PURE__ */ optionNames(
  "match",
  "checkParameters",
  "activeClass",
);
export const BUTTON_OPTION_NAMES: ReadonlySet<string> = /* @__PURE__ */ optionNames(
  "form",
  "params",
  "formClass",
  "form_class",
  "authenticityToken",
  "authenticity_token",
);
export const FORM_OPTION_NAMES: ReadonlySet<string> = /* @__PURE__ */ optionNames(
  "action",
  "params",
  "authenticityToken",
  "authenticity_token",
);

/** Gives the content, from the label that it replaces. */
export type Block = (label: string) => unknown;

/** What a call asks for, whichever way its arguments put it. */
export interface Intent {
  readonly goal: Goal;
  /** A label as written. */
  readonly label: Content | undefined;
  /** A word to make the label from, in place of the goal's own. */
  readonly labelWord: Word | undefined;
  readonly urlOptions: Fields | undefined;
  readonly options: Options;
  readonly block: Block | undefined;
}
