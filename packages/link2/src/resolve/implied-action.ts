import type { Route } from "@switchyard/router";
import type { ModelPart, Target } from "@switchyard/router/internal";
import { safeUrl } from "../html/safe-url.ts";
import type { Intent } from "../intent/intent.ts";
import type { Page } from "../page/page.ts";
import { type LinkTarget, verbOf } from "./link-destination.ts";
import { locateTarget, subjectAt } from "./records.ts";

/** These share a path with `show` or `index`. Where that is not drawn, a record's path is found through them. */
const WRITING_ACTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set(["create", "update", "destroy"]);

/** Where a target leads that came with no action, as in `link(post)`. Its route tells which action that is. */
export function resolveImpliedAction(page: Page, target: Target, intent: Intent): LinkTarget {
  const { url, route } = locateTarget(page, target, intent, "get");
  const subject = subjectAt(page, target, route);
  const href = safeUrl(url);

  const action = route && actionOf(route, subject);
  if (route && action !== undefined) {
    return { href, method: verbOf(route), route, word: page.vocabulary.named(action), subject };
  }
  const isOneRecord = subject?.saved || route?.origin.resources.at(-1)?.singleton;
  return { href, method: "get", route, word: page.vocabulary.named(isOneRecord ? "show" : "index"), subject };
}

/** The action that a route was drawn for, unless the link only borrows the route's path. */
function actionOf({ name, origin }: Route, subject: ModelPart | undefined): string | undefined {
  // Outside any resource, a route's name says what it does only if the link is about no record.
  if (origin.resources.length === 0 && subject) return undefined;
  const action = origin.resources.length > 0 ? origin.word : name;
  return action !== undefined && WRITING_ACTIONS.has(action) ? undefined : action;
}
