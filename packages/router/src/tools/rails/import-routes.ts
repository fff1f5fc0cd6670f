import { cached } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { createRubyParser, type RubyFile, type SourceFile } from "./parse.ts";
import { printFile } from "./print/print-file.ts";
import type { Stub } from "./stubs.ts";
import { translateFile } from "./translate/translate.ts";
import { makeDrawable } from "./trial.ts";
import type { Environment } from "./values.ts";

export interface ImportJob {
  readonly file: SourceFile;
  /** Reads the file of `draw :name`, if there is one. */
  readonly readDrawn: (name: string) => SourceFile | undefined;
  /** Reads the files of the application that may define a class, by a path such as `shop/size`. */
  readonly readClass: (path: string) => readonly SourceFile[];
  /** The bytes of Prism's WebAssembly module. */
  readonly prism: BufferSource;
  /** The name by which the written file imports the router. */
  readonly routerPackage: string;
  /** The variables under which routes are counted. */
  readonly environment: Environment;
}

export interface Imported {
  readonly code: string;
  readonly routeCount: number;
  /** Each place in the Ruby that is left to write, in the order of files and lines. */
  readonly stubs: readonly Stub[];
}

/** Turns a Rails route file into a Switchyard one: parse, translate, draw on trial, print. */
export async function importRoutes(job: ImportJob): Promise<Imported> {
  const parse = await createRubyParser(job.prism);
  const drawnFiles = new Map<string, RubyFile | undefined>();
  const loadDrawn = (name: string): RubyFile | undefined =>
    cached(drawnFiles, name, () => {
      const file = job.readDrawn(name);
      return file && parse(file);
    });
  const loadClass = (path: string): RubyFile[] =>
    job.readClass(path).flatMap((file) => {
      try {
        return parse(file);
      } catch (error) {
        // The routes may not need this file, and what they do need of it stays a stub.
        if (error instanceof RoutingError) return [];
        throw error;
      }
    });

  try {
    const translated = translateFile(parse(job.file), loadDrawn, loadClass);
    const { body, routeCount } = makeDrawable(translated, job.environment);
    const { code, stubs } = printFile(body, job.routerPackage);
    const places = stubs.flatMap((stub) => [...stub.places.values()]);
    return { code, routeCount, stubs: places.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line) };
  } catch (error) {
    // Thousands of brackets or chained calls overflow the parser's stack, or this one.
    if (!(error instanceof RangeError || error instanceof WebAssembly.RuntimeError)) throw error;
    throw new RoutingError("too_deep", `${job.file.name} has an expression that nests too deep to read. Split it up.`);
  }
}
