import { RoutingError } from "@switchyard/router";
import { toContent } from "../html/markup.ts";
import type { Page } from "../page/page.ts";
import type { Goal, Intent } from "./intent.ts";
import { readAction } from "./read-link.ts";
import { readHtmlOptions } from "./read-options.ts";

/** Reads `(target, attributes?, content)` for `form`. */
export function readForm(page: Page, args: readonly unknown[]): Intent {
  if (args.length !== 2 && args.length !== 3) {
    throw new RoutingError("invalid_argument", `form() takes (target, attributes?, content), not ${args.length}.`);
  }
  const options = readHtmlOptions(page, args.length === 3 ? args[1] : undefined);
  return {
    goal: formGoal(page, args[0], options.attributes?.action),
    label: undefined,
    labelWord: undefined,
    urlOptions: undefined,
    options: { ...options, label: toContent(args.at(-1)) },
    block: undefined,
  };
}

/** A form goes where `button` would if it names an action, and else where `buttonTo` would. */
export function formGoal(page: Page, target: unknown, action: unknown): Goal {
  if (action === undefined) return { kind: "plain", target, submits: true, labelsItself: false };
  return { kind: "record", target, word: readAction(page, action) };
}
