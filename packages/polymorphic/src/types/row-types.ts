// How the compiler learns the model of a row from `nameRows`. A type cannot change what an ORM's generic method returns.
// So a query for whole rows gets a signature of ours, ahead of the ORM's own, which still takes every other query.
import type { Tagged } from "./model-types.ts";

/**
 * The types below read an ORM's schema in this form, by model: `{ Post: { name, row, relations: { comments: … } } }`.
 */
interface Model {
  readonly name: string;
  readonly row: unknown;
  readonly relations: unknown;
}

/** The name that `nameRows` gives a model, or `string` where the settings are no literal. */
export type ModelNameIn<Settings, Name extends string> = string extends keyof Settings
  ? string
  : Name extends keyof Settings
    ? "modelName" extends keyof Settings[Name]
      ? Settings[Name] extends { readonly modelName: infer Given extends string }
        ? Given
        : string
      : Name
    : Name;

/** The tag goes on the id. One more key on the row would break a program that lists `keyof` its rows. */
export type NamedRow<Row, Name extends string> = {
  [Field in keyof Row]: Field extends "id" ? NamedId<Row[Field], Name> : Row[Field];
} & {};

type NamedId<Id, Name extends string> = string extends Name
  ? Id
  : Id extends string | number | bigint
    ? Id & Tagged<Name>
    : Id;

export type At<Value, Key> = Value[Key & keyof Value];

/** What a generic method returns where its arguments choose nothing. */
export type Returned<Method> = Method extends (args: never) => infer Query ? Query : never;

/** The relations that a query's arguments ask for, under Prisma's `include` or Drizzle's `with`. */
type Included<Args, Key> = Args extends object ? (Key extends keyof Args ? Args[Key] : unknown) : unknown;

/** With any of these, the ORM chooses the fields. */
type ChoosesFields = "select" | "omit" | "columns" | "extras";

/** Whether a query certainly gives whole rows, with whole rows as their relations. It holds `false` if it may not. */
type IsWhole<Schema, Name, Args, Key> = Args extends true
  ? true
  : Args extends object
    ? [keyof Args & ChoosesFields] extends [never]
      ? Key extends keyof Args
        ? AreWhole<Schema, At<At<Schema, Name>, "relations">, Args[Key], Key>
        : true
      : false
    : false;

type AreWhole<Schema, Relations, Asked, Key> = Asked extends object
  ? {
      [Field in keyof Asked]-?: Field extends keyof Relations
        ? undefined extends Asked[Field]
          ? false
          : IsWhole<Schema, At<Relations[Field], "to">, Asked[Field], Key>
        : false;
    }[keyof Asked]
  : false;

/** A whole row, with the relations that `Args` ask for. */
type LoadedRow<Schema, Name, Args, Key> =
  At<Schema, Name> extends infer Found extends Model
    ? Args extends unknown
      ? NamedRow<Found["row"] & LoadedRelations<Schema, Found["relations"], Included<Args, Key>, Key>, Found["name"]>
      : never
    : never;

type LoadedRelations<Schema, Relations, Asked, Key> = {
  -readonly [Field in keyof Asked]: Counted<
    LoadedRow<Schema, At<At<Relations, Field>, "to">, Asked[Field], Key>,
    At<At<Relations, Field>, "count"> extends infer Count
      ? [Count, "where"] extends ["one", keyof Asked[Field]]
        ? "one or null"
        : Count
      : never
  >;
};

type Counted<Row, Count> = At<
  { many: Row[]; one: Row; "one or null": Row | null; "one or undefined": Row | undefined },
  Count
>;

/**
 * The compiler compares overloaded methods with `any` for their type parameters. Ours then take and promise nothing, so that a
 * plain client or a transaction still passes for `typeof db`.
 */
export type UnlessErased<Parameter, Result> = 0 extends 1 & Parameter ? unknown : Result;

type NoneIfErased<Parameter> = 0 extends 1 & Parameter ? never : unknown;

type WholeArgs<Args, Key extends string> = Omit<Args, Key | ChoosesFields> & { [Field in ChoosesFields]?: never };

type Answer<Schema, Name, Args, Key, Query, Count> = NamedQuery<
  Query,
  Counted<LoadedRow<Schema, Name, Args, Key>, Count>
>;

/** A method such as `findMany`, for whole rows. `Key` is the argument that asks for relations. */
export type WholeRowQuery<Schema, Name, Args, Key extends string, Query, Count> = {
  <Erased = never>(
    ...args: WholeArgs<Args, Key> & { [Field in Key]?: never } extends infer Given
      ? Record<never, never> extends Args
        ? [args?: Given & NoneIfErased<Erased>]
        : [args: Given & NoneIfErased<Erased>]
      : never
  ): UnlessErased<Erased, Answer<Schema, Name, true, Key, Query, Count>>;
  <const Asked extends At<Args, Key> & {}>(
    args: WholeArgs<Args, Key> &
      NoneIfErased<Asked> &
      Record<Key, Asked & (false extends IsWhole<Schema, Name, Record<Key, Asked>, Key> ? never : unknown)>,
  ): UnlessErased<Asked, Answer<Schema, Name, Record<Key, Asked>, Key, Query, Count>>;
};

/**
 * An ORM's query that was not yet run, with rows that know their model.
 *
 * @example
 * const posts = await prisma.post.findMany(); // awaits a NamedQuery
 */
export type NamedQuery<Query, Result> = {
  [Key in keyof Query]: Key extends "then" | "catch" | "finally"
    ? Promise<Result>[Key]
    : Key extends "_"
      ? Omit<Query[Key], "result"> & { readonly result: Result }
      : [Key, Query[Key]] extends ["prepare" | "execute" | "sync" | "all" | "get", (...args: infer Args) => infer Next]
        ? (
            ...args: Args
          ) => Key extends "prepare"
            ? NamedQuery<Next, Result>
            : Next extends PromiseLike<unknown>
              ? NamedQuery<Next, Result>
              : Result
        : Query[Key];
};
