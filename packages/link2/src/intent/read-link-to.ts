import { RoutingError } from "@switchyard/router";
import { mailtoUrl } from "../html/mailto-url.ts";
import { isMarkup, toContent } from "../html/markup.ts";
import type { Page } from "../page/page.ts";
import type { Intent } from "./intent.ts";
import { readHtmlOptions, readObject, takeBlock } from "./read-options.ts";

/** Reads `(label, target, html?)` for `linkTo` or `buttonTo`. A record or a block may stand in for the label. */
export function readLinkTo(page: Page, args: unknown[], submits: boolean): Intent {
  const block = takeBlock(args);
  const [first, second] = args;
  const { reader } = page.locator;
  const needsNoLabel = block !== undefined || (typeof first === "object" && first !== null && !isMarkup(first));
  const isHtml = second === undefined || (reader.isOptions(second) && !reader.isParams(second));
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
  const [first] = args;
  const startsWithParams =
    block !== undefined && (first instanceof URLSearchParams || page.locator.reader.isOptions(first));
  const [label, params, html] = limit(startsWithParams ? [null, ...args] : args, "(label, params, html)");
  return {
    goal: { kind: "self" },
    label: label == null ? undefined : toContent(label),
    labelWord: undefined,
    urlOptions: params instanceof URLSearchParams ? { params } : readObject(page, params ?? {}, "params"),
    options: readHtmlOptions(page, html ?? undefined),
    block,
  };
}

/** Reads `(address, label?, options?)` for `mailTo`. */
export function readMailTo(page: Page, args: unknown[]): Intent {
  const block = takeBlock(args);
  const skipsLabel = args.length === 2 && page.locator.reader.isOptions(args[1]);
  const [address, label, html] = limit(skipsLabel ? [args[0], null, args[1]] : args, "(address, label, options)");
  const { attributes = {}, ...options } = readHtmlOptions(page, html ?? undefined);
  const { cc, bcc, body, subject, reply_to, replyTo = reply_to, ...others } = attributes;
  const url = mailtoUrl(address, { cc, bcc, body, subject, "reply-to": replyTo });
  return {
    goal: { kind: "url", url, word: undefined },
    label: toContent(label ?? address),
    labelWord: undefined,
    urlOptions: undefined,
    options: { ...options, attributes: others },
    block,
  };
}

function limit(args: readonly unknown[], form: string): readonly unknown[] {
  if (args.slice(3).every((spare) => spare === undefined)) return args;
  const message = `Expected ${form} and at most a function after them, but got ${args.length} arguments.`;
  throw new RoutingError("invalid_argument", message);
}
