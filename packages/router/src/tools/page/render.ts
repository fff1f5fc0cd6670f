import { escapeHtml } from "../../support/escape-html.ts";
import { pick } from "../../support/objects.ts";
import type { ListedRoute } from "../inspect/list-routes.ts";
import { type RouteRow, toRow } from "../inspect/rows.ts";
import { showValue } from "../inspect/show-value.ts";
import { SCRIPT, STYLE } from "./assets.ts";
import type { MatchedRoute, PathLookup } from "./try-path.ts";

export function renderPage(list: readonly ListedRoute[], typed: string, lookup: PathLookup, nonce: string): string {
  const rows = list.map((route) => toRow(route));
  const matched = new Set(lookup.hits.map(({ index }) => index));
  const hasMiddleware = rows.some((row) => row.middleware !== "");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Routes</title>
<style nonce="${nonce}">${STYLE}</style>
<h1>Routes <small id="count">${rows.length}</small></h1>
<form>
  <label>Filter
    <input id="filter" type="search" placeholder="helper, verb, path, action or middleware" autocomplete="off">
  </label>
  <label>Match a path
    <input id="path" name="path" value="${escapeHtml(typed)}" placeholder="/posts/1 or DELETE /posts/1" autocomplete="off">
  </label>
  <button hidden>Match</button>
</form>
<div id="trial" role="status">${renderLookup(list, lookup)}</div>
<div class="scroller">
<table>
<thead><tr><th>Helper<th>Verb<th>Path<th>Endpoint${hasMiddleware ? "<th>Middleware" : ""}<th>Source</thead>
<tbody>
${rows.map((row, index) => renderRow(row, index, { matched: matched.has(index), hasMiddleware })).join("\n")}
</tbody>
</table>
</div>
<script type="module" nonce="${nonce}">${SCRIPT}</script>
</html>`;
}

export function renderLookup(list: readonly ListedRoute[], { hits, problem }: PathLookup): string {
  return problem ? `<p class="problem">${escapeHtml(problem)}</p>` : hits.map((hit) => renderHit(list, hit)).join("");
}

function renderHit(list: readonly ListedRoute[], { route, params, rest, verbs, index }: MatchedRoute): string {
  const { endpoint, middleware } = toRow(list[index] ?? route);
  const fromPath = pick(
    params,
    (key, value) => !["controller", "action"].includes(key) || value !== route.defaults[key],
  );
  const details = [
    Object.keys(fromPath).length > 0 ? showValue(fromPath) : "",
    rest && `rest: ${rest}`,
    middleware && `middleware: ${middleware}`,
  ];
  const link = `<a href="#route-${index}">${escapeHtml(endpoint)}</a>`;
  return `<p><b>${escapeHtml(verbs.join(", "))}</b> ${link} <span>${escapeHtml(details.filter(Boolean).join(" "))}</span></p>`;
}

function renderRow(
  row: RouteRow,
  index: number,
  { matched, hasMiddleware }: { matched: boolean; hasMiddleware: boolean },
): string {
  const { name, helper, verbs, pattern, endpoint, constraints, middleware, source } = row;
  const cells = [
    escapeHtml(helper),
    `<b>${escapeHtml(verbs || "ANY")}</b>`,
    escapeHtml(pattern).replace(/\(\.:format\)$/, "<span>$&</span>"),
    `${escapeHtml(endpoint)} <span>${escapeHtml(constraints)}</span>`,
    ...(hasMiddleware ? [escapeHtml(middleware)] : []),
    `<span>${escapeHtml(source.replace(/^.*[/\\]/, ""))}</span>`,
  ];
  const words = escapeHtml(
    [name, helper, verbs || "any", pattern, endpoint, constraints, middleware].join(" ").toLowerCase(),
  );
  return `<tr id="route-${index}" data-words="${words}"${matched ? ' class="matched"' : ""}><td>${cells.join("<td>")}</tr>`;
}
