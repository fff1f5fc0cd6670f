import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Command } from "../command.ts";
import { isFile } from "../files.ts";
import { isInstalled, routerPackageFor } from "../packages.ts";
import { ROUTE_FILES } from "../route-file.ts";
import { starterLinks, starterRoutes } from "../starters.ts";
import { print, showFile } from "../terminal.ts";

export const init: Command = {
  summary: "Write a starter route file and link set-up, where there are none",
  flags: {},
  async run({ value }) {
    // A new config/routes.ts would hide a src/routes.ts that the app has.
    const routeFile = resolve(value("routes") ?? ROUTE_FILES.find(isFile) ?? ROUTE_FILES[0]);
    const folder = dirname(routeFile);
    const router = routerPackageFor(folder);
    const isScoped = router.startsWith("@");
    const link2 = isScoped ? "@switchyard/link2" : `${router}/link2`;
    // The spelling that the compiler, bundlers and TypeScript loaders all resolve.
    const routesImport = `./${basename(routeFile).replace(/\.([cm]?)tsx?$/, ".$1js")}`;

    create(routeFile, starterRoutes(router));
    create(join(folder, "links.ts"), starterLinks(link2, routesImport));
    if (isScoped && !isInstalled(link2, folder)) print(`The link set-up needs ${link2}, which is not installed yet.`);
    print('\nNext: "switchyard routes" lists the routes, and "switchyard generate" writes their typed helpers.');
    return 0;
  },
};

function create(file: string, text: string): void {
  if (lstatSync(file, { throwIfNoEntry: false })) {
    print(`Kept ${showFile(file)}, which already exists.`);
    return;
  }
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { flag: "wx" });
  print(`Created ${showFile(file)}.`);
}
