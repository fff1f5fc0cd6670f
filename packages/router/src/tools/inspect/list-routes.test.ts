import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import { formatJson } from "./format-json.ts";
import { formatExpanded } from "./format-table.ts";
import { listRoutes } from "./list-routes.ts";
import { showMiss } from "./nearest-routes.ts";
import { toRow } from "./rows.ts";
import { findUnreachable } from "./unreachable.ts";

const to = "a#b";
const limitRate = (_context, next) => next();
const wiki = drawRoutes((r) => r.root("wiki#home"));
const forum = drawRoutes((r) => {
  r.use(limitRate, () => r.resources("topics", { only: ["index", "destroy"] }));
  r.mount(wiki, { at: "/wiki", as: "wiki" });
});
const routes = drawRoutes({ formats: ["json"] }, (r) => {
  r.use("auth", { except: "index" }, () => r.mount(forum, { at: "/:team/forum", as: "forum" }));
  r.localized({ en: {}, de: { about: "über" } }, () => r.get("about", { to }));
  r.constraints({ subdomain: ":tenant", tenant: /[a-z]+/ }, () => r.get("home", { to }));
  r.page("settings");
});
const list = listRoutes(routes.list);

test("a mounted set's routes follow their mount, with its path and middleware", () => {
  const rows = list.slice(0, 5).map(toRow);
  expect(rows.map(({ name, pattern, middleware }) => [name, pattern, middleware])).toEqual([
    ["forum", "/:team/forum", "auth"],
    ["forum.topics", "/:team/forum/topics(.:format)", "limitRate()"],
    ["forum.topic", "/:team/forum/topics/:id(.:format)", "auth, limitRate()"],
    ["forum.wiki", "/:team/forum/wiki", "auth"],
    ["forum.wiki.root", "/:team/forum/wiki", "auth"],
  ]);
  expect(rows[1].helper).toBe('mounted("forum").helpers.topicsPath');
});

test("rows show locales, tenants and pages", () => {
  expect(list.slice(6).map((route) => Object.values(toRow(route)).slice(3, 6))).toEqual([
    ["/de/über(.:format)", "a#b", '{ locale: "de" }'],
    ["/home(.:format)", "a#b", '{ subdomain: ":tenant", tenant: /[a-z]+/ }'],
    ["/settings(.:format)", "page", ""],
  ]);
  expect(formatExpanded(list.slice(0, 1), String)).toContain("Middleware        | auth\nFormats           | json");
});

test("JSON keeps a mounted set's routes inside their mount, even if a filter dropped it", () => {
  expect(JSON.parse(formatJson([list[2], list[6], list[7]], String)).routes).toMatchObject([
    { name: "forum", routes: [{ name: "topic", middleware: ["auth", "limitRate()"] }] },
    { locale: "de", formats: ["json"], middleware: [] },
    { hostPattern: { subdomain: ":tenant" } },
  ]);
});

test.each([
  ["/red/forum/topic", 'it has "topics" where the path has "topic"'],
  ["/about.xml", ':format must match ["json"], not "xml"'],
  ["/de/about", 'the path has the words of "en", not of "de"'],
  ["http://example.com/home", 'the request\'s subdomain must match ":tenant"'],
  ["http://a1.example.com/home", ':tenant must match /[a-z]+/, not "a1"'],
])("the miss of %s is explained", (path, reason) => {
  expect(showMiss(routes, { method: "GET", path }).split("\n")[4].trim()).toBe(reason);
});

test("unreachable routes are found under formats, tenants and mounts", () => {
  const hidden = (config, block) => findUnreachable(drawRoutes(config, block).list).map(({ route }) => route.pattern);
  const dotted = (r) => [r.get(":a", { to }), r.get("a.b.c", { to })];
  expect([hidden({}, dotted), hidden({ formats: [] }, dotted)]).toEqual([[], ["/a.b.c"]]);

  const tenant = { to, constraints: { subdomain: ":tenant" } };
  expect(hidden({}, (r) => [r.get("a", tenant), r.get("a", { to })])).toEqual([]);
  expect(hidden({}, (r) => [r.get("a", tenant), r.get("a", tenant)])).toHaveLength(1);

  const inner = drawRoutes((r) => [r.get(":id", { to }), r.get("new", { to })]);
  expect(hidden({}, (r) => r.mount(inner, { at: "/x" }))).toEqual(["/new(.:format)"]);
});

test("a page hides later pages, but not what a server answers", () => {
  const { list } = drawRoutes((r) => [r.page("*path"), r.page("about"), r.get("api", { to })]);
  expect(findUnreachable(list).map(({ route }) => route.name)).toEqual(["about"]);
});
