import { RoutingError } from "@switchyard/router";
import type { Fields } from "@switchyard/router/internal";
import { type Content, toContent } from "../html/markup.ts";
import type { Intent } from "../intent/intent.ts";
import { controllerOf, labellerOf, type Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import { resolveWord } from "./bare-word.ts";
import { selfUrl } from "./current-page.ts";
import { resolveImpliedAction } from "./implied-action.ts";
import type { LinkDestination } from "./link-destination.ts";
import { safeUrlWithOptions } from "./mappings.ts";
import { resolveAction } from "./named-action.ts";
import { resolvePlain } from "./plain.ts";
import { readRecordTarget } from "./records.ts";

/** A link with nothing left to infer. Each renderer makes its elements from this. */
export interface ResolvedLink {
  readonly href: string;
  /** In lower case. */
  readonly method: string;
  readonly label: Content;
  /** The classes that say what the link does, such as `edit post id_1`. */
  readonly className: string | undefined;
  readonly confirm: string | undefined;
  /** The call's last object, not yet checked. It may hold options beside the attributes. */
  readonly attributes: Fields | undefined;
}

export function resolve(page: Page, intent: Intent): ResolvedLink {
  const { options, block } = intent;
  const destination = resolveGoal(page, intent);
  const label = options.label ?? intent.label ?? labelOf(page, destination, intent);
  return {
    href: destination.href,
    method: options.method ?? destination.method,
    label: block ? toContent(block(`${label}`)) : label,
    className: page.setup.domSelectors ? classNameOf(page, destination) : undefined,
    confirm: options.confirm,
    attributes: options.attributes,
  };
}

function resolveGoal(page: Page, intent: Intent): LinkDestination {
  const { goal, urlOptions } = intent;
  switch (goal.kind) {
    case "record": {
      const target = readRecordTarget(page, goal.target);
      return goal.word ? resolveAction(page, goal.word, target, intent) : resolveImpliedAction(page, target, intent);
    }
    case "word": {
      const destination = resolveWord(page, goal.word, intent);
      if (goal.getOnly && destination.method !== "get") throw unsafeMethod(goal.word, destination.method);
      return destination;
    }
    case "url":
      return resolveUrl(page, goal.url, goal.word, urlOptions);
    case "plain":
      return resolvePlain(page, goal, intent);
    case "self":
      return { href: selfUrl(page, urlOptions ?? {}), method: "get" };
  }
}

/** In `link("help", "/faq")`, "help" is shown as written, unless it has a mapping or a translation. */
function resolveUrl(page: Page, url: string, word: Word | undefined, urlOptions: Fields | undefined): LinkDestination {
  const href = safeUrlWithOptions(page, url, urlOptions);
  const isKnown =
    word && (page.setup.mappings.has(word.name) || labellerOf(page).knows(word, undefined, controllerOf(page)));
  return isKnown ? { href, method: "get", word } : { href, method: "get", text: word?.written ?? url };
}

/** `link("Website", user.website)` must not delete anything when a user has given "delete" as their website. */
function unsafeMethod({ written }: Word, method: string): RoutingError {
  const problem = `A label and a word make GET links only, and "${written}" takes ${method.toUpperCase()}.`;
  const fix = `Write link("${written}", { label }), or pass the record after the action.`;
  return new RoutingError("unsafe_method", `${problem} ${fix}`, { action: written, method });
}

export function labelOf(page: Page, destination: LinkDestination, { labelWord, options }: Intent): string {
  const { subject, route, text, href } = destination;
  const word = labelWord ?? destination.word;
  if (!word) return text ?? href;
  return labellerOf(page).label(word, subject, controllerOf(page, route), options.values);
}

function classNameOf({ locator }: Page, { word, subject, route }: LinkDestination): string | undefined {
  if (!word || !subject) return word?.name;
  const classes = `${word.name} ${subject.model.lineage[0].paramKey}`;
  // `link("index", post)` is about all posts, and so gets no `id_1`.
  const isAboutAll = route?.origin.level === "collection" && word.name !== "new";
  const key = isAboutAll ? undefined : locator.domKey(subject);
  return key === undefined ? classes : `${classes} id_${key}`;
}
