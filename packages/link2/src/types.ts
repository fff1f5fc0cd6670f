import type { Href, UrlOptions } from "@switchyard/router";
import type { Markup } from "./markup.ts";
import type { Tag } from "./render/tag.ts";
import type { ViewOptions } from "./settings.ts";

/** A record of a literal has a required key. One of `string`, or of a pattern, has none. */
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, true> ? false : true;

/** No string is one. Its key is what the compiler's message shows. */
type Refused<Reason extends string> = Readonly<Record<Reason, never>>;

/** A literal, or a string whose type shows that it is no word: a URL, or text with a space. */
type Written<Text extends string> = Text extends Href | `${string} ${string}`
  ? Text
  : IsLiteral<Text> extends true
    ? Text
    : Refused<"This string might be read as a word. For text known only at run time, use linkTo">;

/** A literal that is a word. */
export type Action<Text extends string> = Text extends Href | `${string} ${string}` | Capitalize<Text>
  ? Refused<"Before a record, a string is an action. For a label, use linkTo">
  : Written<Text>;

type ClassList = string | false | null | undefined | Readonly<Record<string, unknown>> | readonly ClassList[];

/** What `linkTo` shows. `null` stands for the URL. */
type Label = string | number | bigint | object | null;

/** Gives the content, from the label that it replaces. */
type Block = (label: string) => unknown;

/**
 * HTML attributes, and the options that go with them.
 *
 * @example
 * linkTo("Remove", post, { method: "delete", confirm: "Sure?", class: ["btn", { danger: true }] });
 */
export interface HtmlOptions {
  /** The verb, in place of the one that the helper would use. */
  readonly method?: string | undefined;
  /** A question for Turbo to ask first. */
  readonly confirm?: string | false | undefined;
  readonly class?: ClassList;
  /** `{ turboFrame: "modal" }` gives `data-turbo-frame="modal"`. Arrays and objects are written as JSON. */
  readonly data?: Readonly<Record<string, unknown>> | undefined;
  readonly aria?: Readonly<Record<string, unknown>> | undefined;
  readonly [attribute: string]: unknown;
}

/**
 * The last object of `link`.
 *
 * @example
 * link("edit", post, { label: post.title, class: "btn" });
 */
export interface LinkOptions extends HtmlOptions {
  /** The label, in place of the inferred one. It is never read as a word. */
  readonly label?: string | Markup | undefined;
  /** More values for the translation's placeholders. */
  readonly values?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * What a button takes beside a link's options.
 *
 * @example
 * buttonTo("Vote", "/votes", { params: { score: 1 }, form: { class: "inline" } });
 */
export interface FormOptions {
  /** Sent as hidden fields. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** The attributes of the `form` element. */
  readonly form?: Readonly<Record<string, unknown>> | undefined;
  /** The form's class, in place of `button_to`. */
  readonly formClass?: string | undefined;
}

type Ending<Options> =
  | [options?: Options | undefined, block?: Block]
  | [block: Block]
  | [urlOptions: UrlOptions, options: Options, block?: Block];

/**
 * The forms of `link` and `button`.
 *
 * @example
 * const helper: InferringHelper<LinkOptions> = links.link;
 */
export interface InferringHelper<Options> {
  /** A record, a word, a URL or a label. @example link(post); link("back"); */
  <Text extends string>(subject: Written<Text> | object, ...rest: Ending<Options>): Tag;
  /** An action on a record or a class. @example link("edit", post); */
  <Word extends string>(action: Action<Word> | Markup, target: object, ...rest: Ending<Options>): Tag;
  /** A label before a URL or a word, or an action on a model's name. @example link("All items", "index"); */
  <Text extends string, Where extends string>(
    label: Written<Text> | Markup,
    destination: Written<Where> | URL,
    ...rest: Ending<Options>
  ): Tag;
  /** A label for an action. @example link("New one!", "new", Post); */
  <Text extends string, Word extends string, Name extends string>(
    label: Written<Text> | Markup,
    action: Action<Word>,
    target: Action<Name> | object,
    ...rest: Ending<Options>
  ): Tag;
}

/**
 * The forms of `linkTo` and `buttonTo`. A target is a URL, a record, a class, an array, or `{ controller, action }`.
 *
 * @example
 * const helper: PlainHelper<HtmlOptions> = links.linkTo;
 */
export interface PlainHelper<Options> {
  /** @example linkTo(post.title, post); */
  (label: Label, target: string | object, html?: Options, block?: Block): Tag;
  /** Labelled by the record's own `toString`. @example linkTo(post); */
  (record: object, html?: Options): Tag;
  /** @example linkTo(post, () => html`<b>${post.title}</b>`); */
  (target: string | object, ...rest: [block: Block] | [html: Options | undefined, block: Block]): Tag;
}

/**
 * The link helpers for an app or for one page. They may be destructured.
 *
 * @example
 * const { link, button } = createLinks(routes).forView({ request, resource: post });
 */
export interface Links {
  /** A link that infers its URL, verb, label and classes. @example link("edit", post); */
  readonly link: InferringHelper<LinkOptions>;
  /** The same as a form with one button. @example button("delete", post, { confirm: "Sure?" }); */
  readonly button: InferringHelper<LinkOptions & FormOptions>;
  /** Another name for `link`. @example link2("edit", post); */
  readonly link2: InferringHelper<LinkOptions>;
  /** Another name for `button`. @example button2("delete", post); */
  readonly button2: InferringHelper<LinkOptions & FormOptions>;
  /** A link that infers nothing, for text known only at run time. @example linkTo(user.name, user.website); */
  readonly linkTo: PlainHelper<HtmlOptions>;
  /** A form with one button. It patches a saved record, and posts to anything else. @example buttonTo("Save", post); */
  readonly buttonTo: PlainHelper<HtmlOptions & FormOptions>;
  /** A link to the current page with some params changed. @example linkToSelf("Next", { page: 2, draft: null }); */
  readonly linkToSelf: {
    (label: Label, ...rest: [params?: UrlOptions, html?: HtmlOptions, block?: Block] | [UrlOptions, Block]): Tag;
    (...args: [block: Block] | [params: UrlOptions, block: Block]): Tag;
  };
  /**
   * Whether the request is a GET of the target. The query counts if the target has one, or with `checkParameters`.
   *
   * @example isCurrentPage(post);
   */
  isCurrentPage(target: string | object, options?: { readonly checkParameters?: boolean | undefined }): boolean;
  /** The same helpers for one page. What is left out stays as it was. @example links.forView({ request, locale }); */
  forView(view?: ViewOptions): Links;
}
