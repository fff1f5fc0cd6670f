import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createPathsMatcher, type TsConfigResult } from "get-tsconfig";
import { createJiti, type Jiti, type JSXOptions, type TransformOptions } from "jiti";
import { encodingOf } from "../../decode-text.ts";
import { readText } from "../files.ts";
import { printError, showFile } from "../terminal.ts";
import { type BabelPlugin, forEachNode } from "./babel.ts";
import { lowerStandardDecorators, repairDecoratedFields } from "./decorators.ts";
import { findTsconfig } from "./tsconfig.ts";

/** Next.js makes these throw in the wrong kind of bundle, and an app need not install them. Here they mean nothing. */
const MARKER_MODULES = { "server-only": {}, "client-only": {} };

/**
 * A jiti that compiles each of the app's files by its tsconfig. Every statement stays on its line, so that routes and
 * errors name the right one with no source map.
 */
export function createLoader(entry: string): Jiti {
  const plain = createJiti(entry, { fsCache: false });
  const tsconfigCache = new Map<string, string>();

  function transform(options: TransformOptions): { code: string } {
    const file = options.filename ?? entry;
    const tsconfig = findTsconfig(file, tsconfigCache);
    const source = encodingOf(readFileSync(file)) === "utf-8" ? options.source : readText(file);
    const isExperimental = tsconfig?.config.compilerOptions?.experimentalDecorators;
    const plugins = [
      ...(isExperimental ? [] : [lowerStandardDecorators]),
      repairDecoratedFields,
      warnOfViteEnv(file),
      ...(tsconfig ? [resolvePaths(tsconfig, plain)] : []),
    ];
    return { code: plain.transform({ ...options, source, jsx: jsxOf(tsconfig), babel: { plugins } }) };
  }

  return createJiti(entry, {
    fsCache: false,
    tsconfigPaths: true,
    extensions: [...(plain.options.extensions ?? []), ".jsx"],
    virtualModules: MARKER_MODULES,
    transform,
  });
}

function jsxOf(tsconfig: TsConfigResult | undefined): JSXOptions {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = tsconfig?.config.compilerOptions ?? {};
  return jsx === "react" && jsxFactory
    ? { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
    : { runtime: "automatic", importSource: jsxImportSource };
}

/** jiti reads `paths` only from a file named tsconfig.json. This follows those of a referenced project too. */
function resolvePaths(tsconfig: TsConfigResult, jiti: Jiti): BabelPlugin {
  const candidatesFor = createPathsMatcher(tsconfig);
  return forEachNode((node) => {
    const specifier = node.callee?.type === "Import" ? node.arguments?.[0] : node.source;
    if (typeof specifier?.value !== "string") return;
    const url = candidatesFor?.(specifier.value)
      .flatMap((path) => [path, path.replace(/\.[cm]?jsx?$/, "")])
      .map((path) => jiti.esmResolve(pathToFileURL(path).href, { try: true }))
      .find((found) => found !== undefined);
    if (url) specifier.value = fileURLToPath(url);
  });
}

/** jiti gives `process.env` for `import.meta.env`, so `BASE_URL` and the variables of `.env` files are missing. */
function warnOfViteEnv(file: string): BabelPlugin {
  const explained = new WeakSet<object>();
  return forEachNode((node) => {
    // A node is visited before its children: `import.meta.env.NAME` comes before its `import.meta.env`.
    const env = [node, node.object].find((one) => one?.object?.type === "MetaProperty" && one.property?.name === "env");
    if (!env || explained.has(env)) return;
    explained.add(env);
    const name = env === node ? undefined : node.property?.name;
    if (name && process.env[name] !== undefined) return;
    const problem = name ? `import.meta.env.${name} is undefined` : "import.meta.env lacks Vite's variables";
    printError(
      `${showFile(file)}:${env.loc?.start.line}: Warning: ${problem} here, so the routes may differ from the app's. ` +
        `Use the plugin from "switchyard/vite", or set ${name ?? "them"} in the environment.`,
    );
  });
}
