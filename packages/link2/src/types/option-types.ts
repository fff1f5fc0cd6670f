import type { Markup } from "../html/markup.ts";

type ClassList = string | false | null | undefined | Readonly<Record<string, unknown>> | readonly ClassList[];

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
 * The attributes of `form`, and its options.
 *
 * @example
 * form(post, { action: "publish", class: "inline" }, html`<button>Publish</button>`);
 */
export interface FormAttributes<Action = string>
  extends HtmlOptions,
    Pick<FormOptions, "params" | "authenticityToken"> {
  /** The target's action to send the form to, by its route's verb. It is never a URL. */
  readonly action?: Action | undefined;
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
