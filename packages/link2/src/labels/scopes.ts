import { RoutingError } from "@switchyard/router";
import { describe, didYouMean, type Model, own } from "@switchyard/router/internal";
import type { Word } from "../vocabulary.ts";
import { fill, placeholdersOf } from "./placeholders.ts";

export const DEFAULT_SCOPES: readonly string[] = ["{{models}}.links.{{action}}", "links.{{action}}"];

const NAMES = ["model", "models", "controller", "action"];

export function checkScope(scope: string): void {
  const unknown = placeholdersOf(scope).find((name) => !NAMES.includes(name));
  if (unknown === undefined && !/[{}]/.test(fill(scope, () => ""))) return;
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
  const lineage = model?.lineage ?? [];
  const choices: Readonly<Record<string, readonly string[]>> = {
    model: lineage.map(({ singular }) => singular),
    models: lineage.map(({ plural }) => plural),
    // Rails' locale files nest `admin/posts` as `admin.posts`.
    controller: typeof controller === "string" ? [controller.replaceAll("/", "."), controller] : [],
    action: word.keys,
  };
  const expand = (keys: string[], name: string): string[] =>
    keys.flatMap((key) =>
      (own(choices, name) ?? []).map((choice) => fill(key, (other) => (other === name ? choice : undefined))),
    );
  return [...new Set(scopes.flatMap((scope) => placeholdersOf(scope).reduce(expand, [scope])))];
}
