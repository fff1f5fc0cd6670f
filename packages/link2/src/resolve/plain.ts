import { type Fields, isParams, isUrl, readTarget } from "@switchyard/router/internal";
import { BUTTON_OPTION_NAMES, type Options, type PlainGoal } from "../intent/intent.ts";
import type { Page } from "../page.ts";
import { addAttributes } from "../render/attributes.ts";
import { safeUrl } from "../safe-url.ts";
import { textOf } from "../text.ts";
import type { LinkTarget } from "./link-target.ts";
import { endsInNothing, missingLastItem } from "./records.ts";

/** By these, Turbo, rails-ujs and a form's button choose a verb. */
const VERB_ATTRIBUTES = ["data-turbo-method", "data-method", "formmethod"];

/** The URL for a target in which a string is a URL already. */
export function plainUrl({ locator, router }: Page, target: unknown): string {
  if (isUrl(target)) return `${target}`;
  if (isParams(locator.site, target)) return router.generator.writeByAction(target, "path");
  const shortcut = locator.shortcut(target, undefined);
  return shortcut ? shortcut.write(target as Fields) : locator.locate(target, {}, "path").url;
}

/** Where `linkTo` leads, or `buttonTo` if it `submits`: that patches a saved record, and posts to anything else. */
export function resolvePlain(page: Page, { target, submits, labelsItself }: PlainGoal, options: Options): LinkTarget {
  if (endsInNothing(target) && !sendsGet(options, submits)) throw missingLastItem(target);
  const { site } = page.locator;
  const url = plainUrl(page, target);
  const asksRecord = (submits || labelsItself) && !isUrl(target) && !isParams(site, target);
  const last = asksRecord ? readTarget(site, target).at(-1) : undefined;
  const name = labelsItself && last?.record ? (textOf(target) ?? textOf(last.record)) : undefined;
  return { href: safeUrl(url), method: submits ? (last?.saved ? "patch" : "post") : "get", text: name ?? url };
}

/** Whether a click makes a GET request. The verb may be set by an option, or by an attribute written out by hand. */
function sendsGet({ method, attributes }: Options, submits: boolean): boolean {
  if ((method ?? (submits ? "post" : "get")) !== "get") return false;
  const texts = addAttributes({}, attributes ?? {}, BUTTON_OPTION_NAMES);
  return VERB_ATTRIBUTES.every((name) => (texts[name] ?? "get").toLowerCase() === "get");
}
