import { model } from "@switchyard/polymorphic";
import type { Match, ResourceOrigin } from "@switchyard/router";
import type { ModelPart, Target } from "@switchyard/router/internal";
import type { Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import { classOf, readRecordTarget, targetOf, wordPart } from "./records.ts";

/** What `link("edit")`, with no record, may be about: the view's resource or its collection, the likeliest first. */
export function viewTargets(page: Page, word: Word): Target[] {
  const ofResource = targetsOf(page, page.view.resource, "The view's resource");
  const ofCollection = collectionTargets(page);
  return word.name === "index" ? [...ofCollection, ...ofResource] : [...ofResource, ...ofCollection];
}

function targetsOf(page: Page, value: object | null | undefined, where: string): Target[] {
  if (value == null) return [];
  if (Array.isArray(value)) return [readRecordTarget(page, value)];
  return targetsOnPage(page, page.locator.reader.readModel(value, where));
}

/** A collection stands for its records' class. An empty one has no record to ask, and takes the current route's. */
function collectionTargets(page: Page): Target[] {
  const { view, locator, router } = page;
  const { collection } = view;
  if (!collection || !(Symbol.iterator in collection)) return targetsOf(page, collection, "The view's collection");
  const [first] = collection as Iterable<unknown>;
  if (first != null) {
    return targetsOnPage(page, classOf(locator.reader.readModel(first, "The first item of the view's collection")));
  }
  const resource = router.current?.match()?.route.origin.resources.at(-1);
  return resource ? targetsOnPage(page, locator.reader.classPart(resource.model)) : [];
}

/** The targets to try. On `/admin/posts/1`, those of a comment are `["admin", post, comment]` and the comment. */
function targetsOnPage(page: Page, subject: ModelPart): Target[] {
  const alone = targetOf([subject], false);
  const match = page.router.current?.match();
  if (!match) return [alone];
  const { resources, scopes } = match.route.origin;
  const own = resources.findLastIndex((resource) => subject.model.isServedBy(resource));
  const parts = scopes.map(wordPart);
  for (const parent of own === -1 ? resources : resources.slice(0, own)) {
    // A comment that is shown on `/posts/1` may belong to another post, so `strict` asks the comment itself.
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
