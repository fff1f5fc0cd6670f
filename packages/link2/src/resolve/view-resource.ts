import { model } from "@switchyard/polymorphic";
import type { Match, ResourceOrigin } from "@switchyard/router";
import type { ModelPart, Target } from "@switchyard/router/internal";
import type { Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import { classOf, readRecordTarget, targetOf, wordPart } from "./records.ts";

/** The targets that an action with no record may be meant for, the likeliest first. */
export function viewTargets(page: Page, word: Word): Target[] {
  const ofResource = targetsOf(page, page.view.resource, "The view's resource");
  const ofCollection = collectionTargets(page);
  return word.name === "index" ? [...ofCollection, ...ofResource] : [...ofResource, ...ofCollection];
}

function targetsOf(page: Page, value: object | null | undefined, where: string): Target[] {
  if (value == null) return [];
  if (Array.isArray(value)) return [readRecordTarget(page, value)];
  return withinRequest(page, page.locator.reader.readModel(value, where));
}

/** A collection stands for its records' class. An empty one has no record to ask, and takes the current route's. */
function collectionTargets(page: Page): Target[] {
  const { view, locator, router } = page;
  const { collection } = view;
  if (!collection || !(Symbol.iterator in collection)) return targetsOf(page, collection, "The view's collection");
  const [first] = collection as Iterable<unknown>;
  if (first != null) {
    return withinRequest(page, classOf(locator.reader.readModel(first, "The first item of the view's collection")));
  }
  const resource = router.current?.match()?.route.origin.resources.at(-1);
  return resource ? withinRequest(page, locator.reader.classPart(resource.model)) : [];
}

/** A subject inside the request's namespaces and parents, and then on its own. */
function withinRequest(page: Page, subject: ModelPart): Target[] {
  const alone = targetOf([subject], false);
  const match = page.router.current?.match();
  if (!match) return [alone];
  const { resources, scopes } = match.route.origin;
  const own = resources.findLastIndex((resource) => subject.model.isServedBy(resource));
  const parts = scopes.map(wordPart);
  for (const parent of own === -1 ? resources : resources.slice(0, own)) {
    // Under `strict`, the page says nothing of which parent a saved record has.
    if (subject.saved && !parent.singleton && page.router.table.strict) continue;
    const part = parentPart(page, parent, match);
    if (part) parts.push(part);
  }
  return parts.length > 0 ? [targetOf([...parts, subject], true), alone] : [alone];
}

/** What stands for a parent of the current page. One that `shallow` took out of the path has nothing. */
function parentPart(
  { locator }: Page,
  { singleton, member, segment }: ResourceOrigin,
  match: Match,
): Target["parts"][number] | undefined {
  if (singleton) return wordPart(member);
  if (segment === undefined || !Object.hasOwn(match.params, segment)) return undefined;
  const value = match.params[segment];
  return value === undefined ? undefined : locator.reader.readModel(model(member, { toParam: () => value }), member);
}
