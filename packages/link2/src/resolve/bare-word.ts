import { RoutingError } from "@switchyard/router";
import { didYouMean } from "@switchyard/router/internal";
import { type Intent, OPTION_NAMES } from "../intent/intent.ts";
import { refuseRow, rowAsUrlOptions } from "../intent/rows.ts";
import type { Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import { type LinkDestination, verbOf } from "./link-destination.ts";
import { findAction, refuseAction } from "./named-action.ts";
import { viewTargets } from "./view-resource.ts";

/** Where a word with no record leads: to a mapping, an action on the view's resource, or a named route. */
export function resolveWord(page: Page, word: Word, intent: Intent): LinkDestination {
  const { urlOptions, options } = intent;
  const { generator } = page.router;
  const mapping = page.setup.mappings.get(word.name);
  const route =
    generator.compiled.named([...page.locator.within, word.written].join("_")) ??
    generator.compiled.named(word.written);
  if (urlOptions) refuseRow(urlOptions, rowAsUrlOptions(page, route), "URL options", "A query goes in `params`.");
  if (mapping) return { href: mapping(page, urlOptions), method: "get", word };

  const targets = word.isAction || !route ? viewTargets(page, word) : [];
  for (const target of targets) {
    const found = findAction(page, word, target, intent);
    if (!found) continue;
    // `button("delete", row)` must not delete the view's own record, however much the row looks like attributes.
    if (found.method !== "get" && options.attributes) {
      const otherwise = "If they are attributes, pass the record before them.";
      refuseRow(options.attributes, page.locator.reader.rowTest, "attributes", otherwise);
    }
    return found;
  }
  if (route) return { href: generator.write(route, urlOptions, "link"), method: verbOf(route), route, word };

  if (word.isAction) {
    const lastTried = targets.at(-1);
    if (!lastTried) throw missingResource(word);
    refuseAction(page, word, lastTried, urlOptions);
  }
  // Attributes can give a link something to do on the page. Without them, the word is probably misspelt.
  const hasAttributes = Object.keys(options.attributes ?? {}).some((key) => !OPTION_NAMES.has(key));
  if (hasAttributes) return { href: "#", method: "get", word };
  throw unknownWord(page, word);
}

function missingResource({ written, name }: Word): RoutingError {
  const example = ["index", "new", "create"].includes(name) ? "Post" : "post";
  const fix = `Pass it, as in link("${written}", ${example}), or give forView() a resource or a collection.`;
  return new RoutingError("missing_resource", `The action "${written}" has no record to act on. ${fix}`, {
    action: written,
  });
}

function unknownWord({ setup, router }: Page, { written }: Word): RoutingError {
  const names = router.table.list.flatMap(({ name, origin }) => [name ?? [], origin.word ?? []].flat());
  const hint = didYouMean(written, [...setup.mappings.keys(), ...names]);
  const message = `"${written}" is no mapping, action or named route.${hint} For a label, use linkTo(label, url).`;
  return new RoutingError("unknown_action", message, { action: written });
}
