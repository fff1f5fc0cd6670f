import { resolve } from "node:path";
import { type Command, refuseUsage } from "../command.ts";
import { pendingText, updateGenerated } from "../generated-file.ts";
import { findRouteFile } from "../route-file.ts";
import { print, printError, showFile } from "../terminal.ts";
import { watchAndGenerate } from "../watch.ts";

export const generate: Command = {
  summary: "Write typed helpers for the routes",
  flags: {
    out: { short: "o", value: "FILE", help: "The module to write (default: routes.generated.ts, by the route file)" },
    watch: { short: "w", help: "Write it again whenever the routes change" },
    check: { help: "Write nothing, and exit with 1 if it is out of date" },
  },
  async run({ has, value }) {
    if (has("watch") && has("check")) refuseUsage("--check writes nothing and --watch keeps writing. Choose one.");
    const routeFile = findRouteFile(value("routes"));
    const outFile = resolve(value("out") ?? routeFile.replace(/(\.\w+)?$/, ".generated.ts"));
    if (!/(?<!\.d)\.([cm]?ts|tsx)$/.test(outFile)) {
      refuseUsage(`--out takes the name of a TypeScript module, such as src/paths.ts, not ${showFile(outFile)}.`);
    }
    const job = { routeFile, outFile };

    if (has("watch")) return watchAndGenerate(job);
    if (!has("check")) print(await updateGenerated(job));
    else if ((await pendingText(job)) === undefined) print(`${showFile(outFile)} is up to date.`);
    else {
      printError(`${showFile(outFile)} is missing or out of date. Run "switchyard generate" without --check.`);
      return 1;
    }
    return 0;
  },
};
