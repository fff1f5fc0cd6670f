import type { UrlParams } from "@switchyard/router";
import type { ViewOptions } from "../helpers/settings.ts";
import type { Markup } from "../html/markup.ts";
import type { Tag } from "../render/tag.ts";
import type {
  Block,
  ConditionalEnding,
  ConditionalHelper,
  FormContent,
  InferringHelper,
  Label,
  PlainHelper,
} from "./helper-types.ts";
import type {
  CurrentPageOptions,
  FormAttributes,
  FormOptions,
  HtmlOptions,
  LinkOptions,
  MailOptions,
  NavOptions,
} from "./option-types.ts";

type QueryChanges = UrlParams | URLSearchParams;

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
  /** A form that creates or updates a record, with its verb and token. @example form(post, html`<button>Save</button>`); */
  readonly form: (
    target: string | object,
    ...rest: [content: FormContent] | [attributes: FormAttributes | undefined, content: FormContent]
  ) => Tag;
  /** Links from the outermost collection down to a target. @example breadcrumbs([post, comment], { action: "edit" }); */
  readonly breadcrumbs: (target: object, options?: { readonly action?: string | undefined }) => Tag[];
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
