import { MAX_DEPTH } from "../support/limits.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Table } from "../table/table.ts";
import { Arguments, type Callback } from "./arguments.ts";
import { noteBracedNames } from "./braced-names.ts";
import { withQueries } from "./draw-query.ts";
import { Drawing } from "./drawing.ts";
import { METHODS } from "./methods.ts";
import { checkConfig } from "./option-rules.ts";
import { checkRedirectNames } from "./redirect.ts";
import { type CallSite, callerOf, withSourceInErrors } from "./source-location.ts";

/** Runs a route file. `args` are those of `drawRoutes`, which was called at `site`. */
export function drawTable(args: readonly unknown[], site: CallSite): Table {
  return withSourceInErrors(site, () => {
    const given = new Arguments("drawRoutes(config?, block)", args);
    const drawing = new Drawing(checkConfig(given.options()));
    runRouteFile(drawing, given.block());
    const table = withQueries(drawing.finish(), drawing.queries.splice(0));
    checkRedirectNames(table.list, table.named);
    return table;
  });
}

function runRouteFile(drawing: Drawing, routeFile: Callback): void {
  let openBlocks = 0;

  function run(block: Callback, ...more: unknown[]): void {
    if (openBlocks > MAX_DEPTH) {
      throw new RoutingError("too_deep", `Blocks nest over ${MAX_DEPTH} deep. Does a concern or a file draw itself?`);
    }
    openBlocks++;
    try {
      refuseAsync(block(mapper, ...more));
    } finally {
      openBlocks--;
    }
  }

  const methods = Object.entries(METHODS).map(([method, [parameters, perform]]) => {
    const usage = `${method}(${parameters})`;
    function call(...args: unknown[]): void {
      const outer = drawing.site;
      drawing.site = callerOf(call);
      try {
        withSourceInErrors(drawing.site, () => {
          if (openBlocks === 0) {
            throw new RoutingError(
              "invalid_route",
              `${method}() was called after drawRoutes() had returned. Draw inside its block.`,
            );
          }
          perform({ method, args: new Arguments(usage, args), drawing, run });
          noteBracedNames(drawing, args);
        });
      } finally {
        drawing.site = outer;
      }
    }
    return [method, call];
  });
  const mapper: unknown = Object.freeze(Object.fromEntries(methods));
  run(routeFile);
}

/** After an `await`, a block would draw into the wrong scope, or into a finished table. */
function refuseAsync(result: unknown): void {
  if (!(result instanceof Promise)) return;
  // What the block still does will fail, and this error already says why.
  result.catch(() => {});
  throw new RoutingError("invalid_route", "A block cannot be async. Await what it needs before drawRoutes().");
}
