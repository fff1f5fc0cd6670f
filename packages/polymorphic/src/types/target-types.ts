// The types that check a target and an action against a generated `AppRoutes`.
//
// Each parameter has two parts. A plain type lists what is certainly right: it is what an error shows, and all that
// the compiler can use inside a generic function. A conditional type adds the other spellings that work at run time.
// A condition that always holds, such as `Types extends unknown`, makes an error show a union's members, not its name.
import type { ControllerAndAction, RouteTypes } from "@switchyard/router";
import type { ActionQuery, IsLiteral, Queries } from "@switchyard/router/internal";
import type {
  ArrayNeeded,
  HasRoute,
  ListsActions,
  LoneModels,
  ModelEntry,
  ModelNameOf,
  Models,
  NamesOf,
  RouteKey,
  RouteKeys,
  TableActions,
  Tagged,
  TaggedWithin,
  TargetActions,
  Underscore,
} from "./model-types.ts";

/**
 * A record or a class of one of these models, or of a model that the compiler cannot know. A promise, a date and an
 * array are none.
 *
 * @example
 * const record: RecordOf<"Post" | "Comment"> = model("Post", row);
 */
export type RecordOf<Names, Types extends RouteTypes = RouteTypes> = object &
  NoPromise &
  TaggedWithin<Names> &
  NoDateOrArray &
  // A generic record whose id is `unknown` fails this, so only a strict table asks for it.
  (Types extends { readonly strict: true }
    ? IdWithin<Names | NamesOf<Models<Types>[Names & keyof Models<Types>]>>
    : unknown);

/** An object that is no row from `nameRows`, or is one of these models. */
export type IdWithin<Names> = { readonly id?: ({ valueOf(): unknown } & TaggedWithin<Names>) | null | undefined };

type NoPromise = { readonly [Symbol.toStringTag]?: never } & { readonly then?: never };
type NoDateOrArray = { readonly toUTCString?: never; readonly flatMap?: never };

/**
 * A target that is an array, such as `["admin", post, "comments"]`.
 *
 * @example
 * const target: TargetList<AppRoutes> = [post, "comments"];
 */
export interface TargetList<Types extends RouteTypes>
  extends ArrayLike<RecordOf<keyof Models<Types>, Types> | Types["words"] | null | undefined> {
  /** It is no `ReadonlyArray`, whose methods would fill the compiler's messages. */
  readonly flatMap: unknown;
}

type EndsWith<Words extends string> = Words | `${string}_${Words}`;
type Contains<Words extends string> = EndsWith<Words> | `${EndsWith<Words>}_${string}`;

/** Beside a resource, a route named `page` or `edit_page` serves the model `Page`. In an array, `admin_page` does too. */
type IsModel<Types extends RouteTypes, Name extends string, InArray, Action> = Name extends unknown
  ? IsLiteral<Name> extends false
    ? true
    : [ModelEntry<Types, Name>] extends [never]
      ? HasRoute<
          Types,
          InArray extends true
            ? Contains<RouteKey<Name>>
            : `${"" | `${TableActions<Types> | "edit" | "new"}_`}${RouteKey<Name>}`
        >
      : InArray extends true
        ? true
        : [ArrayNeeded<Types, Name, Action>] extends [never]
          ? true
          : false
  : never;

type IsWord<Types extends RouteTypes, Word extends string, InArray> =
  IsLiteral<Word> extends false
    ? true
    : [InArray, Underscore<Word>] extends [true, Types["words"]]
      ? true
      : HasRoute<Types, InArray extends true ? Contains<Underscore<Word>> : EndsWith<Underscore<Word>>>;

/** For a union it gives a union, which holds `false` if any member is wrong. */
type IsTarget<Types extends RouteTypes, Value, InArray = false, Action = never> = Value extends string
  ? IsWord<Types, Value, InArray>
  : Value extends null | undefined
    ? InArray
    : Value extends readonly (infer Item)[]
      ? IsTarget<Types, Item, true>
      : Value extends PromiseLike<unknown> | Date
        ? false
        : Value extends object
          ? IsModel<Types, ModelNameOf<Types, Value>, InArray, Action>
          : false;

/** The compiler infers `Name` from this: the model of a record, or of an array's last item. */
type EndingIn<Types, Name extends string> =
  { toModel(): Named<Types, Name> } | Named<Types, Name> | readonly [...unknown[], Named<Types, Name>];

type Named<Types, Name extends string> = Tagged<Name> &
  ("identify" extends keyof Types ? unknown : { readonly id?: Tagged<Name> });

type PlainTarget<Types extends RouteTypes, Action = never> = Types extends unknown
  ? RecordOf<LoneModels<Types, Action>, Types> | TargetList<Types>
  : never;

/** No record has this property: it is there for the compiler's message. */
interface KnownModels<Names> {
  readonly "a model that the routes have": Names;
}

/** The same, for what `strict` finds only in a namespace. */
interface InNamespace<Text> {
  readonly "only a namespace has this route, so write": Text;
}

/**
 * The compiler explains a mismatch by the member of a union that shares most keys with the argument. For a record of an
 * unknown model that is this one, whose explanation is far shorter than that of `RecordOf`.
 */
type UnknownModel<Types extends RouteTypes, Given, Action = never> = Given extends object
  ? string extends ModelNameOf<Types, Given>
    ? never
    : [ArrayNeeded<Types, ModelNameOf<Types, Given>, Action>] extends [never]
      ? Given & KnownModels<keyof Models<Types>>
      : Given & InNamespace<ArrayNeeded<Types, ModelNameOf<Types, Given>, Action>>
  : never;

/** The parameter for a record, a class or an array. `Given` is inferred as the argument's type, and `Name` as its model. */
export type RecordTarget<Types extends RouteTypes, Given, Name extends string> =
  false extends IsTarget<Types, Exclude<Given, string | null | undefined>>
    ? PlainTarget<Types> | UnknownModel<Types, Given>
    : PlainTarget<Types> | (Given extends object ? Given | EndingIn<Types, Name> : never);

/** The same, or a route's name. `Action` is the one that the function implies. */
export type CheckedTarget<Types extends RouteTypes, Given, Name extends string, Action = never> =
  false extends IsTarget<Types, Given, false, Action>
    ?
        | PlainTarget<Types, Action>
        | UnknownModel<Types, Given, Action>
        | (Given extends string ? keyof Types["params"] : never)
    : PlainTarget<Types> | Given | EndingIn<Types, Name>;

type TextAt<Given, Key> = Extract<Given[Key & keyof Given], string>;

/** A row may have a column named `controller`, so only a literal in an untagged object is checked. */
type IsActionParams<Types, Given> = Given extends { readonly controller: string }
  ? string extends Given["controller"]
    ? false
    : string extends ModelNameOf<Types, Given>
      ? true
      : false
  : false;

/** The parameter for a URL, for `{ controller, action }` or for a target. `Other` is whatever else it takes. */
export type CheckedDestination<Types extends RouteTypes, Given, Name extends string, Other = never> = [
  IsActionParams<Types, Given>,
] extends [true]
  ?
      | ActionQuery<
          Queries<Types, "byAction">,
          TextAt<Given, "controller">,
          TextAt<Given, "action">,
          ControllerAndAction<Types["actions"], TextAt<Given, "controller">, TextAt<Given, "action">>
        >
      | Other
      | string
      | TargetList<Types>
      | (RecordOf<LoneModels<Types>, Types> & { readonly controller?: never })
  : false extends IsTarget<Types, Exclude<Given, string | Other>>
    ? PlainTarget<Types> | UnknownModel<Types, Given> | Other | string
    : PlainTarget<Types> | Other | string | Given | EndingIn<Types, Name>;

type ControllerActions<Actions> = { [Controller in keyof Actions]: keyof Actions[Controller] }[keyof Actions];

/** Beside a model's own actions, a route named `stats_post` gives `Post` the action `stats`. */
type IsActionOn<Types extends RouteTypes, Action extends string, Given, Name extends string> = Name extends unknown
  ? Action extends TargetActions<Types, Given, Name>
    ? true
    : ListsActions<Types, Name> extends true
      ? HasRoute<
          Types,
          `${Action}_${Given extends readonly unknown[] ? EndsWith<RouteKeys<Types, Name>> : RouteKeys<Types, Name>}`
        >
      : Action extends ControllerActions<Types["actions"]>
        ? true
        : HasRoute<Types, `${Action}_${string}`>
  : never;

/** `Action` itself if it is another way to write one of the target's actions, such as `markRead` for `mark_read`. */
export type OtherAction<
  Types extends RouteTypes,
  Action extends string,
  Given,
  Name extends string,
> = Action extends unknown
  ? IsLiteral<Action> extends false
    ? Action
    : true extends IsActionOn<Types, Action | Underscore<Action>, Given, Name>
      ? Action
      : ActionInNamespace<ArrayNeeded<Types, Name, Underscore<Action>>>
  : never;

type ActionInNamespace<Text> = [Text] extends [never] ? never : InNamespace<Text>;
