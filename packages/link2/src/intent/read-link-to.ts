import { RoutingError } from "@switchyard/router";
import { isParams, isUnnamed } from "@switchyard/router/internal";
import { isMarkup, toContent } from "../markup.ts";
import type { Page } from "../page.ts";
import { takeBlock } from "./block.ts";
import type { Intent } from "./intent.ts";
import { readHtmlOptions, readObject } from "./read-options.ts";

/** Reads `(label, target, html?)` for `linkTo` or `buttonTo`. A record or a block may stand in for the label. */
export function readLinkTo(page: Page, args: unknown[], submits: boolean): Intent {
  const block = takeBlock(args);
  const [first, second] = args;
  const { site } = page.locator;
  const needsNoLabel = block !== undefined || (typeof first === "object" && first !== null && !isMarkup(first));
  const isHtml = second === undefined || (isUnnamed(site, second) && !isParams(site, second));
  const startsWithTarget = args.length === 1 || (args.length === 2 && needsNoLabel && isHtml);
  const [label, target, html] = limit(startsWithTarget ? [null, ...args] : args, "(label, target, html)");
  return {
    goal: { kind: "plain", target, submits, labelsItself: startsWithTarget },
    label: label == null ? undefined : toContent(label),
    labelWord: undefined,
    urlOptions: undefined,
    options: readHtmlOptions(page, html ?? undefined),
    block,
  };
}

/** Reads `(label, params?, html?)` for `linkToSelf`. A block may stand in for the label. */
export function readLinkToSelf(page: Page, args: unknown[]): Intent {
  const block = takeBlock(args);
  const startsWithParams = block !== undefined && isUnnamed(page.locator.site, args[0]);
  const [label, params, html] = limit(startsWithParams ? [null, ...args] : args, "(label, params, html)");
  return {
    goal: { kind: "self" },
    label: label == null ? undefined : toContent(label),
    labelWord: undefined,
    urlOptions: readObject(page, params ?? {}, "params"),
    options: readHtmlOptions(page, html ?? undefined),
    block,
  };
}

function limit(args: readonly unknown[], form: string): readonly unknown[] {
  if (args.slice(3).every((spare) => spare === undefined)) return args;
  const message = `Expected ${form} and at most a function after them, but got ${args.length} arguments.`;
  throw new RoutingError("invalid_argument", message);
}
