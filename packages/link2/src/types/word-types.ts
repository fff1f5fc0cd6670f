// How the compiler reads the strings in a call of `link`: as a word, which names an action, a mapping or a route, or as
// a label or a URL. Like the types of targets, a parameter is a plain list of what is right, joined with a conditional
// type for the other spellings.
import type {
  HasRoute,
  ModelEntry,
  OtherAction,
  TableActions,
  TargetActions,
  Underscore,
} from "@switchyard/polymorphic/internal";
import type { Href, RouteTypes } from "@switchyard/router";
import type { IsLiteral } from "@switchyard/router/internal";

/** No string is one. Its key is what the compiler's message shows. */
export type Refused<Reason extends string> = Readonly<Record<Reason, never>>;

/** A literal, or a string whose type shows that it is no word: a URL, or text with a space. */
export type Written<Text extends string> = Text extends Href | `${string} ${string}`
  ? Text
  : IsLiteral<Text> extends true
    ? Text
    : Refused<"This string might be read as a word. For text known only at run time, use linkTo">;

/** A literal that is a word. */
export type Action<Text extends string> = Text extends Href | `${string} ${string}` | Capitalize<Text>
  ? Refused<"Before a record, a string is an action. For a label, use linkTo">
  : Written<Text>;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

type IsIdentifier<Text extends string> = Text extends `${infer Letter}${infer Rest}`
  ? Letter extends Digit | "_"
    ? IsIdentifier<Rest>
    : Lowercase<Letter> extends Uppercase<Letter>
      ? false
      : IsIdentifier<Rest>
  : true;

/** A word is an identifier that starts in lower case. */
export type IsWord<Text extends string> =
  IsLiteral<Text> extends false ? false : Text extends Capitalize<Text> ? false : IsIdentifier<Text>;

/** A link takes `delete` for `destroy`. */
type WithDelete<Actions> = Actions extends "destroy" ? Actions | "delete" : Actions;

/** A class, or an array that ends in one. With a translation, any word leads to its `new` action. */
type ModelClass = { readonly modelName: string } | (abstract new (...args: never[]) => unknown);

type IfAmong<Text extends string, Words extends string> = Text extends unknown
  ? string extends Words
    ? Text
    : Underscore<Text> extends Underscore<Words>
      ? Text
      : never
  : never;

/** The parameter for the action on a target. `Words` are the app's own: its mappings and the keys of its translations. */
export type ActionOn<
  Types extends RouteTypes,
  Words extends string,
  Text extends string,
  Given,
  Name extends string,
> = Types extends unknown
  ? WithDelete<TargetActions<Types, Given, Name>> | OtherActionOn<Types, Words, Text, Given, Name>
  : never;

type AsDelete<Found, Text> = Found extends "destroy" ? Text : Found;

type OtherActionOn<Types extends RouteTypes, Words extends string, Text extends string, Given, Name extends string> =
  | OtherAction<Types, Text, Given, Name>
  | (Text extends "delete" ? AsDelete<OtherAction<Types, "destroy", Given, Name>, Text> : never)
  | (Given extends ModelClass | readonly [...unknown[], ModelClass] ? IfAmong<Text, Words> : never);

/** The same in `link`, which refuses a label there, and a string known only at run time. */
export type ActionArgument<
  Types extends RouteTypes,
  Words extends string,
  Text extends string,
  Given,
  Name extends string,
> = Types extends unknown
  ?
      | WithDelete<TargetActions<Types, Given, Name>>
      | (Action<Text> extends string ? OtherActionOn<Types, Words, Text, Given, Name> : Action<Text>)
  : never;

type BuiltInWord<Types extends RouteTypes> = Types extends unknown
  ? WithDelete<TableActions<Types>> | "home" | "back"
  : never;

/** The parameter for a string with no record after it: a label, a URL, an action, a mapping or a route's name. */
export type LoneText<Types extends RouteTypes, Words extends string, Text extends string> = Text extends unknown
  ? IsWord<Text> extends false
    ? Written<Text>
    : Underscore<Text> extends BuiltInWord<Types>
      ? Text
      : HasRoute<Types, Text | Underscore<Text>> extends true
        ? Text
        : IfAmong<Text, Words> | BuiltInWord<Types> | (string extends Words ? never : Words)
  : never;

/** A word that names a model, as in `link("new", "post")`. */
export type ModelWord<Types extends RouteTypes, Text extends string> = Text extends unknown
  ? [ModelEntry<Types, Text>] extends [never]
    ? never
    : Text
  : never;

type LastKey<Key> = Key extends `${string}.${infer Rest}` ? LastKey<Rest> : Key;

/** The last keys of some translations. It is `string` where they are loaded at run time. */
export type TranslatedWords<Texts> = Texts extends string | number | null | undefined | readonly unknown[]
  ? never
  : Texts extends { t(...args: never[]): unknown }
    ? string
    : object extends Required<Texts>
      ? string
      : {
          [Key in keyof Texts]-?: Texts[Key] extends string ? LastKey<Key> & string : TranslatedWords<Texts[Key]>;
        }[keyof Texts];
