import { resolve } from "node:path";
import { describe } from "../../../support/describe.ts";
import { type Command, refuseUsage } from "../command.ts";
import { readText } from "../files.ts";
import { chooseOutFile, describeUpdate, type GenerateJob, staleFiles, updateGenerated } from "../generated-file.ts";
import { findRouteFile, loadRoutes } from "../route-file.ts";
import { print, printError, showFile } from "../terminal.ts";
import { watchAndGenerate } from "../watch.ts";

export const generate: Command = {
  summary: "Write typed helpers for the routes",
  flags: {
    out: { short: "o", value: "FILE", help: "The module to write (default: routes.generated.ts, by the route file)" },
    only: { value: "LIST", help: "Only routes with these names or path prefixes, such as posts,/api" },
    except: { value: "LIST", help: "Leave out routes with these names or path prefixes, such as /admin" },
    case: { value: "CASE", help: "camel for postPath (the default), or snake for post_path, as in Rails" },
    watch: { short: "w", help: "Write it again whenever the routes change" },
    check: { help: "Write nothing, and exit with 1 if it is out of date" },
  },
  async run({ has, value, list }) {
    if (has("watch") && has("check")) refuseUsage("--check writes nothing and --watch keeps writing. Choose one.");
    const style = value("case") ?? "camel";
    if (style !== "camel" && style !== "snake") refuseUsage(`--case takes camel or snake, not ${describe(style)}.`);
    const routeFile = findRouteFile(value("routes"));
    const outFile = resolve(chooseOutFile(routeFile, value("out")));
    const job: GenerateJob = { routeFile, outFile, only: list("only"), except: list("except"), case: style };
    if (has("watch")) return watchAndGenerate(job);

    const routes = await loadRoutes(routeFile);
    if (!has("check")) {
      print(describeUpdate(updateGenerated(routes, job), job));
      return 0;
    }
    const stale = staleFiles(routes, job);
    for (const [file] of stale) {
      printError(`${showFile(file)} is missing or out of date. Run "switchyard generate" without --check.`);
    }
    if (stale.length === 0) {
      print(describeUpdate([], job));
      return 0;
    }
    const variables = variablesReadBy(routeFile).join(" and ");
    if (variables) {
      printError(`${showFile(routeFile)} reads ${variables}, so generate and check it in the same environment.`);
    }
    return 1;
  },
};

/** The environment variables that a file names, any of which may change its routes. */
const variablesReadBy = (file: string): string[] => [...new Set(readText(file).match(/(?<=\bprocess\.env\.)\w+/g))];
