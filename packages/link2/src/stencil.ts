import type { Route } from "@switchyard/router";
import { cached, escapeHtml, type Fields, readModelPart, requiredSegments } from "@switchyard/router/internal";
import { readLink } from "./intent/read-link.ts";
import { controllerOf, type Page } from "./page.ts";
import { renderAnchor } from "./render/anchor.ts";
import { Tag } from "./render/tag.ts";
import { resolve } from "./resolve/resolve.ts";
import type { Word } from "./vocabulary.ts";

/** Makes the link of one action for any record of one model, from the record's id and its path. */
type Stencil = (id: string, href: string) => Tag;

/** Survives escaping. A label that holds it gives too many pieces, and so gets no stencil. */
const GAP = "\0";

/**
 * Gives `link(action, record)` by joining a few strings, or nothing where the call needs the general way. A list
 * makes the same link for each of its rows, and spends most of the general way looking for characters to escape.
 */
export function createStencils(page: Page): (action: unknown, target: unknown) => Tag | undefined {
  const stencils = new Map<Word, Map<object, Stencil | false>>();
  return (action, target) => {
    const id = plainId(target);
    const word = id === undefined ? undefined : page.vocabulary.word(action);
    const shortcut = word && page.locator.shortcut(target, word.actions[0]);
    if (id === undefined || !shortcut) return undefined;
    const record = target as Fields;
    const href = shortcut.write(record);
    const stencil =
      stencils.get(word)?.get(shortcut) ??
      cached(
        cached(stencils, word, () => new Map<object, Stencil | false>()),
        shortcut,
        () => fitsAll(page, word, record, shortcut.route) && cut(page, word, record, href),
      );
    return stencil ? stencil(id, href) : undefined;
  };
}

/** A record's id, if that is what its URL holds and it needs no escaping. */
function plainId(target: unknown): string | undefined {
  if (typeof target !== "object" || target === null) return undefined;
  const { id, toParam } = target as Fields;
  const isPlain = Number.isSafeInteger(id) || (typeof id === "string" && /^[\w-]+$/.test(id));
  return isPlain && toParam === undefined ? `${id}` : undefined;
}

/** Whether the links of a model's records differ in their id alone. */
function fitsAll(page: Page, word: Word, record: Fields, route: Route): boolean {
  const { site } = page.locator;
  const [segment] = requiredSegments(site.catalog.template(route));
  const { model } = readModelPart(site, record, "The target");
  return segment?.fields[0] === "id" && page.labeller.isConstant(word, model, controllerOf(page, route));
}

/** The stencil is cut from a link made the general way, so that the two cannot come to differ. */
function cut(page: Page, word: Word, record: Fields, sampleHref: string): Stencil | false {
  const sample = resolve(page, readLink(page, [word.written, record]));
  if (escapeHtml(sample.href) !== sampleHref) return false;
  const hasId = sample.selectors.endsWith(` id_${record.id}`);
  const classes = hasId ? sample.selectors.slice(0, -`${record.id}`.length) : sample.selectors;
  const blank = renderAnchor({ ...sample, href: GAP, selectors: hasId ? classes + GAP : classes });
  const pieces = `${hasId ? "" : GAP}${blank}`.split(GAP);
  const [start = "", middle = "", end = ""] = pieces;
  if (pieces.length !== 3) return false;
  return (id, href) => {
    const attributes: Record<string, string> = { ...blank.attributes };
    attributes.href = href;
    if (hasId) attributes.class = classes + id;
    return new Tag(sample, attributes, (hasId ? start + id : start) + middle + href + end);
  };
}
