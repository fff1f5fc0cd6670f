import { RoutingError } from "@switchyard/router";
import { describe, didYouMean, type Model } from "@switchyard/router/internal";
import type { Word } from "../page/vocabulary.ts";
import { fill, placeholdersOf } from "./placeholders.ts";

export const DEFAULT_SCOPES: readonly string[] = ["{{models}}.links.{{action}}", "links.{{action}}"];

const NAMES = ["model", "models", "resource", "resources", "controller", "action"];

export function checkScope(scope: string): void {
  const unknown = placeholdersOf(scope).find((name) => !NAMES.includes(name));
  const rest = fill(scope, Object.fromEntries(NAMES.map((name) => [name, ""])));
  if (unknown === undefined && !/[{}]/.test(rest)) return;
  const problem = unknown === undefined ? "has a stray brace" : `uses "${unknown}"`;
  const hint = unknown === undefined ? "" : didYouMean(unknown, NAMES);
  const expected = `Scopes may use ${NAMES.map((name) => `{{${name}}}`).join(", ")}.`;
  throw new RoutingError("invalid_option", `The scope ${describe(scope)} ${problem}. ${expected}${hint}`, {
    option: "scopes",
    scope,
  });
}

/** The keys to try for a label, in order. A scope that needs a model or a controller gives none without one. */
export function keysOf(scopes: readonly string[], word: Word, model: Model | undefined, controller: unknown): string[] {
  const singulars = model?.lineage.map(({ singular }) => singular) ?? [];
  const plurals = model?.lineage.map(({ plural }) => plural) ?? [];
  const choices: Readonly<Record<string, readonly string[]>> = {
    model: singulars,
    models: plurals,
    resource: singulars,
    resources: plurals,
    // Rails' locale files nest `admin/posts` as `admin.posts`.
    controller: typeof controller === "string" ? [controller.replaceAll("/", "."), controller] : [],
    action: word.translationKeys,
  };
  const expand = (keys: string[], name: string): string[] =>
    keys.flatMap((key) => (choices[name] ?? []).map((choice) => fill(key, { [name]: choice })));
  return [...new Set(scopes.flatMap((scope) => placeholdersOf(scope).reduce(expand, [scope])))];
}
