// Node takes far longer to load two hundred small modules than a few large ones, so each package ships as bundles.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, posix } from "node:path";
import { build, type InputOptions, type Plugin } from "rolldown";
import { assignLayers } from "./layers.ts";
import { manifestOf, PACKAGES, type PackageName, ROOT, sourceFolder } from "./workspace.ts";

/** The libraries that a main entry needs. What is used of them goes into the bundles; other packages stay imports. */
const BUNDLED_LIBRARIES = ["inflection", "path-to-regexp", "zod"];

/** The router's programs, which no export names: the command, and the thread that `generate --watch` starts. */
const PROGRAMS = { bin: "bin.ts", "watch-worker": "tools/cli/watch-worker.ts" };

interface Bundle {
  /** The packages whose code goes in. Any other is imported by name. */
  readonly packages: readonly PackageName[];
  /** Source files by the name of their bundle, without its extension. */
  readonly entries: Readonly<Record<string, string>>;
  readonly outdir: string;
  /** Where in `outdir` the code goes that entries share. It must be as deep as the entries are. */
  readonly chunkFolder: string;
}

/** Bundles each of the three packages, and then all three as the root package, with one copy of what they share. */
export async function bundleAll(): Promise<void> {
  const chunkOf = await assignLayers(inputOptions(PACKAGES));
  for (const name of PACKAGES) {
    const outdir = join(ROOT, "packages", name, "dist");
    await write({ packages: [name], entries: entriesOfPackage(name), outdir, chunkFolder: "." }, chunkOf);
  }
  const entries = Object.fromEntries(
    PACKAGES.flatMap((name) =>
      Object.entries(entriesOfPackage(name))
        .filter(([entry]) => !entry.startsWith("internal"))
        .map(([entry, source]) => [`${name}/${entry}`, source]),
    ),
  );
  await write({ packages: PACKAGES, entries, outdir: join(ROOT, "dist"), chunkFolder: "chunks" }, chunkOf);
}

/** The export whose file is `dist/x.js` is built from `src/x.ts`. */
function entriesOfPackage(name: PackageName): Bundle["entries"] {
  const exported = Object.values(manifestOf(`packages/${name}`).exports)
    .flatMap((files) => (typeof files === "string" ? [] : basename(files.default, ".js")))
    .map((entry) => [entry, `${entry}.ts`] as const);
  const all = [...exported, ...Object.entries(name === "router" ? PROGRAMS : {})];
  return Object.fromEntries(all.map(([entry, file]) => [entry, join(sourceFolder(name), file)]));
}

function inputOptions(packages: readonly PackageName[]): InputOptions {
  const bundled = [...BUNDLED_LIBRARIES, ...packages.map((name) => `@switchyard/${name}`)];
  return {
    cwd: ROOT,
    tsconfig: join(ROOT, "tsconfig.base.json"),
    platform: "neutral",
    resolve: { mainFields: ["module", "main"] },
    external: (id, _, isResolved) =>
      !isResolved && /^[@\w]/.test(id) && !isAbsolute(id) && !bundled.some((name) => `${id}/`.startsWith(`${name}/`)),
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: "allow-extension",
    // "use client" stays at the top of an entry, and each client module is made one.
    checks: { moduleLevelDirective: false },
  };
}

async function write(bundle: Bundle, chunkOf: ReadonlyMap<string, string>): Promise<void> {
  const { packages, entries, outdir, chunkFolder } = bundle;
  const clientModules = findClientModules(packages);
  const clientBundle = (file: string): string => posix.join(chunkFolder, `${parse(file).name}.client`);
  const toOutdir = chunkFolder === "." ? "./" : "../";
  const { output } = await build({
    ...inputOptions(packages),
    input: { ...entries, ...Object.fromEntries(clientModules.map((file) => [clientBundle(file), file])) },
    plugins: [importAsFiles(new Map(clientModules.map((file) => [file, `${toOutdir}${clientBundle(file)}.js`])))],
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
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  writeNotices(modules, outdir);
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

/** The bundled libraries' licences ask that their notices go with every copy. */
function writeNotices(modules: readonly string[], outdir: string): void {
  const folders = new Set(modules.flatMap((file) => /^.*node_modules[\\/][^\\/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = manifestOf(folder);
    return `${name} ${version}\n\n${readFileSync(join(folder, "LICENSE"), "utf8").trim()}\n`;
  });
  if (notices.length > 0) writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), notices.join("\n\n"));
}
