import type { Form } from "../generate/generator.ts";
import type { CustomUrl } from "../routes/table.ts";
import { follow, hasId, isUnnamed, type Site } from "./locate.ts";

/** Calls a `direct` block with its arguments and then the options, and finds the URL for what it returns. */
export function callDirect(site: Site, direct: CustomUrl, args: readonly unknown[], form: Form): string {
  const { block, defaults } = direct;
  const last = args.at(-1);
  const loose = isUnnamed(site, last) && typeof last.toParam !== "function" ? last : undefined;
  // The block's parameters are its segments: an object after them is options, and one among them may be a row.
  const afterParameters = block.length === 0 ? loose && !hasId(loose) : args.length > block.length;
  if (loose && afterParameters)
    return follow(site, direct, block(...args.slice(0, -1), { ...defaults, ...loose }), loose, form).url;

  // In the last parameter it could be either, so it gets the defaults, but no say of its own in the URL.
  const inLastParameter = loose && args.length === block.length && Object.keys(defaults).length > 0;
  const passed = inLastParameter ? args.with(-1, { ...defaults, ...loose }) : args;
  return follow(site, direct, block(...passed, { ...defaults }), {}, form).url;
}
