import { isAbsolute, join } from "node:path";
import { build, type InputOptions, type Plugin } from "rolldown";
import { ROOT } from "./workspace.ts";

/**
 * The code that the main entry loads is cut into one chunk for each of these uses: what the use needs, and no use
 * before it does. So Node reads only a few files, and an app that bundles a generated helper, or records and links,
 * never sees the chunks that hold the inflector, the DSL and zod, which a bundler cannot drop.
 */
const LAYERS = {
  urls: 'export { defaultsV2, pathV1, setDefaultsV2, urlV1 } from "@switchyard/router/runtime";',
  records: 'export * from "@switchyard/polymorphic";',
  links: `export * from "@switchyard/link2"; export { tableV2, withQueriesV2 } from "@switchyard/router/runtime";
    export { readQuery } from "@switchyard/router";`,
  runtime: 'export * from "@switchyard/router/runtime";',
  main: 'export * from "@switchyard/router";',
};

/** A module that only passes names on. */
const BARREL = /packages[\\/]\w+[\\/]src[\\/](?:index|internal)\.ts$/;

/** The name of the chunk for each module that the main entry loads. */
export async function assignLayers(options: InputOptions): Promise<Map<string, string>> {
  const layers = await Promise.all(
    Object.entries(LAYERS).map(async ([chunk, use]) => ({ chunk, modules: await modulesNeeded(use, options) })),
  );
  // The main barrel has no code, and would otherwise get an empty chunk of its own.
  const main = [...(layers.at(-1)?.modules ?? []), join(ROOT, "packages/router/src/index.ts")];
  return new Map(main.map((id) => [id, layers.find(({ modules }) => modules.has(id))?.chunk ?? "main"]));
}

/**
 * The modules of which some code uses something, and all that those import, so that no chunk imports a later one.
 * A barrel is not followed, as the modules behind the names in use are counted already.
 */
async function modulesNeeded(code: string, options: InputOptions): Promise<Set<string>> {
  const input = join(ROOT, "release/use.virtual.ts");
  const needed = new Set<string>();
  const collect: Plugin = {
    name: "collect-modules",
    resolveId: (id) => (id === input ? id : undefined),
    load: (id) => (id === input ? code : undefined),
    renderChunk(_, { modules }) {
      for (const [id, { renderedLength }] of Object.entries(modules)) if (renderedLength > 0) needed.add(id);
      // A loop over a set also visits what is added on the way.
      for (const id of needed) {
        for (const imported of this.getModuleInfo(id)?.importedIds ?? []) {
          if (isAbsolute(imported) && !BARREL.test(imported)) needed.add(imported);
        }
      }
    },
  };
  await build({ ...options, input, plugins: [collect], write: false });
  return needed;
}
