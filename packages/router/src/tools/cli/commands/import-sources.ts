import { readdirSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { SourceFile } from "../../rails/parse.ts";
import { isFile, readText } from "../files.ts";
import { showFile } from "../terminal.ts";

export const readSource = (file: string): SourceFile => ({ name: showFile(file), text: readText(file) });

/** The file of `draw :name`, for the route file in `folder`. A name that leads out of `routes` finds none. */
export function readDrawn(folder: string, name: string): SourceFile | undefined {
  const routes = join(folder, "routes");
  const file = join(routes, `${name}.rb`);
  return file.startsWith(routes + sep) && !name.includes("\0") && isFile(file) ? readSource(file) : undefined;
}

/** The files in which Rails looks for a class, if `folder` is the `config` of an application. */
export function readClass(folder: string, path: string): SourceFile[] {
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
