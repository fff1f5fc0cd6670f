import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { isFile } from "../files.ts";

/**
 * The tsconfig that governs a source file. The nearest tsconfig.json may only list others under `references`, as in
 * Vite's templates; then it is the one that includes the file, or else the first that sets `paths`.
 */
export function findTsconfig(file: string, cache: Map<string, string>): TsConfigResult | undefined {
  const nearest = getTsconfig(dirname(file), "tsconfig.json", cache);
  if (!nearest) return undefined;
  const projects = new Map([[resolve(nearest.path), nearest]]);
  // A loop over a map also visits what is added on the way.
  for (const [path, project] of projects) {
    if (createFilesMatcher(project)(file)) return project;
    for (const reference of project.config.references ?? []) {
      const target = resolve(dirname(path), reference.path);
      const referenced = [target, join(target, "tsconfig.json")].find(isFile);
      if (!referenced || projects.has(referenced)) continue;
      projects.set(referenced, { path: referenced, config: parseTsconfig(referenced, cache) });
    }
  }
  return [...projects.values()].find(({ config }) => config.compilerOptions?.paths) ?? nearest;
}
