import { showMiss } from "../../inspect/nearest-routes.ts";
import { readRequestLine } from "../../inspect/request-line.ts";
import { showRoute, showSourceOf, toRow } from "../../inspect/rows.ts";
import { showValue } from "../../inspect/show-value.ts";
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
    const match = routes.recognize(request.method, request.path);
    if (!match) {
      print(showMiss(routes, request, showFile));
      return 1;
    }

    const { name, helper } = toRow(match.route);
    const facts = {
      Params: showValue(match.params),
      Rest: match.rest,
      Name: name && `${name} (${helper})`,
      Source: showSourceOf(match.route, showFile),
    };
    print(paint("heading", showRoute(match.route)));
    for (const [label, text] of Object.entries(facts)) if (text) print(`  ${label.padEnd(6)}  ${text}`);
    return 0;
  },
};
