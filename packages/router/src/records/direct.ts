import type { Generator, UrlKind } from "../href/generator.ts";
import type { Fields } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import type { CustomUrl } from "../table/table.ts";
import { followResult, hasId } from "./follow-blocks.ts";
import { planByName, railsName, termOf } from "./name-rule.ts";
import { bindPlan, readAction } from "./plan.ts";
import { showTarget, TargetReader } from "./target.ts";

/** The helper of a `direct` block. The block gets the helper's arguments, and then the options. */
export function callDirect(generator: Generator, direct: CustomUrl, args: readonly unknown[], kind: UrlKind): string {
  const { block, defaults } = direct;
  const last = args.at(-1);
  const object =
    new TargetReader(generator.catalog).isUnnamed(last) && typeof last.toParam !== "function" ? last : undefined;
  // The block's parameters are its segments: an object after them is options, and one among them may be a row.
  if (object && (block.length === 0 ? !hasId(object) : args.length > block.length)) {
    return writeDirect(generator, direct, [...args.slice(0, -1), { ...defaults, ...object }], object, kind);
  }
  // In the last parameter it could be either. The block gets it over the defaults, but we read no URL option from it.
  const isLastParameter = object && args.length === block.length && Object.keys(defaults).length > 0;
  const passed = isLastParameter ? args.with(-1, { ...defaults, ...object }) : args;
  return writeDirect(generator, direct, [...passed, { ...defaults }], {}, kind);
}

/** Calls a `direct` block, and writes the URL for what it returns. A target's route is found by Rails' naming rule. */
export function writeDirect(
  generator: Generator,
  direct: CustomUrl,
  args: readonly unknown[],
  given: Fields,
  kind: UrlKind,
): string {
  const { catalog } = generator;
  const outcome = followResult(
    { generator, reader: new TargetReader(catalog), kind },
    direct,
    direct.block(...args),
    given,
  );
  if (typeof outcome === "string") return outcome;

  const { parts, options } = outcome;
  const terms = parts.map((part) => termOf(part));
  const action = readAction(options);
  const plan = planByName(catalog, terms, action);
  if (plan) return generator.finish(bindPlan(generator, plan, parts, options), kind);
  const name = railsName(terms, action);
  const hint = didYouMean(
    name,
    catalog.routes().flatMap((route) => route.name ?? []),
  );
  throw new RoutingError("no_route", `No route is named "${name}", for ${showTarget(parts)}.${hint}`, {
    tried: [name],
  });
}
