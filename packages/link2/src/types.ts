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
  readonly params?: Readonly<Record<string, unknown>> | URLSearchParams | undefined;
  /** The CSRF token to send in place of the view's. `false` sends none. */
  readonly authenticityToken?: string | boolean | undefined;
  /** The attributes of the `form` element. */
  readonly form?: Readonly<Record<string, unknown>> | undefined;
  /** The form's class, in place of `button_to`. */
  readonly formClass?: string | undefined;
}

/**
 * How a URL is compared with the current page.
 *
 * @example
 * isCurrentPage(Post, { match: "section" }); // true on /posts and on /posts/1/edit
 */
export interface MatchOptions {
  /** `section` also holds for the pages below the URL's path. The default is `exact`. */
  readonly match?: "exact" | "section" | undefined;
  /** Compares the queries even if the URL has none. */
  readonly checkParameters?: boolean | undefined;
}

/**
 * The options of `isCurrentPage`.
 *
 * @example
 * isCurrentPage(Post, { method: ["get", "post"] });
 */
export interface CurrentPageOptions extends MatchOptions {
  /** The verb that the request must have, or a list of them. The default is `get`, which includes HEAD. */
  readonly method?: string | readonly string[] | undefined;
}

/**
 * What `navLink` and `navLinkTo` take beside a link's options.
 *
 * @example
 * navLink(Post, { match: "section", activeClass: "active" });
 */
export interface NavOptions extends MatchOptions {
  /** Added to the link's classes on the current page. */
  readonly activeClass?: ClassList;
}

/**
 * The fields of a new message, and the link's attributes.
 *
 * @example
 * mailTo("ann@example.com", "Write to Ann", { subject: "Hello", cc: ["bob@example.com"] });
 */
export interface MailOptions extends HtmlOptions {
  readonly cc?: string | readonly string[] | null | undefined;
  readonly bcc?: string | readonly string[] | null | undefined;
  readonly subject?: string | null | undefined;
  readonly body?: string | null | undefined;
  readonly replyTo?: string | readonly string[] | null | undefined;
}

type QueryChanges = UrlOptions | URLSearchParams;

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

/** What follows a conditional link's target. `fallback` gives what is shown in place of the link, from the label. */
type ConditionalEnding = [html?: HtmlOptions | undefined, fallback?: Block] | [fallback: Block];

/**
 * The form of `linkToIf` and `linkToUnless`. The target may be missing as long as no link is made.
 *
 * @example
 * const helper: ConditionalHelper = links.linkToIf;
 */
export type ConditionalHelper = (
  condition: unknown,
  label: Label,
  target: string | object | null | undefined,
  ...rest: ConditionalEnding
) => Markup;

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
    (label: Label, ...rest: [params?: QueryChanges, html?: HtmlOptions, block?: Block] | [QueryChanges, Block]): Tag;
    (...args: [block: Block] | [params: QueryChanges, block: Block]): Tag;
  };
  /** `link`, with `aria-current="page"` on the current page. @example navLink(Post, { match: "section" }); */
  readonly navLink: InferringHelper<LinkOptions & NavOptions>;
  /** `linkTo`, with `aria-current="page"` on the current page. @example navLinkTo("Blog", Post, { activeClass: "on" }); */
  readonly navLinkTo: PlainHelper<HtmlOptions & NavOptions>;
  /** A link if the condition holds, and else only its label. @example linkToIf(canEdit, "Edit", ["edit", post]); */
  readonly linkToIf: ConditionalHelper;
  /** Only the label if the condition holds, and else a link. @example linkToUnless(post.draft, post.title, post); */
  readonly linkToUnless: ConditionalHelper;
  /** Only the label on the target's own page, and else a link. @example linkToUnlessCurrent("Home", "/"); */
  readonly linkToUnlessCurrent: (label: Label, target: string | object, ...rest: ConditionalEnding) => Markup;
  /** A link that starts an email. Without a label, it shows the address. @example mailTo(user.email, user.name); */
  readonly mailTo: {
    (address: string, ...rest: [options?: MailOptions | undefined, block?: Block] | [block: Block]): Tag;
    (address: string, label: Label | undefined, options?: MailOptions, block?: Block): Tag;
  };
  /**
   * Whether the request is a GET of the target. The query counts if the target has one, or with `checkParameters`.
   *
   * @example isCurrentPage(post);
   */
  isCurrentPage(target: string | object, options?: CurrentPageOptions): boolean;
  /** The same helpers for one page. What is left out stays as it was. @example links.forView({ request, locale }); */
  forView(view?: ViewOptions): Links;
}
