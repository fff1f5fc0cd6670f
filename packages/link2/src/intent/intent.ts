import type { Fields } from "@switchyard/router/internal";
import type { Content } from "../markup.ts";
import type { Word } from "../vocabulary.ts";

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
  readonly attributes?: Fields | undefined;
}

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
