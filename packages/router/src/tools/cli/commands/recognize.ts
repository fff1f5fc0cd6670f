import { traceRequest } from "../../../serve/dispatch/trace-request.ts";
import { listUnderMounts } from "../../inspect/list-routes.ts";
import { showMiss } from "../../inspect/nearest-routes.ts";
import { readRequestLine } from "../../inspect/request-line.ts";
import { showRoute, showSourceOf, showValue, toRow } from "../../inspect/rows.ts";
import { showTracedQuery } from "../../inspect/traced-query.ts";
import { type Command, refuseUsage } from "../command.ts";
import { findRouteFile, loadRoutes } from "../route-file.ts";
import { paint, print, showFile } from "../terminal.ts";

export const recognize: Command = {
  summary: "Show the route that takes a request, or why none does",
  operands: "VERB URL",
  flags: {},
  async run({ operands, value }) {
    const request = operands.length <= 2 ? readRequestLine(operands.join(" ")) : undefined;
    if (!request) refuseUsage("Give a verb and a path or URL, as in: switchyard recognize GET /posts/1");
    const routes = await loadRoutes(findRouteFile(value("routes")));
    const { match, mounts, middleware, query } = traceRequest(routes, request.method, request.path);
    if (!match) {
      print(showMiss(routes, request, showFile));
      return 1;
    }

    const route = listUnderMounts(mounts, match.route);
    const row = toRow({ ...route, middleware });
    const facts = {
      Params: showValue(match.params),
      Query: showTracedQuery(query, request.path),
      "Query keys": query?.keys.join(", "),
      Rest: match.rest,
      Name: row.helper ? `${row.name} (${row.helper})` : row.name,
      Middleware: row.middleware,
      Source: showSourceOf(match.route, showFile),
    };
    print(paint("heading", showRoute(route)));
    const known = Object.entries(facts).filter(([, text]) => text);
    const width = Math.max(...known.map(([label]) => label.length));
    for (const [label, text] of known) print(`  ${label.padEnd(width)}  ${text}`);
    return 0;
  },
};
