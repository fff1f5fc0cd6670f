import { type Route, RoutingError } from "@switchyard/router";
import type { LocatedUrl, ModelPart, Target } from "@switchyard/router/internal";
import { BUTTON_OPTION_NAMES, type Intent, type Options } from "../intent/intent.ts";
import type { Page } from "../page/page.ts";
import { ElementAttributes } from "../render/element.ts";

/** By these, Turbo, rails-ujs and a form's button choose a verb. */
const VERB_ATTRIBUTES = ["data-turbo-method", "data-method", "formmethod"];

/** Reads the target of `link` or `button`, in which the last item may not be missing even for a GET. */
export function readRecordTarget({ locator }: Page, given: unknown): Target {
  const target = locator.reader.read(given);
  if (!target.lacksLast) return target;
  const message = "The last item of the link's target is null or undefined. Check that the record was found.";
  throw new RoutingError("invalid_target", message);
}

export function targetOf(parts: Target["parts"], isList: boolean): Target {
  return { parts, isList, options: undefined, lacksLast: false };
}

/** The last record or class of a target. */
export function subjectOf({ parts }: Target): ModelPart | undefined {
  return parts.findLast((part): part is ModelPart => part.model !== undefined);
}

/** What a link to a route is about: `[post, "comments"]` is about comments, and `[post, "cover"]` about the post. */
export function subjectAt({ locator }: Page, target: Target, route: Route | undefined): ModelPart | undefined {
  const lastModel = subjectOf(target);
  const resource = lastModel === target.parts.at(-1) ? undefined : route?.origin.resources.at(-1);
  return !resource || lastModel?.model.isServedBy(resource) ? lastModel : locator.reader.classPart(resource.model);
}

export const wordPart = (word: string): Target["parts"][number] => ({
  word,
  model: undefined,
  record: undefined,
  saved: false,
});

/** A record's class: `Post` for a post. */
export const classOf = ({ model }: ModelPart): ModelPart => ({
  word: undefined,
  model,
  record: undefined,
  saved: false,
});

/** Where a target with no action leads. `usualMethod` is the helper's verb, which the call may replace. */
export function locateTarget(page: Page, target: Target, intent: Intent, usualMethod: string): LocatedUrl {
  const destination = mayChangeParent(page, target, intent.options, usualMethod)
    ? page.locator.locateChange(target, undefined, intent.urlOptions, "link")
    : page.locator.locate(target, undefined, intent.urlOptions, "link");
  const { method = usualMethod } = intent.options;
  const last = target.parts.at(-1);
  const isCollection = last?.record && !last.saved && destination.route?.origin.level === "collection";
  if (!isCollection || method === "get" || method === "post" || destination.route?.origin.resources.at(-1)?.singleton)
    return destination;
  const message = `The record has no key, so ${method.toUpperCase()} would go to its whole collection. Save it first, or pass its class.`;
  throw new RoutingError("invalid_target", message);
}

/**
 * Whether a request that is no GET could reach a record's parent by mistake. Deleting `[post, undefined]` would delete
 * the post, and so would deleting a comment that `resolve` shows on its post's page.
 */
export function mayChangeParent(page: Page, target: Target, options: Options, usualMethod: string): boolean {
  const isResolved = !target.isList && target.parts[0]?.model?.resolver !== undefined;
  return (target.lacksLast || target.options !== undefined || isResolved) && !sendsGet(page, options, usualMethod);
}

/** The verb may be set by `{ method: "delete" }`, or by an attribute, as in `{ data: { turboMethod: "delete" } }`. */
function sendsGet({ setup }: Page, { method, attributes = {} }: Options, usualMethod: string): boolean {
  if ((method ?? usualMethod) !== "get") return false;
  const { texts } = new ElementAttributes(setup.attributeNames).addAll(attributes, BUTTON_OPTION_NAMES);
  return VERB_ATTRIBUTES.every((name) => (texts[name] ?? "get").toLowerCase() === "get");
}
