import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
}

/** The names under which an app may have the router. The first holds the other packages too. */
const ROUTER_PACKAGES = ["switchyard", "@switchyard/router"];

/** The package that this command came in. */
export function ownPackage(): { readonly name: string; readonly version: string } {
  const { name = "switchyard", version = "unknown" } =
    foldersUpFrom(dirname(fileURLToPath(import.meta.url)))
      .map(readManifest)
      .find((manifest) => manifest.name && manifest.version) ?? {};
  return { name, version };
}

/** The name by which code in a folder imports the router: the one declared, else the one installed, else this one's. */
export function routerPackageFor(folder: string): string {
  const folders = foldersUpFrom(folder);
  const declared = folders.flatMap((one) => ROUTER_PACKAGES.filter((name) => declares(one, name)));
  const installed = folders.flatMap((one) => ROUTER_PACKAGES.filter((name) => holds(one, name)));
  return declared[0] ?? installed[0] ?? ownPackage().name;
}

export function isInstalled(name: string, folder: string): boolean {
  return foldersUpFrom(folder).some((one) => holds(one, name));
}

const holds = (folder: string, name: string): boolean => existsSync(join(folder, "node_modules", name));

function declares(folder: string, name: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = readManifest(folder);
  return name in { ...dependencies, ...devDependencies, ...peerDependencies };
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** A folder's package.json. One that is missing or broken counts as empty. */
function readManifest(folder: string): Manifest {
  try {
    return { ...JSON.parse(new TextDecoder().decode(readFileSync(join(folder, "package.json")))) };
  } catch {
    return {};
  }
}
