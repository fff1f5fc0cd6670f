import { escapeHtml } from "../escape-html.ts";
import { showValue } from "../inspect/show-value.ts";
import { pick } from "../objects.ts";
import type { PageRow } from "./list-rows.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";
import type { Hit, Trial } from "./try-path.ts";

export function renderPage(rows: readonly PageRow[], typed: string, trial: Trial, nonce: string): string {
  const matched = new Set(trial.hits.map(({ route }) => route));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Routes</title>
<style nonce="${nonce}">${STYLE}</style>
<h1>Routes <small id="count">${rows.length}</small></h1>
<form>
  <label>Filter
    <input id="filter" type="search" placeholder="helper, verb, path or action" autocomplete="off">
  </label>
  <label>Match a path
    <input id="path" name="path" value="${escapeHtml(typed)}" placeholder="/posts/1 or DELETE /posts/1" autocomplete="off">
  </label>
  <button hidden>Match</button>
</form>
<div id="trial" role="status">${renderTrial(rows, trial)}</div>
<div class="scroller">
<table>
<thead><tr><th>Helper<th>Verb<th>Path<th>Endpoint<th>Source</thead>
<tbody>
${rows.map((row, index) => renderRow(row, index, matched.has(row.route))).join("\n")}
</tbody>
</table>
</div>
<script type="module" nonce="${nonce}">${SCRIPT}</script>
</html>`;
}

export function renderTrial(rows: readonly PageRow[], { hits, problem }: Trial): string {
  return problem ? `<p class="problem">${escapeHtml(problem)}</p>` : hits.map((hit) => renderHit(rows, hit)).join("");
}

function renderHit(rows: readonly PageRow[], { route, params, rest, verbs }: Hit): string {
  const index = rows.findIndex((row) => row.route === route);
  const fromPath = pick(
    params,
    (key, value) => !["controller", "action"].includes(key) || value !== route.defaults[key],
  );
  const details = [Object.keys(fromPath).length > 0 ? showValue(fromPath) : "", rest ? `rest: ${rest}` : ""];
  const link = `<a href="#route-${index}">${escapeHtml(rows[index]?.endpoint ?? "")}</a>`;
  return `<p><b>${escapeHtml(verbs.join(", "))}</b> ${link} <span>${escapeHtml(details.join(" "))}</span></p>`;
}

function renderRow(row: PageRow, index: number, matched: boolean): string {
  const { name, helper, verbs, pattern, endpoint, constraints, source } = row;
  const cells = [
    escapeHtml(helper),
    `<b>${escapeHtml(verbs || "ANY")}</b>`,
    escapeHtml(pattern).replace(/\(\.:format\)$/, "<span>$&</span>"),
    `${escapeHtml(endpoint)} <span>${escapeHtml(constraints)}</span>`,
    `<span>${escapeHtml(source.replace(/^.*[/\\]/, ""))}</span>`,
  ];
  const words = escapeHtml([name, helper, verbs || "any", pattern, endpoint, constraints].join(" ").toLowerCase());
  return `<tr id="route-${index}" data-words="${words}"${matched ? ' class="matched"' : ""}><td>${cells.join("<td>")}</tr>`;
}
