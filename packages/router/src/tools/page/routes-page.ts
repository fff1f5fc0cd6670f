import { isRouteSet } from "../../route-set/bound-table.ts";
import { copyRequest } from "../../serve/copy-request.ts";
import { verbsOf } from "../../serve/destination.ts";
import { plainText } from "../../serve/responses.ts";
import { traceRequest } from "../../serve/trace-request.ts";
import { describe } from "../../support/describe.ts";
import { escapeHtml } from "../../support/escape-html.ts";
import { pick } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { ActionContext } from "../../table/endpoints.ts";
import type { Match, Route } from "../../table/route.ts";
import { type ListedRoute, listRoutes } from "../inspect/list-routes.ts";
import { type RouteRow, showValue, toRow } from "../inspect/rows.ts";

/**
 * A page for development that lists the routes of the set it is mounted in, and shows which of them a path matches.
 * Anyone who can reach it sees the whole table.
 *
 * @example
 * if (process.env.NODE_ENV !== "production") r.mount(routesPage, { at: "/routes" });
 */
export function routesPage(request: Request, context: ActionContext): Response {
  if (!isRouteSet(context?.routes)) {
    const message = 'routesPage is mounted, not called. Write r.mount(routesPage, { at: "/routes" }).';
    throw new RoutingError("invalid_argument", message);
  }
  const isBelowMount = !context.route.anchored && new URL(request.url).pathname !== "/";
  if (isBelowMount) return plainText(404, "Not Found");
  if (!["GET", "HEAD"].includes(request.method)) return plainText(405, "Method Not Allowed", { allow: "GET, HEAD" });

  const { path, only } = context.query;
  const typed = typeof path === "string" ? path : "";
  const list = listRoutes(context.routes.list);
  const lookup = lookUpPath(typed, list, context);
  const nonce = crypto.randomUUID();
  return new Response(only === "trial" ? renderLookup(list, lookup) : renderPage(list, typed, lookup, nonce), {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-store",
      "content-security-policy": `default-src 'none'; connect-src 'self'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`,
    },
  });
}

/** A route that takes the typed path. */
interface MatchedRoute extends Match {
  /** The route's place in the page's list. */
  readonly index: number;
  readonly verbs: readonly string[];
}

/** The routes that take what was typed, or else why none does. */
interface PathLookup {
  readonly hits: readonly MatchedRoute[];
  readonly problem?: string;
}

/** Recognizes a path or a URL as the handler would, by the verb typed before it or else by each. Nothing is run. */
function lookUpPath(typed: string, list: readonly ListedRoute[], context: ActionContext): PathLookup {
  const [, verb, place = ""] = /^(?:([a-z-]+)\s+)?(.*)$/is.exec(typed.trim()) ?? [];
  if (place === "") return { hits: [] };
  const { origin } = new URL(context.request.url);
  const url = URL.parse(/^https?:\/\//i.test(place) ? place : origin + place.replace(/^\/?/, "/"));
  if (!url) return { hits: [], problem: `${describe(place)} is neither a path nor a URL.` };
  try {
    const hits = findHits(url, verb ? [verb.toUpperCase()] : verbsOf(context.routes.list), list, context);
    return hits.length > 0 ? { hits } : { hits, problem: `No route matches ${describe(typed.trim())}.` };
  } catch (error) {
    if (error instanceof RoutingError) return { hits: [], problem: error.message };
    throw error;
  }
}

function findHits(
  url: URL,
  verbs: readonly string[],
  list: readonly ListedRoute[],
  context: ActionContext,
): MatchedRoute[] {
  const hits = new Map<number, MatchedRoute>();
  for (const method of verbs) {
    // Constraints see the headers of the page's own request, cookies included.
    const request = copyRequest(context.request, { url: url.origin + url.pathname + url.search, method, body: null });
    const { match, mounts } = traceRequest(context.routes, method, request);
    if (!match) continue;
    const index = list.findIndex((listed) => isSameChain([...(listed.mounts ?? []), listed], [...mounts, match.route]));
    hits.set(index, { ...match, index, verbs: [...(hits.get(index)?.verbs ?? []), method] });
  }
  return [...hits.values()];
}

/** A listed route inside a mount is a copy, which shares its `origin` with the route that was drawn. */
function isSameChain(listed: readonly Route[], drawn: readonly Route[]): boolean {
  return listed.length === drawn.length && listed.every(({ origin }, index) => origin === drawn[index]?.origin);
}

function renderPage(list: readonly ListedRoute[], typed: string, lookup: PathLookup, nonce: string): string {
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

function renderLookup(list: readonly ListedRoute[], { hits, problem }: PathLookup): string {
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

/** Filters as one types, and asks the server about a path, since only the server can run the constraints. */
const SCRIPT: string = `
const [filter, path, trial, count] = ["filter", "path", "trial", "count"].map((id) => document.getElementById(id));
const rows = [...document.querySelectorAll("tbody tr")];

filter.addEventListener("input", () => {
  const words = filter.value.toLowerCase().split(/\\s+/);
  for (const row of rows) row.hidden = !words.every((word) => row.dataset.words.includes(word));
  const shown = rows.filter((row) => !row.hidden).length;
  count.textContent = shown === rows.length ? shown : shown + " of " + rows.length;
});

path.addEventListener("input", async () => {
  const typed = path.value;
  const response = await fetch("?" + new URLSearchParams({ path: typed, only: "trial" })).catch(() => undefined);
  const markup = response?.ok ? await response.text() : '<p class="problem">The server gave no answer.</p>';
  if (typed !== path.value) return;
  trial.innerHTML = markup;
  const matched = [...trial.querySelectorAll("a")].map((link) => link.hash);
  for (const row of rows) row.classList.toggle("matched", matched.includes("#" + row.id));
});
`;

const STYLE: string = `
:root { color-scheme: light dark; --text: #1f2328; --faint: #59636e; --paper: #fff; --line: #d1d9e0; --accent: #0550ae; --mark: #fff3bf; --problem: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --faint: #a3adb8; --paper: #0d1117; --line: #30363d; --accent: #79c0ff; --mark: #3a3113; --problem: #ff9a8f; }
}
* { box-sizing: border-box; }
body { max-width: 90rem; margin: 0 auto; padding: 1.25rem 1.5rem; font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--paper); }
h1 { margin: 0 0 0.75rem; font-size: 1.5rem; }
small, span { font-weight: normal; color: var(--faint); }
small { font-size: 1rem; }
a, b { color: var(--accent); }
form { display: flex; flex-wrap: wrap; gap: 0.75rem 1rem; }
label { flex: 1 1 16rem; font-weight: 600; }
input, td, #trial { font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
input { width: 100%; margin-top: 0.25rem; padding: 0.5rem 0.625rem; border: 1px solid var(--faint); border-radius: 6px; color: inherit; background: none; }
#trial { margin: 0.75rem 0; overflow-wrap: anywhere; }
#trial p { margin: 0; padding: 0.25rem 0.625rem; background: var(--mark); }
#trial b { display: inline-block; min-width: 10ch; }
#trial .problem { color: var(--problem); background: none; }
.scroller { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.3rem 0.625rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; white-space: nowrap; }
td:nth-child(4) { white-space: normal; }
.matched { background: var(--mark); }
:target { outline: 2px solid var(--accent); outline-offset: -2px; }
`;
