// Usage: jiti conformance/check-listings.ts FOLDER
// Checks that the built packages give Rails' answers in FOLDER/wide/app-NAME.json from FOLDER/listings/NAME.routes.txt.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createPolymorphic } from "@switchyard/polymorphic";
import { RoutingError } from "@switchyard/router";
import { routesFromRails } from "@switchyard/router/rails";
import { readPrograms, revive } from "./programs.ts";

const [folder = "."] = process.argv.slice(2);

/** A call's result, or `null` for a refusal, as the cases have it. */
function answerOf(owner: object, method: string, args: unknown): unknown {
  try {
    return Reflect.apply(Reflect.get(owner, method), owner, revive(args) as unknown[]);
  } catch (error) {
    if (error instanceof RoutingError) return null;
    throw error;
  }
}

let [passed, failed] = [0, 0];
for (const file of readdirSync(join(folder, "wide"))) {
  const app = /^app-(.+)\.json$/.exec(file)?.[1];
  if (!app) continue;
  const routes = routesFromRails(readFileSync(join(folder, "listings", `${app}.routes.txt`)));
  const urls = createPolymorphic(routes);
  const kinds: Record<string, (row: unknown[]) => unknown> = {
    helpers: ([name, args]) => answerOf(routes.helpers, `${name}`, args),
    named: ([kind, name, params]) => answerOf(routes, `${kind}`, [name, params]),
    polymorphic: ([kind, ...args]) =>
      answerOf(urls, kind === "url" ? "polymorphicUrl" : "polymorphicPath", args.slice(0, 2)),
  };
  for (const program of readPrograms(join(folder, "wide", file))) {
    for (const [kind, answer] of Object.entries(kinds)) {
      for (const row of program[kind] as unknown[][]) {
        const actual = answer(row);
        if (actual === row.at(-1)) {
          passed++;
        } else {
          failed++;
          console.log(`${app}: ${kind} ${JSON.stringify(row)} gave ${JSON.stringify(actual)}`);
        }
      }
    }
  }
}
console.log(`From listings: ${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
