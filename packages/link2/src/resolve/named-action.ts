import { type Route, RoutingError } from "@switchyard/router";
import {
  type Destination,
  didYouMean,
  type Fields,
  ID_FIELDS,
  type ModelPart,
  readModelPart,
  servesModel,
  spellings,
  toParam,
} from "@switchyard/router/internal";
import { controllerOf, type Page } from "../page.ts";
import { safeUrl } from "../safe-url.ts";
import type { Word } from "../vocabulary.ts";
import { amendUrl } from "./amend-url.ts";
import { type LinkTarget, verbOf } from "./link-target.ts";
import { classOf, firstFound, isNoRoute, subjectOf } from "./records.ts";

/** For a URL that a `resolve` block gave, which has no route to ask. */
const USUAL_VERBS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["create", "post"],
  ["update", "patch"],
  ["delete", "delete"],
]);

/** Where an action on a record or a class leads. */
export function resolveAction(page: Page, word: Word, target: unknown, urlOptions: Fields | undefined): LinkTarget {
  const shortcut = urlOptions === undefined && word.name !== "new" && page.locator.shortcut(target, word.actions[0]);
  if (shortcut) {
    const { route, write } = shortcut;
    const subject = readModelPart(page.locator.site, target, "The target");
    return { href: write(target as Fields), method: verbOf(route), route, word, subject };
  }

  const subject = subjectOf(page, target);
  const { url, route } = locateAction(page, word, target, subject, urlOptions ?? {});
  const method = route ? verbOf(route) : (USUAL_VERBS.get(word.name) ?? "get");
  // A comment that resolves to its post's page is shown there, but deleting it must not delete the post.
  if (method !== "get" && subject?.model.resolver && !Array.isArray(target) && isAnothers(route, subject)) {
    return resolveAction(page, word, [target], urlOptions);
  }
  const original = word.name === "new" && route && subject && cloneParams(route, subject, urlOptions ?? {});
  return { href: safeUrl(original ? amendUrl(url, original) : url), method, route, word, subject };
}

function locateAction(
  page: Page,
  word: Word,
  target: unknown,
  subject: ModelPart | undefined,
  urlOptions: Fields,
): Destination {
  const locate = (where: unknown, action: string): Destination =>
    page.locator.locate(where, { ...urlOptions, action }, "path");
  // A record's index is its class's. The record is asked only if that takes a parent, which its foreign key may give.
  const targets = word.name === "index" && subject?.record ? [withClass(target, subject), target] : [target];
  try {
    return firstFound(word.actions, (action) => firstFound(targets, (where) => locate(where, action)));
  } catch (error) {
    if (!isNoRoute(error) || !subject) throw error;
    const actions = page.vocabulary.actionsFor(subject.model);
    if (word.actions.some((action) => actions.includes(action))) throw error;
    if (!subject.record && page.labeller.knows(word, subject.model, controllerOf(page))) {
      return locate(target, "new");
    }
    const { name } = subject.model.lineage[0];
    const problem = `${name} has no action "${word.written}".${didYouMean(word.written, actions)}`;
    const fix = "Before a record, a string is always an action. For a label, use linkTo(label, record).";
    throw new RoutingError("unknown_action", `${problem} ${fix}`, { action: word.written, model: name });
  }
}

function withClass(target: unknown, subject: ModelPart): unknown[] {
  return [...(Array.isArray(target) ? target.slice(0, -1) : []), classOf(subject)];
}

function isAnothers(route: Route | undefined, { model }: ModelPart): boolean {
  const resource = route?.origin.resources.at(-1);
  return resource !== undefined && !resource.singleton && !servesModel(resource, model);
}

/** Tells the `new` action which record to start from. */
function cloneParams({ origin }: Route, { record, saved }: ModelPart, urlOptions: Fields): Fields | undefined {
  const { param = "id", singleton = false } = origin.resources.at(-1) ?? {};
  if (!saved || singleton || Object.hasOwn(urlOptions, param)) return undefined;
  return { params: { [param]: toParam(record, [...spellings(param), ...ID_FIELDS]) } };
}
