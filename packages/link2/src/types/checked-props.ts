import type { RecordTarget, TypesUnder } from "@switchyard/polymorphic/internal";
import type { RouteTypes } from "@switchyard/router";
import type { GeneratedRoutes } from "@switchyard/router/runtime";
import type { ReactElement } from "react";
import type { ActionOn } from "./word-types.ts";

/** The types of every generated module in the program. */
export type RegisteredRoutes = Provided<GeneratedRoutes[keyof GeneratedRoutes]>;

/** The compiler cannot see a provider's links, which may have `within` and `identify`. */
type Provided<Types> = Types extends RouteTypes ? TypesUnder<Types, true, true> : never;

/** The props `action` and `to`. With several tables, what is right for one of them passes. */
export interface DestinationProps<Types, Words extends string, Word extends string, Given, Name extends string> {
  /** An action, a mapping or a named route. It is never a label. */
  readonly action?:
    | (Types extends RouteTypes ? ActionOn<Types, Words, Word, Given, Name> : never)
    | ([Given] extends [string | URL | undefined] ? Word : never)
    | undefined;
  /** A record, a class, an array of those, or a URL. A string is never a word. Without it, the view's resource. */
  readonly to?: string | (Types extends RouteTypes ? RecordTarget<Types, Given, Name> : never);
}

/**
 * A component such as `Link`, whose `action` and `to` are checked against generated types if there are any.
 *
 * @example
 * const AppLink: CheckedComponent<LinkProps, AppRoutes> = Link;
 */
export type CheckedComponent<Props, Types, Words extends string = string> = [
  Extract<Types, { readonly models: object }>,
] extends [never]
  ? (props: Props) => ReactElement
  : <Word extends string = never, const Given = undefined, Name extends string = string>(
      props: Omit<Props, "action" | "to"> & DestinationProps<Types, Words, Word, Given, Name>,
    ) => ReactElement;
