import { type RouteRow, toRow } from "../inspect/rows.ts";
import type { Route } from "../routes/route.ts";
import { isRouteSet } from "../view.ts";

export interface PageRow extends RouteRow {
  readonly route: Route;
}

/** A table's rows, with those of a mounted set after its mount and under its path. */
export function listRows(list: readonly Route[], prefix = ""): PageRow[] {
  return list.flatMap((route) => {
    const row = { ...toRow(route), route, pattern: prefix + route.pattern };
    return isRouteSet(route.to) ? [row, ...listRows(route.to.list, row.pattern.replace(/\/$/, ""))] : [row];
  });
}
