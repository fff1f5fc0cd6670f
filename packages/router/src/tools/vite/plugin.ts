import { resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Plugin, PluginOption, ResolvedConfig, ViteDevServer } from "vite";
import * as z from "zod/mini";
import { checkOptions, type OptionRule } from "../../support/check-options.ts";
import { type Fields, isObject } from "../../support/objects.ts";
import { explainError } from "../cli/explain-error.ts";
import { chooseOutFile, describeUpdate, updateGenerated } from "../cli/generated-file.ts";
import { exportedRoutes, findRouteFile, loadListing } from "../cli/route-file.ts";
import { loadWithVite } from "./load-with-vite.ts";

/**
 * A Vite plugin that does the work of `switchyard generate`: when the dev server or a build starts, and whenever the
 * routes change. A mistake in the route file shows in the browser's overlay, and fails a build.
 *
 * @example
 * export default defineConfig({ plugins: [switchyard({ except: ["/admin"] })] });
 */
export function switchyard(options: SwitchyardOptions = {}): Plugin {
  const { routes, out, ...settings } = checkPluginOptions(options);
  /** The route file and what it imports. */
  const sources = new Set<string>();
  let plugins: PluginOption;
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  /** Why the last round failed, if it did. */
  let problem: string | undefined;
  let lastRound = Promise.resolve();

  async function generate(): Promise<void> {
    const routeFile = findRouteFile(routes, config.root);
    const outFile = resolve(config.root, chooseOutFile(routeFile, out));
    const job = { routeFile, outFile, ...settings };
    sources.add(routeFile);
    const listed = loadListing(routeFile);
    const onFile = (file: string): void => void sources.add(resolve(file));
    const write = (exports: Fields): string[] => updateGenerated(exportedRoutes(routeFile, exports), job);
    const written = listed
      ? updateGenerated(listed, job)
      : await loadWithVite(routeFile, { config, plugins }, onFile, write);
    sources.delete(outFile);
    if (written.length > 0) config.logger.info(`[switchyard] ${describeUpdate(written, job)}`);
  }

  async function runRound(): Promise<void> {
    const previous = problem;
    problem = await generate().then(() => undefined, explainViteError);
    if (!server) return;
    server.watcher.add([...sources]);
    if (problem && problem !== previous) config.logger.error(`[switchyard] ${problem}`);
    if (problem) showOverlay();
    else if (previous) server.ws.send({ type: "full-reload" });
  }

  /** Rounds take turns, so that an older one cannot write last. */
  function queueRound(): Promise<void> {
    lastRound = lastRound.then(runRound);
    return lastRound;
  }

  function showOverlay(): void {
    if (problem) server?.ws.send({ type: "error", err: { message: problem, stack: "", plugin: "switchyard" } });
  }

  return {
    name: "switchyard",
    config(userConfig) {
      plugins = userConfig.plugins;
    },
    configResolved(resolved) {
      config = resolved;
    },
    configureServer(devServer) {
      server = devServer;
      server.ws.on("connection", showOverlay);
    },
    buildStart: {
      // The other plugins must be ready, as the route file goes through them.
      order: "post",
      sequential: true,
      async handler() {
        await queueRound();
        if (server) return;
        for (const file of sources) this.addWatchFile(file);
        if (problem) this.error(problem);
      },
    },
    async watchChange(file) {
      // After a failure, any new file may be the import that was missing. A watched build runs buildStart again.
      if (server && (problem || sources.has(resolve(file)))) await queueRound();
    },
  };
}

/** Vite's own errors, such as one of syntax, already show their place in the message or in a code frame. */
function explainViteError(error: unknown): string {
  if (!isObject(error) || typeof error.plugin !== "string") return explainError(error);
  return stripVTControlCharacters([error.id, error.message, error.frame].filter(Boolean).join("\n"));
}

/** The flags of `switchyard generate`, for the plugin. Files are named from Vite's root. */
export interface SwitchyardOptions {
  /** The route file, or a listing from Rails. By default it is the first of `config/routes.ts`, `src/routes.ts` and `routes.ts`. */
  readonly routes?: string;
  /** The module to write. By default it is `routes.generated.ts`, beside the route file. */
  readonly out?: string;
  /** Only the routes with these names or path prefixes, such as `["posts", "/api"]`. */
  readonly only?: readonly string[];
  /** Leaves out the routes with these names or path prefixes, such as `["/admin"]`. */
  readonly except?: readonly string[];
  /** `"snake"` writes `post_path`, which reads `to_param` and `trailing_slash`. */
  readonly case?: "camel" | "snake";
}

function checkPluginOptions(options: unknown): SwitchyardOptions {
  const file: OptionRule = [z.string(), "the name of a file"];
  const selectors: OptionRule = [z.array(z.string()), "an array of route names or path prefixes"];
  return checkOptions("switchyard()", options, {
    routes: file,
    out: file,
    only: selectors,
    except: selectors,
    case: [z.enum(["camel", "snake"]), '"camel" or "snake"'],
  });
}
