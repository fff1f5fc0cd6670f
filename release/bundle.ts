// Node takes far longer to load two hundred small modules than a few large ones, so each package ships as bundles.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, posix } from "node:path";
import { build, type InputOptions, type Plugin } from "rolldown";
import { manifestOf, PACKAGES, type PackageName, ROOT } from "./workspace.ts";

/** The libraries that a main entry needs. What is used of them goes into the bundles; other packages stay imports. */
const BUNDLED_LIBRARIES = ["inflection", "path-to-regexp", "zod"];

/** The router's programs, which no export names: the command, and the thread that `generate --watch` starts. */
const PROGRAMS = { bin: "bin.ts", "watch-worker": "cli/watch-worker.ts" };

/**
 * The code that the main entry loads is cut into one chunk for each of these entries: what the entry needs, and no
 * entry before it does. So Node reads only a few files, and an app that bundles a generated helper, or records and
 * links, never sees the chunk that holds the DSL and zod.
 */
const LAYERS = [
  { chunk: "urls", entry: "router/src/runtime.ts" },
  { chunk: "records", entry: "polymorphic/src/index.ts" },
  { chunk: "links", entry: "link2/src/index.ts" },
  { chunk: "internals", entry: "router/src/internal.ts" },
  { chunk: "main", entry: "router/src/index.ts" },
];

const SIBLING_ENTRY = /packages[\\/]\w+[\\/]src[\\/](?:index|internal)\.ts$/;

/** Source files by the name of their bundle, without its extension. */
type Entries = Readonly<Record<string, string>>;

/** Bundles one of the three packages. It imports its siblings by name. */
export function bundlePackage(name: PackageName, outdir: string): Promise<void> {
  return bundle([name], entriesOfPackage(name), outdir, ".");
}

/** Bundles all three as the folders of one package, with one copy of what they share. */
export function bundleRoot(outdir: string): Promise<void> {
  const entries = PACKAGES.flatMap((name) =>
    Object.entries(entriesOfPackage(name))
      .filter(([entry]) => entry !== "internal")
      .map(([entry, source]) => [`${name}/${entry}`, source]),
  );
  return bundle(PACKAGES, Object.fromEntries(entries), outdir, "chunks");
}

const sourceFolder = (name: PackageName): string => join(ROOT, "packages", name, "src");

/** The export whose file is `dist/x.js` is built from `src/x.ts`. */
function entriesOfPackage(name: PackageName): Entries {
  const exported = Object.values(manifestOf(`packages/${name}`).exports)
    .flatMap((files) => (typeof files === "string" ? [] : basename(files.default, ".js")))
    .map((entry) => [entry, `${entry}.ts`] as const);
  const all = [...exported, ...Object.entries(name === "router" ? PROGRAMS : {})];
  return Object.fromEntries(all.map(([entry, file]) => [entry, join(sourceFolder(name), file)]));
}

/** `chunkFolder` takes the code that entries share. It must be as deep in `outdir` as the entries are. */
async function bundle(
  packages: readonly PackageName[],
  entries: Entries,
  outdir: string,
  chunkFolder: string,
): Promise<void> {
  const clientModules = findClientModules(packages);
  const clientBundle = (file: string): string => posix.join(chunkFolder, `${parse(file).name}.client`);
  const toOutdir = chunkFolder === "." ? "./" : "../";
  const bundled = [...BUNDLED_LIBRARIES, ...packages.map((name) => `@switchyard/${name}`)];
  const options: InputOptions = {
    cwd: ROOT,
    input: { ...entries, ...Object.fromEntries(clientModules.map((file) => [clientBundle(file), file])) },
    tsconfig: join(ROOT, "tsconfig.base.json"),
    platform: "neutral",
    resolve: { mainFields: ["module", "main"] },
    external: (id, _, isResolved) =>
      !isResolved && /^[@\w]/.test(id) && !isAbsolute(id) && !bundled.some((name) => `${id}/`.startsWith(`${name}/`)),
    plugins: [importAsFiles(new Map(clientModules.map((file) => [file, `${toOutdir}${clientBundle(file)}.js`])))],
    makeAbsoluteExternalsRelative: false,
    // The directive stays at the top of an entry, which each client module is.
    checks: { moduleLevelDirective: false },
    preserveEntrySignatures: "allow-extension",
  };
  const chunkOf = await assignLayers(options, Object.values(entries));
  const { output } = await build({
    ...options,
    output: {
      dir: outdir,
      chunkFileNames: posix.join(chunkFolder, "[name].chunk.js"),
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{ debugName: "layers", name: (id) => chunkOf.get(id) }],
      },
      minifyInternalExports: false,
      // The declaration files carry the documentation.
      comments: { jsdoc: false },
      sourcemap: true,
    },
  });
  writeLicenses(
    output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])),
    outdir,
  );
}

/** React reads `"use client"` at the top of a file, so such a module must stay a file that the others import. */
function findClientModules(packages: readonly PackageName[]): string[] {
  return packages
    .map(sourceFolder)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)))
    .filter((file) => /\.tsx?$/.test(file) && readFileSync(file, "utf8").startsWith('"use client"'));
}

/** Turns each import of one of these source files into an import of its bundle. */
function importAsFiles(bundles: ReadonlyMap<string, string>): Plugin {
  return {
    name: "import-as-files",
    resolveId(specifier, importer) {
      const id = importer && bundles.get(join(dirname(importer), specifier));
      return id ? { id, external: true } : undefined;
    },
  };
}

/** The name of the chunk for each module that the main entry loads. */
async function assignLayers(options: InputOptions, entries: readonly string[]): Promise<Map<string, string>> {
  const layers = await Promise.all(
    LAYERS.map(({ chunk, entry }) => ({ chunk, input: join(ROOT, "packages", entry) }))
      .filter(({ input }) => entries.includes(input))
      .map(async ({ chunk, input }) => ({ chunk, modules: await modulesNeeded({ ...options, input }) })),
  );
  const main = layers.find(({ chunk }) => chunk === "main")?.modules ?? [];
  return new Map([...main].map((id) => [id, layers.find(({ modules }) => modules.has(id))?.chunk ?? "main"]));
}

/**
 * The modules of which an entry uses something, and all that those import, so that no chunk imports a later one.
 * A sibling's entry is not followed: it only passes names on, and the modules behind the used ones are counted already.
 */
async function modulesNeeded(options: InputOptions): Promise<Set<string>> {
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
  await build({ ...options, plugins: [options.plugins, collect], write: false });
  return needed;
}

/** The bundled libraries' licences ask that their notices go with every copy. */
function writeLicenses(modules: readonly string[], outdir: string): void {
  const folders = new Set(modules.flatMap((file) => /^.*node_modules[\\/][^\\/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = manifestOf(folder);
    return `${name} ${version}\n\n${readFileSync(join(folder, "LICENSE"), "utf8").trim()}\n`;
  });
  if (notices.length > 0) writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), notices.join("\n\n"));
}
