import type { Route } from "@switchyard/router";
import type { ModelPart } from "@switchyard/router/internal";
import type { Word } from "../page/vocabulary.ts";

/** Where a link leads, and what is there. Labels and classes are made from it. */
export interface LinkDestination {
  readonly href: string;
  /** In lower case. */
  readonly method: string;
  readonly route?: Route | undefined;
  /** The action, such as "edit". */
  readonly word?: Word | undefined;
  /** The record or the class that it is done to. */
  readonly subject?: ModelPart | undefined;
  /** The label where there is no word to make one from. */
  readonly text?: string | undefined;
}

/** The verb by which a link takes a route: GET wherever the route allows it. */
export function verbOf({ verbs }: Route): string {
  return verbs.includes("GET") ? "get" : (verbs[0]?.toLowerCase() ?? "get");
}
