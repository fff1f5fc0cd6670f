import { grepRoutes, routesOfController } from "../../inspect/filter-routes.ts";
import { formatJson, settingsOf } from "../../inspect/format-json.ts";
import { formatExpanded, formatTable } from "../../inspect/format-table.ts";
import { listRoutes } from "../../inspect/list-routes.ts";
import type { Command } from "../command.ts";
import { findRouteFile, loadRoutes } from "../route-file.ts";
import { paint, print, showFile } from "../terminal.ts";

export const routes: Command = {
  summary: "List the routes",
  flags: {
    grep: { short: "g", value: "TEXT", help: "Only routes that have this text or RegExp, or take this verb or path" },
    controller: { short: "c", value: "NAME", help: "Only routes to this controller" },
    expanded: { short: "E", help: "One block a route, with its helper and source line" },
    json: { help: "As JSON, for programs" },
  },
  async run({ has, value }) {
    const file = findRouteFile(value("routes"));
    const loaded = await loadRoutes(file);
    const { list: drawn, inflector } = loaded;
    const all = listRoutes(drawn);
    const [term, controller] = [value("grep"), value("controller")];
    const ofController = controller ? routesOfController(all, controller, inflector) : all;
    const list = term ? grepRoutes(ofController, term) : ofController;

    if (has("json")) print(formatJson(list, showFile, settingsOf(loaded)));
    else if (all.length === 0) print(`There are no routes yet. Draw some in ${showFile(file)}.`);
    else if (ofController.length === 0) print(`No routes were found for the controller "${controller}".`);
    else if (list.length === 0) print(`No routes were found for "${term}".`);
    else print(has("expanded") ? formatExpanded(list, showFile, paint) : formatTable(list, paint));
    return 0;
  },
};
