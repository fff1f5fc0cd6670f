// The helpers' forms for a table with generated types. `Given` is inferred as the target's type, and `Name` as its model.
import type {
  CheckedDestination,
  IdWithin,
  RecordTarget,
  TaggedWithin,
  TargetQuery,
  TypesUnder,
} from "@switchyard/polymorphic/internal";
import type { CheckedRouteTypes, RouteTypes, TrailingOptions } from "@switchyard/router";
import type { ViewOptions } from "../helpers/settings.ts";
import type { Markup } from "../html/markup.ts";
import type { Tag } from "../render/tag.ts";
import type { Block, ConditionalEnding, Ending, FormContent, Label } from "./helper-types.ts";
import type { Links } from "./links.ts";
import type {
  CurrentPageOptions,
  FormAttributes,
  FormOptions,
  HtmlOptions,
  LinkOptions,
  NavOptions,
} from "./option-types.ts";
import type { Action, ActionArgument, ActionOn, IsWord, LoneText, ModelWord, Written } from "./word-types.ts";

/** A row from `model()` is a plain object too, and must not pass for options. */
type Untagged<Options> = Options & TaggedWithin<never>;

/** Nor must one from `nameRows`. Its tag is on its id, and only right after a word is `{ id: post.id }` a record. */
type NoRowAfter<Text extends string> = IsWord<Text> extends true ? object & IdWithin<never> : unknown;

/** It takes no value, but has `Text` inferred. That is `string` for a record, even one of a generic type. */
type InferText<Given, Text> = Given extends never ? Text : never;

/** `Query` is what the route's schema asks of the URL's options, or `never`. */
type CheckedEnding<Options, Previous extends string = string, Query = never> = [Query] extends [never]
  ? Ending<Untagged<Options> & NoRowAfter<Previous>, Untagged<TrailingOptions> & NoRowAfter<Previous>>
  : Record<never, never> extends Query
    ? Ending<Untagged<Options> & NoRowAfter<Previous>, Query>
    : [urlOptions: Query, options: Untagged<Options>, block?: Block];

/** The second argument is the target, or a word before it. A target with a `Query` is followed by that, and by no target. */
type AfterSecond<Options, Text extends string, Query, WithTarget> = [Query] extends [never]
  ? CheckedEnding<Options, Text> | WithTarget
  : CheckedEnding<Options, Text, Query>;

/** The query of an action on a target, and that of a word alone, which may be a route's name. */
type ActionQuery<Types extends RouteTypes, Word, Given, Name extends string> = TargetQuery<
  Types,
  Given,
  Name,
  string,
  Extract<Word, string>
>;
type NamedQuery<Types extends RouteTypes, Word extends string> =
  IsWord<Word> extends true ? TargetQuery<Types, Word, string, Word, never> : never;

/** Attributes that cannot be a row, whose id would be a number or a `string` rather than a literal. */
type Attributes<Options, Id extends string> = Untagged<Options> & {
  readonly id?: string extends Id ? never : Id;
  readonly _id?: never;
  readonly __typename?: never;
  readonly toModel?: never;
};

/**
 * The forms of `link` and `button`, for a table with generated types.
 *
 * @example
 * const link: CheckedInferringHelper<AppRoutes, never, LinkOptions> = createLinks(routes).link;
 */
export interface CheckedInferringHelper<Types extends RouteTypes, Words extends string, Options> {
  /** Any word, if attributes give the link something to do. @example link("hello", { onclick: "greet()" }); */
  <Text extends string, Id extends string = never>(
    word: Written<Text>,
    attributes: Attributes<Options, Id>,
    block?: Block,
  ): Tag;
  /** The same with a label. @example link("Say hello", "hello", { onclick: "greet()" }); */
  <Text extends string, Word extends string, Id extends string = never>(
    label: Written<Text> | Markup,
    word: Written<Word>,
    attributes: Attributes<Options, Id>,
    block?: Block,
  ): Tag;
  /** A record, a word, a URL or a label. @example link(post); link("back"); */
  <const Given, Name extends string = string, Text extends string = string>(
    subject:
      | InferText<Given, Text>
      | (Given extends string ? LoneText<Types, Words, Given> : never)
      | RecordTarget<Types, Given, Name>,
    ...rest: CheckedEnding<Options, Text, NamedQuery<Types, Text> | ActionQuery<Types, never, Given, Name>>
  ): Tag;
  /** A label before a URL or a word, or an action on a model's name. @example link("All items", "index"); */
  <Text extends string, Where extends string>(
    label: Written<Text> | Markup,
    destination: LoneText<Types, Words, Where> | ModelWord<Types, Where> | URL,
    ...rest: CheckedEnding<Options, Where, NamedQuery<Types, Where>>
  ): Tag;
  /**
   * An action on a record or a class, with a label before it or without. The two forms share a signature because the
   * compiler reports only on the last one.
   *
   * @example link("edit", post); link("New one!", "new", Post);
   */
  <First extends string, const Second, const Third, Name extends string = string, Text extends string = string>(
    first:
      | ([Second] extends [string] ? Written<First> : never)
      | ActionArgument<Types, Words, First, Second, Name>
      | Markup,
    second:
      | ([Second] extends [string]
          ? ActionArgument<Types, Words, Second, Third, Name>
          : RecordTarget<Types, Second, Name>)
      | InferText<Second, Text>
      // In a generic function, the first condition stays open.
      | RecordTarget<Types, never, string>,
    ...rest: AfterSecond<
      Options,
      Text,
      string extends Text ? ActionQuery<Types, First, Second, Name> : never,
      [
        target:
          | RecordTarget<Types, Third, Name>
          | (Third extends string ? ModelWord<Types, Third> & Action<Third> : never),
        ...CheckedEnding<Options, string, ActionQuery<Types, Second, Third, Name>>,
      ]
    >
  ): Tag;
}

/**
 * The forms of `linkTo` and `buttonTo`, for a table with generated types.
 *
 * @example
 * const linkTo: CheckedPlainHelper<AppRoutes, HtmlOptions> = createLinks(routes).linkTo;
 */
export interface CheckedPlainHelper<Types extends RouteTypes, Options> {
  /** Labelled by the record's own `toString`. @example linkTo(post); */
  <const Given>(record: RecordTarget<Types, Given, string>, html?: Options): Tag;
  /** @example linkTo(post, () => html`<b>${post.title}</b>`); */
  <const Given>(
    target: CheckedDestination<Types, Given, string>,
    ...rest: [block: Block] | [html: Options | undefined, block: Block]
  ): Tag;
  /** Labelled by its URL. @example linkTo(null, post); */
  <const Given>(label: null, target: CheckedDestination<Types, Given, string>, html?: Options, block?: Block): Tag;
  /** @example linkTo(post.title, post); */
  <const Given>(label: Label, target: CheckedDestination<Types, Given, string>, html?: Options, block?: Block): Tag;
}

/** The form of `linkToIf` and `linkToUnless`, for a table with generated types. */
export type CheckedConditionalHelper<Types extends RouteTypes> = <const Given>(
  condition: unknown,
  label: Label,
  target: CheckedDestination<Types, Given, string, null | undefined>,
  ...rest: ConditionalEnding
) => Markup;

/** The form of `linkToUnlessCurrent`, for a table with generated types. */
export type CheckedUnlessCurrent<Types extends RouteTypes> = <const Given>(
  label: Label,
  target: CheckedDestination<Types, Given, string>,
  ...rest: ConditionalEnding
) => Markup;

/** The form of `isCurrentPage`, for a table with generated types. */
export type CheckedCurrentPage<Types extends RouteTypes> = <const Given>(
  target: CheckedDestination<Types, Given, string>,
  options?: CurrentPageOptions,
) => boolean;

/** The form of `form`, for a table with generated types. */
export type CheckedForm<Types extends RouteTypes> = <
  const Given,
  Name extends string = string,
  Word extends string = never,
>(
  target: CheckedDestination<Types, Given, Name>,
  ...rest:
    | [content: FormContent]
    | [attributes: FormAttributes<ActionOn<Types, never, Word, Given, Name>> | undefined, content: FormContent]
) => Tag;

/** The form of `breadcrumbs`, for a table with generated types. */
export type CheckedBreadcrumbs<Types extends RouteTypes> = <
  const Given,
  Name extends string = string,
  Word extends string = never,
>(
  target: RecordTarget<Types, Given, Name>,
  options?: { readonly action?: ActionOn<Types, never, Word, Given, Name> | undefined },
) => Tag[];

/**
 * `Links` for a table with generated types: a wrong model, word or action does not compile. `Words` are the app's own
 * words: its mappings, and the keys of its translations.
 *
 * @example
 * const links: CheckedLinks<AppRoutes> = createLinks(routes);
 */
export interface CheckedLinks<Types extends RouteTypes, out Words extends string = string>
  extends Pick<Links, "linkToSelf" | "mailTo"> {
  readonly link: CheckedInferringHelper<Types, Words, LinkOptions>;
  readonly button: CheckedInferringHelper<Types, Words, LinkOptions & FormOptions>;
  readonly link2: CheckedInferringHelper<Types, Words, LinkOptions>;
  readonly button2: CheckedInferringHelper<Types, Words, LinkOptions & FormOptions>;
  readonly navLink: CheckedInferringHelper<Types, Words, LinkOptions & NavOptions>;
  readonly linkTo: CheckedPlainHelper<Types, HtmlOptions>;
  readonly buttonTo: CheckedPlainHelper<Types, HtmlOptions & FormOptions>;
  readonly form: CheckedForm<Types>;
  readonly breadcrumbs: CheckedBreadcrumbs<Types>;
  readonly navLinkTo: CheckedPlainHelper<Types, HtmlOptions & NavOptions>;
  readonly linkToIf: CheckedConditionalHelper<Types>;
  readonly linkToUnless: CheckedConditionalHelper<Types>;
  readonly linkToUnlessCurrent: CheckedUnlessCurrent<Types>;
  readonly isCurrentPage: CheckedCurrentPage<Types>;
  /** The same helpers for one page. What is left out stays as it was. */
  forView<Within = undefined>(
    view?: ViewOptions & { readonly within?: Within },
  ): CheckedLinks<TypesUnder<Types, Within>, Words>;
}

/** A route set of type `any` says nothing of its table, so nothing is checked. */
export type LinksFor<Types extends RouteTypes, Words> = CheckedRouteTypes extends Types
  ? Links
  : CheckedLinks<Types, Words & string>;
