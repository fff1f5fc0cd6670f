import { type Route, RoutingError } from "@switchyard/router";
import {
  amendUrl,
  didYouMean,
  type Fields,
  type LocatedUrl,
  type ModelPart,
  type Target,
  toParam,
} from "@switchyard/router/internal";
import { safeUrl } from "../html/safe-url.ts";
import type { Intent } from "../intent/intent.ts";
import { controllerOf, labellerOf, type Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import { type LinkDestination, verbOf } from "./link-destination.ts";
import { classOf, mayChangeParent, subjectAt, subjectOf } from "./records.ts";

/** For a URL that a `resolve` block gave, which has no route to ask. */
const USUAL_VERBS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["create", "post"],
  ["update", "patch"],
  ["delete", "delete"],
]);

/** Where an action on a record or a class leads, as in `link("edit", post)`. */
export function resolveAction(page: Page, word: Word, target: Target, intent: Intent): LinkDestination {
  return findAction(page, word, target, intent) ?? refuseAction(page, word, target, intent.urlOptions);
}

/** The same, but `undefined` where the target has no route for the action. */
export function findAction(page: Page, word: Word, target: Target, intent: Intent): LinkDestination | undefined {
  const { urlOptions, options } = intent;
  const destination = findDestination(page, word, target, urlOptions);
  if (!destination) return undefined;
  const { url, route } = destination;
  const subject = subjectAt(page, target, route);
  const method = route ? verbOf(route) : (USUAL_VERBS.get(word.name) ?? "get");

  if (mayChangeParent(page, target, options, method)) {
    page.locator.refuseStandIn(target);
    // A comment that resolves to its post's page is shown there, but deleting it must not delete the post.
    if (subject && !target.isList && subject.model.belongsToOtherModel(route)) {
      return resolveAction(page, word, { ...target, isList: true }, intent);
    }
  }
  const isCopy = word.name === "new" && route && subject?.saved;
  const href = isCopy ? withIdToCopy(page, url, route, subject, urlOptions ?? target.options) : url;
  return { href: safeUrl(href), method, route, word, subject };
}

function findDestination(
  page: Page,
  word: Word,
  target: Target,
  urlOptions: Fields | undefined,
): LocatedUrl | undefined {
  const { locator } = page;
  const subject = subjectOf(target);
  if (word.name === "index" && subject?.record && subject === target.parts.at(-1)) {
    // `link("index", comment)` tries the class first. A nested index needs the comment itself, for its `postId`.
    const ofClass = { ...target, parts: target.parts.with(-1, { ...classOf(subject), scopedBy: subject.record }) };
    const found = locator.find(ofClass, "index", urlOptions, "link");
    if (found) return found;
  }
  for (const action of word.actions) {
    const found = locator.find(target, action, urlOptions, "link");
    if (found) return found;
  }
  return subject && meansNew(page, word, subject) ? locator.find(target, "new", urlOptions, "link") : undefined;
}

/** A word that has a translation but no route leads to a class's `new` page, as in `link("order", Drink)`. */
function meansNew(page: Page, word: Word, { record, model }: ModelPart): boolean {
  return !record && !page.vocabulary.isActionOf(word, model) && labellerOf(page).knows(word, model, controllerOf(page));
}

/** Throws for an action that the model lacks, or else says why no route fits. */
export function refuseAction(page: Page, word: Word, target: Target, urlOptions: Fields | undefined): never {
  const subject = subjectOf(target);
  const isNew = subject !== undefined && meansNew(page, word, subject);
  const isKnown = !subject || isNew || page.vocabulary.isActionOf(word, subject.model);
  // As `find` has found nothing, this throws, and lists the routes that came nearest.
  if (isKnown) page.locator.locate(target, isNew ? "new" : word.actions.at(-1), urlOptions, "link");

  const name = subject?.model.lineage[0].name;
  const hint = didYouMean(word.written, subject ? [...page.vocabulary.actionsOf(subject.model)] : []);
  const fix = "Before a record, a string is always an action. For a label, use linkTo(label, record).";
  const message = `${name} has no action "${word.written}".${hint} ${fix}`;
  throw new RoutingError("unknown_action", message, { action: word.written, model: name });
}

/** Tells the `new` action which record to copy: `/posts/new?id=1`. */
function withIdToCopy(page: Page, url: string, route: Route, { record }: ModelPart, urlOptions: Fields = {}): string {
  const { param = "id", singleton = false } = route.origin.resources.at(-1) ?? {};
  if (singleton || Object.hasOwn(urlOptions, param)) return url;
  const { camelize, underscore } = page.router.table.inflector;
  const key = toParam(record, [param, camelize(param), underscore(param), "id", "_id"]);
  return amendUrl(url, { params: { [param]: key } });
}
