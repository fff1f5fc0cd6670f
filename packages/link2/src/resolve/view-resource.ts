import { model } from "@switchyard/polymorphic";
import type { Match } from "@switchyard/router";
import { own, type ResourceOrigin, readModelPart, servesModel } from "@switchyard/router/internal";
import type { Page } from "../page.ts";
import type { Word } from "../vocabulary.ts";
import { classOf } from "./records.ts";

/** The targets that a bare action may be meant for, the likeliest first. A view with no resource has none. */
export function viewTargets(page: Page, word: Word): unknown[] {
  const { resource } = page.view;
  const listed = listedModel(page);
  const subjects = word.name === "index" ? [listed, resource] : [resource, listed];
  return subjects.filter((subject) => subject != null).flatMap((subject) => inContext(page, subject));
}

/** The class of the view's collection. One with no record to ask is the current route's own. */
function listedModel({ view: { collection }, locator, router }: Page): object | undefined {
  if (!collection) return undefined;
  if (!(Symbol.iterator in collection)) return collection;
  const [first] = collection as Iterable<unknown>;
  if (first != null) return classOf(readModelPart(locator.site, first, "The first item of the view's collection"));
  const resource = router.match()?.route.origin.resources.at(-1);
  return resource && model(resource.model);
}

/** A subject inside the request's namespaces and parents, and then on its own. */
function inContext({ router, locator }: Page, subject: object): unknown[] {
  const match = router.match();
  if (!match || Array.isArray(subject)) return [subject];
  const part = readModelPart(locator.site, subject, "The view's resource");
  const { resources, scopes } = match.route.origin;
  const at = resources.findLastIndex((resource) => servesModel(resource, part.model));
  const parents = (at === -1 ? resources : resources.slice(0, at)).flatMap((parent) => standIn(parent, match) ?? []);
  const around = [...scopes, ...parents];
  return around.length > 0 ? [[...around, subject], subject] : [subject];
}

/** What stands for a parent in a target. One that `shallow` took out of the path has nothing. */
function standIn({ singleton, member, segment }: ResourceOrigin, { params }: Match): string | object | undefined {
  if (singleton) return member;
  const value = segment === undefined ? undefined : own(params, segment);
  return value === undefined ? undefined : model(member, { toParam: () => value });
}
