// The query of the route that a target leads to, where the compiler can tell that route.
//
// Each condition asks first about `Name` or `Word`, which are plain strings even in a generic function. One on `Given`
// would stay open there, and refuse every call.
import type { RouteTypes } from "@switchyard/router";
import type { IsLiteral, OptionsAt, Queries } from "@switchyard/router/internal";
import type { ModelNameOf, RouteKey, Underscore } from "./model-types.ts";

/** It takes any value, and has `Word` inferred: the target if that is a string, or an array's last item. */
export type InferWord<Word> = [Word] extends [number] ? Word | readonly [...unknown[], Word] : unknown;

type ModelClass = { readonly modelName: string } | (abstract new (...args: never[]) => unknown);

type LastOf<Given> = Given extends readonly [...unknown[], infer Last] ? Last : Given;

/** The name of the route that a target spells out: `[project, "issues"]` gives `project_issues`. */
type SpelledName<Types, Given> = Given extends readonly [infer First, ...infer Rest]
  ? `${SpelledName<Types, First>}${Rest extends [] ? "" : `_${SpelledName<Types, Rest>}`}`
  : Given extends string
    ? Underscore<Given>
    : Given extends ModelClass | readonly unknown[]
      ? string
      : RouteKey<ModelNameOf<Types, Given>>;

type ByName<Types, Given, Action extends string> = OptionsAt<
  { all: Queries<Types, "byName"> },
  "all",
  `${[Action] extends [never] ? "" : `${Underscore<Action>}_`}${SpelledName<Types, Given>}`
>;

type ByModel<Types, Given, Name extends string, Action extends string> = OptionsAt<
  Queries<Types, "byModel">,
  RouteKey<Name>,
  [Action] extends [never] ? (LastOf<Given> extends ModelClass ? "index" : "show") : Underscore<Action>
>;

type HasWord<Given> = Given extends readonly (infer Item)[]
  ? [Extract<Item, string>] extends [never]
    ? false
    : true
  : false;

/** The options that a target's route takes under its schema. It is `never` if it has none, or is not known. */
export type TargetQuery<
  Types extends RouteTypes,
  Given,
  Name extends string,
  Word extends string,
  Action extends string,
> = [Queries<Types, "byName">] extends [never]
  ? never
  : "within" extends keyof Types
    ? never
    : IsLiteral<Word> extends true
      ? [Extract<keyof Queries<Types, "byName">, `${string}${Underscore<Word>}`>] extends [never]
        ? never
        : ByName<Types, Given, Action>
      : IsLiteral<Name> extends false
        ? never
        : [
              | Extract<keyof Queries<Types, "byName">, `${string}${RouteKey<Name>}`>
              | (RouteKey<Name> & keyof Queries<Types, "byModel">),
            ] extends [never]
          ? never
          : HasWord<Given> extends true
            ? ByName<Types, Given, Action>
            : ByModel<Types, Given, Name, Action>;

/** What follows a target: `Query` if it has one, which must be given if a key is required, and else `Options`. */
export type OptionsArgument<Query, Action, Options> = [Query] extends [never]
  ? [options?: Options]
  : Record<never, never> extends Query
    ? [options?: Query & { readonly action?: Action | undefined }]
    : [options: Query & { readonly action?: Action | undefined }];
