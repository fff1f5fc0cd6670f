import type { Plugin, PluginOption, ResolvedConfig } from "vite";
import type { Fields } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";

/** The app's Vite set-up, as far as it decides what a module means. */
export interface AppSetup {
  readonly config: ResolvedConfig;
  /** The plugins as the app listed them, without Vite's own. */
  readonly plugins: PluginOption;
}

/**
 * Runs a module with the app's aliases, `import.meta.env` and plugins, and gives its exports to `use`. A build has no
 * server to run it in, and the dev server's cache may be behind, so each run gets a small server of its own, which
 * listens to nothing. `onFile` hears of each file that was read, even if the run fails.
 */
export async function loadWithVite<Result>(
  file: string,
  { config, plugins }: AppSetup,
  onFile: (file: string) => void,
  use: (exports: Fields) => Result,
): Promise<Result> {
  const vite = await import("vite");
  if (!vite.createServerModuleRunner) {
    throw new RoutingError("invalid_usage", `switchyard/vite needs Vite 6 or later, not ${vite.version}.`);
  }
  const { root, base, mode, envDir, envPrefix, define, esbuild, oxc } = config;
  const { alias, tsconfigPaths, extensions } = config.resolve;
  const server = await vite.createServer({
    ...{ root, base, mode, envDir, envPrefix, define },
    // Vite 8 compiles with Oxc, and earlier versions with esbuild.
    ...(oxc ? { oxc } : { esbuild }),
    configFile: false,
    logLevel: "silent",
    appType: "custom",
    resolve: { alias, tsconfigPaths, extensions },
    ssr: { noExternal: config.ssr.noExternal },
    plugins: (await flatten(plugins)).filter((plugin) => config.plugins.includes(plugin)).map(moduleHooksOf),
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, watch: null, ws: false, hmr: false, preTransformRequests: false },
  });
  // While it is open, the runner maps stack traces to the source, and with them the lines of routes.
  const runner = vite.createServerModuleRunner(server.environments.ssr, {
    hmr: false,
    sourcemapInterceptor: "prepareStackTrace",
  });
  try {
    return use(await runner.import(file));
  } catch (error) {
    // V8 formats `stack` when it is first read, which must be while the runner can map it to the source.
    if (error instanceof Error) void error.stack;
    throw error;
  } finally {
    for (const read of server.environments.ssr.moduleGraph.fileToModulesMap.keys()) onFile(read);
    await runner.close();
    await server.close();
  }
}

async function flatten(option: PluginOption): Promise<Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(flatten))).flat();
  return value ? [value as Plugin] : [];
}

/** The app's Vite has already configured and started the plugin, so only the hooks that handle modules may run again. */
function moduleHooksOf({ name, enforce, applyToEnvironment, resolveId, load, transform }: Plugin): Plugin {
  return { name, enforce, applyToEnvironment, resolveId, load, transform };
}
