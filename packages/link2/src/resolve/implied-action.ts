import type { Route } from "@switchyard/router";
import type { ModelPart, Target } from "@switchyard/router/internal";
import { safeUrl } from "../html/safe-url.ts";
import type { Intent } from "../intent/intent.ts";
import type { Page } from "../page/page.ts";
import { type LinkDestination, verbOf } from "./link-destination.ts";
import { locateTarget, subjectAt } from "./records.ts";

/** Under `only: "destroy"`, `link(post)` finds `/posts/1` through the route of `destroy`. It must still be a GET. */
const WRITING_ACTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set(["create", "update", "destroy"]);

/** Where a target leads that came with no action, as in `link(post)`. Its route tells which action that is. */
export function resolveImpliedAction(page: Page, target: Target, intent: Intent): LinkDestination {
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

/** The action that a route was drawn for, unless that would make a plain link change something. */
function actionOf({ name, origin }: Route, subject: ModelPart | undefined): string | undefined {
  // For `get("p/:id", { as: "post" })`, `link(post)` is "Show post": the name "post" is no action.
  if (origin.resources.length === 0 && subject) return undefined;
  const action = origin.resources.length > 0 ? origin.word : name;
  return action !== undefined && WRITING_ACTIONS.has(action) ? undefined : action;
}
