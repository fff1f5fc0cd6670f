import { model } from "@switchyard/polymorphic";
import type { Route } from "@switchyard/router";
import { type Fields, type ModelPart, servesModel } from "@switchyard/router/internal";
import type { Page } from "../page.ts";
import { safeUrl } from "../safe-url.ts";
import { type LinkTarget, verbOf } from "./link-target.ts";
import { subjectOf } from "./records.ts";

/** They share their path with `show` or `index`, and have its name where that is not drawn. */
const WRITING_WORDS: readonly unknown[] = ["create", "update", "destroy"];

/** Where a target leads that came with no action. Its route tells which action that is. */
export function resolveImpliedAction(page: Page, target: unknown, urlOptions: Fields | undefined): LinkTarget {
  const { locator, vocabulary } = page;
  const given = subjectOf(page, target);
  const shortcut = urlOptions === undefined && locator.shortcut(target, undefined);
  const { url, route } = shortcut
    ? { url: shortcut.write(target as Fields), route: shortcut.route }
    : locator.locate(target, urlOptions ?? {}, "path");

  const endsInWord = Array.isArray(target) && typeof target.at(-1) === "string";
  const subject = endsInWord ? subjectOfRoute(page, route, given) : given;
  const resource = route?.origin.resources.at(-1);
  const drawn = resource ? route?.origin.word : subject ? undefined : route?.name;
  const isOwn = route !== undefined && drawn !== undefined && !WRITING_WORDS.includes(drawn);
  const name = isOwn ? drawn : subject?.saved || resource?.singleton ? "show" : "index";
  const word = vocabulary.word(name) ?? vocabulary.define(name);
  return { href: safeUrl(url), method: isOwn ? verbOf(route) : "get", route, word, subject };
}

/** `[post, "comments"]` is about comments, and `[post, "cover"]` about the post. */
function subjectOfRoute(page: Page, route: Route | undefined, given: ModelPart | undefined): ModelPart | undefined {
  const resource = route?.origin.resources.at(-1);
  if (!resource || (given && servesModel(resource, given.model))) return given;
  return subjectOf(page, model(resource.model));
}
