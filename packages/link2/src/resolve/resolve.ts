import { RoutingError } from "@switchyard/router";
import type { Fields } from "@switchyard/router/internal";
import { type Content, toContent } from "../html/markup.ts";
import type { Intent } from "../intent/intent.ts";
import { controllerOf, labellerOf, type Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import { createSelectors, NO_SELECTORS, type Selectors, withKey } from "../selectors.ts";
import { resolveWord } from "./bare-word.ts";
import { selfUrl } from "./current-page.ts";
import { resolveImpliedAction } from "./implied-action.ts";
import type { LinkTarget } from "./link-destination.ts";
import { givenUrl } from "./mappings.ts";
import { resolveAction } from "./named-action.ts";
import { resolvePlain } from "./plain.ts";
import { readRecordTarget } from "./records.ts";

/** A link with nothing left to infer. Each renderer makes its elements from this. */
export interface Resolved {
  readonly href: string;
  /** In lower case. */
  readonly method: string;
  readonly label: Content;
  readonly selectors: Selectors;
  readonly confirm: string | undefined;
  /** The call's last object, not yet checked. It may hold options beside the attributes. */
  readonly attributes: Fields | undefined;
}

export function resolve(page: Page, intent: Intent): Resolved {
  const { options, block } = intent;
  const target = resolveGoal(page, intent);
  const label = options.label ?? intent.label ?? labelOf(page, target, intent);
  return {
    href: target.href,
    method: options.method ?? target.method,
    label: block ? toContent(block(`${label}`)) : label,
    selectors: page.setup.domSelectors ? selectorsOf(page, target) : NO_SELECTORS,
    confirm: options.confirm,
    attributes: options.attributes,
  };
}

function resolveGoal(page: Page, intent: Intent): LinkTarget {
  const { goal, urlOptions } = intent;
  switch (goal.kind) {
    case "record": {
      const target = readRecordTarget(page, goal.target);
      return goal.word ? resolveAction(page, goal.word, target, intent) : resolveImpliedAction(page, target, intent);
    }
    case "word": {
      const target = resolveWord(page, goal.word, intent);
      if (goal.getOnly && target.method !== "get") throw unsafeMethod(goal.word, target.method);
      return target;
    }
    case "url":
      return resolveUrl(page, goal.url, goal.word, urlOptions);
    case "plain":
      return resolvePlain(page, goal, intent);
    case "self":
      return { href: selfUrl(page, urlOptions ?? {}), method: "get" };
  }
}

/** Before a URL, a word is a plain label unless it has a mapping or a translation. */
function resolveUrl(page: Page, url: string, word: Word | undefined, urlOptions: Fields | undefined): LinkTarget {
  const href = givenUrl(url, urlOptions);
  const means =
    word && (page.setup.mappings.has(word.name) || labellerOf(page).knows(word, undefined, controllerOf(page)));
  return means ? { href, method: "get", word } : { href, method: "get", text: word?.written ?? url };
}

/** What follows a label is often a URL from a user, and one that spells "delete" must not delete anything. */
function unsafeMethod({ written }: Word, method: string): RoutingError {
  const problem = `A label and a word make GET links only, and "${written}" takes ${method.toUpperCase()}.`;
  const fix = `Write link("${written}", { label }), or pass the record after the action.`;
  return new RoutingError("unsafe_method", `${problem} ${fix}`, { action: written, method });
}

export function labelOf(page: Page, target: LinkTarget, { labelWord, options }: Intent): string {
  const word = labelWord ?? target.word;
  if (!word) return target.text ?? target.href;
  return labellerOf(page).label(word, target.subject, controllerOf(page, target.route), options.values);
}

function selectorsOf({ locator }: Page, { word, subject, route }: LinkTarget): Selectors {
  if (!word) return NO_SELECTORS;
  let selectors = word.selectors.get(subject?.model);
  if (!selectors) {
    selectors = createSelectors(subject ? [word.name, subject.model.lineage[0].paramKey] : [word.name]);
    word.selectors.set(subject?.model, selectors);
  }
  const isAboutAll = route?.origin.level === "collection" && word.name !== "new";
  const key = subject && !isAboutAll ? locator.domKey(subject) : undefined;
  return key === undefined ? selectors : withKey(selectors, key);
}
