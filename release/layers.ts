import { isAbsolute, join } from "node:path";
import { build, type InputOptions, type Plugin } from "rolldown";
import { ROOT } from "./workspace.ts";

/**
 * The code that the main entry loads is cut into one chunk for each of these entries: what the entry needs, and no
 * entry before it does. So Node reads only a few files, and an app that bundles a generated helper, or records and
 * links, never sees the chunk that holds the DSL and zod.
 */
const LAYERS = [
  { chunk: "urls", entry: "router/src/runtime.ts" },
  { chunk: "records", entry: "polymorphic/src/index.ts" },
  { chunk: "links", entry: "link2/src/index.ts" },
  { chunk: "main", entry: "router/src/index.ts" },
];

const SIBLING_ENTRY = /packages[\\/]\w+[\\/]src[\\/](?:index|internal)\.ts$/;

/** The name of the chunk for each module that the main entry loads. */
export async function assignLayers(options: InputOptions): Promise<Map<string, string>> {
  const layers = await Promise.all(
    LAYERS.map(async ({ chunk, entry }) => ({
      chunk,
      modules: await modulesNeeded(join(ROOT, "packages", entry), options),
    })),
  );
  const main = layers.at(-1)?.modules ?? [];
  return new Map([...main].map((id) => [id, layers.find(({ modules }) => modules.has(id))?.chunk ?? "main"]));
}

/**
 * The modules of which an entry uses something, and all that those import, so that no chunk imports a later one.
 * A sibling's entry is not followed: it only passes names on, and the modules behind the used ones are counted already.
 */
async function modulesNeeded(entry: string, options: InputOptions): Promise<Set<string>> {
  const needed = new Set<string>();
  const collect: Plugin = {
    name: "collect-modules",
    renderChunk(_, { modules }) {
      for (const [id, { renderedLength }] of Object.entries(modules)) if (renderedLength > 0) needed.add(id);
      // A loop over a set also visits what is added on the way.
      for (const id of needed) {
        for (const imported of this.getModuleInfo(id)?.importedIds ?? []) {
          if (isAbsolute(imported) && !SIBLING_ENTRY.test(imported)) needed.add(imported);
        }
      }
    },
  };
  await build({ ...options, input: entry, plugins: [collect], write: false });
  // The entry renders nothing, and would otherwise get an empty chunk of its own.
  return needed.add(entry);
}
