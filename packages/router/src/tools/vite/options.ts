import * as z from "zod/mini";
import { checkOptions, type OptionRule } from "../../support/check-options.ts";

/** The flags of `switchyard generate`, for the plugin. Files are named from Vite's root. */
export interface SwitchyardOptions {
  /** The route file. By default it is the first of `config/routes.ts`, `src/routes.ts` and `routes.ts`. */
  readonly routes?: string;
  /** The module to write. By default it is `routes.generated.ts`, beside the route file. */
  readonly out?: string;
  /** Only the routes with these names or path prefixes, such as `["posts", "/api"]`. */
  readonly only?: readonly string[];
  /** Leaves out the routes with these names or path prefixes, such as `["/admin"]`. */
  readonly except?: readonly string[];
}

export function checkPluginOptions(options: unknown): SwitchyardOptions {
  const file: OptionRule = [z.string(), "the name of a file"];
  const selectors: OptionRule = [z.array(z.string()), "an array of route names or path prefixes"];
  return checkOptions("switchyard()", options, { routes: file, out: file, only: selectors, except: selectors });
}
