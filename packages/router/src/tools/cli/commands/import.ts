import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, parse, resolve, sep } from "node:path";
import { RoutingError } from "../../../support/routing-error.ts";
import type { Imported } from "../../rails/import-routes.ts";
import type { SourceFile } from "../../rails/parse.ts";
import { type Command, refuseUsage } from "../command.ts";
import { isFile, readText, requireFile } from "../files.ts";
import { routerPackageFor } from "../packages.ts";
import { print, showFile } from "../terminal.ts";

export const importCommand: Command = {
  summary: "Write a route file from a Rails routes.rb",
  operands: "FILE",
  flags: { out: { short: "o", value: "FILE", help: "The route file to write (default: beside FILE, ending in .ts)" } },
  async run({ operands, value }) {
    const [given, spare] = operands;
    if (given === undefined || spare !== undefined) {
      refuseUsage('"import" takes one Ruby file: switchyard import config/routes.rb [--out FILE].');
    }
    const rubyFile = resolve(given);
    requireFile(rubyFile);
    const { dir, name } = parse(rubyFile);
    const outFile = resolve(value("out") ?? value("routes") ?? join(dir, `${name}.ts`));
    if (lstatSync(outFile, { throwIfNoEntry: false })) {
      const message = `${showFile(outFile)} already exists, and is left as it is. Move it, or choose another name with --out.`;
      throw new RoutingError("foreign_file", message, { file: outFile });
    }

    // Loaded late, so that no other command waits for the Ruby parser.
    const { importRoutes } = await import("../../rails/import-routes.ts");
    const imported = await importRoutes({
      file: readSource(rubyFile),
      readDrawn: (drawn) => readDrawn(dir, drawn),
      readClass: (path) => readClass(dir, path),
      prism: readFileSync(createRequire(import.meta.url).resolve("@ruby/prism/src/prism.wasm")),
      routerPackage: routerPackageFor(dirname(outFile)),
      environment: process.env,
    });
    mkdirSync(dirname(outFile), { recursive: true });
    writeFileSync(outFile, imported.code, { flag: "wx" });
    print(report(showFile(outFile), imported));
    return 0;
  },
};

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

function report(outFile: string, { routeCount, stubs }: Imported): string {
  const wrote = `Wrote ${outFile} with ${count(routeCount, "route")}`;
  if (stubs.length === 0) return `${wrote} and no stubs.`;
  const rows = stubs.map(({ file, line, kind, ruby }) => {
    // Control characters could rewrite what the terminal shows.
    const start = ruby.replace(/[\s\p{C}]+/gu, " ");
    return { place: `${file}:${line}`, kind, start: start.length > 70 ? `${start.slice(0, 69)}…` : start };
  });
  const width = rows.reduce((widest, { place }) => Math.max(widest, place.length), 0);
  return [
    `${wrote} and ${count(stubs.length, "stub")} to write, each marked TODO(import):`,
    ...rows.map(({ place, kind, start }) => `  ${place.padEnd(width)}  ${kind.padEnd(10)}  ${start}`),
  ].join("\n");
}

const readSource = (file: string): SourceFile => ({ name: showFile(file), text: readText(file) });

/** The file of `draw :name`, for the route file in `folder`. A name that leads out of `routes` finds none. */
function readDrawn(folder: string, name: string): SourceFile | undefined {
  const routes = join(folder, "routes");
  const file = join(routes, `${name}.rb`);
  return file.startsWith(routes + sep) && !name.includes("\0") && isFile(file) ? readSource(file) : undefined;
}

/** The files in which Rails looks for a class, if `folder` is the `config` of an application. */
function readClass(folder: string, path: string): SourceFile[] {
  if (basename(folder) !== "config") return [];
  const [app, lib] = [join(dirname(folder), "app"), join(dirname(folder), "lib")];
  const roots = orNone(() => readdirSync(app)).flatMap((name) => [join(app, name), join(app, name, "concerns")]);
  return [...roots, lib].flatMap((root) => {
    const file = join(root, `${path}.rb`);
    return orNone(() => (isFile(file) ? [readSource(file)] : []));
  });
}

/** What cannot be read of the application leaves a stub, and is no reason to fail. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}
