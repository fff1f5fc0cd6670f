import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import { boundTableOf } from "../../route-set/bound-table.ts";
import { type Selection, selectRoutes } from "./select-routes.ts";
import { writeJavaScriptModule, writeModule } from "./write-module.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", { only: ["edit", "update"] }, () => r.resources("comments", { only: "create" }));
  r.namespace("admin", () => r.resources("posts", { only: ["edit", "update"] }));
  r.scope("(:locale)", () => r.get("admin/audit", { to: "audits#show", as: "audit" }));
  r.get("administrators", { to: "people#index" });
  r.get("login", { to: "sessions#new" });
  r.post("login", { to: "sessions#create" });
  r.localized({ en: {}, de: { about: "über" } }, () => r.get("about", { to: "pages#about" }));
  r.resolve("Report", ["audit"]);
  r.direct("admin_manual", () => "https://example.org");
});

function kept(selection: Selection): string[] {
  const { list, directs } = selectRoutes(boundTableOf(routes).table, selection);
  return [...list.map(({ defaults }) => `${defaults.controller}#${defaults.action}`), ...directs.keys()];
}

const ADMIN_POSTS = ["admin/posts#edit", "admin/posts#update", "admin/posts#update"];

test.each<[Selection, string[]]>([
  [{ only: ["admin"] }, [...ADMIN_POSTS, "adminManual"]],
  [{ only: ["adminPosts"] }, ADMIN_POSTS],
  [{ only: ["/admin"] }, [...ADMIN_POSTS, "audits#show"]],
  [{ only: ["/admin/"], except: ["admin_*"] }, ["audits#show"]],
  [{ only: ["posts"] }, ["comments#create", "posts#edit", "posts#update", "posts#update"]],
  [{ only: ["edit_post", "login"] }, ["posts#edit", "sessions#new", "sessions#create"]],
  [{ only: ["/about"] }, ["pages#about", "pages#about"]],
  [{ only: ["/de/über"] }, ["pages#about", "pages#about"]],
])("%j keeps %j", (selection, expected) => {
  expect(kept(selection)).toEqual(expected);
});

test("no trace of what is left out reaches the helpers, the types or the table", () => {
  const selection = { except: ["admin", "/admin", "administrators"] };
  const { code, declarations } = writeJavaScriptModule(routes, "switchyard", selection);
  for (const text of [writeModule(routes, "switchyard", selection), code, declarations]) {
    expect(text).toContain("editPostPath");
    expect(text).not.toMatch(/admin|audit/i);
  }
});

test.each([
  [{ except: ["admn"] }, 'Did you mean "admin"'],
  [{ only: ["/psots"] }, 'Did you mean "/posts"'],
  [{ except: [""] }, "matches no route"],
])("%j is refused", (selection, hint) => {
  expect(() => kept(selection)).toThrow(hint);
});

const drawAdmin = (r) => r.namespace("admin", () => r.resources("secrets"));
const drawBoth = (r) => {
  r.resources("topics", { only: "index" });
  drawAdmin(r);
};
const mountOf = (draw, at, as) => (r) => r.mount(drawRoutes(draw), { at, as });
const forum = mountOf(drawBoth, "/forum", "forum");

test.each<[string, (r) => void, Selection]>([
  ["a set mounted at the root", mountOf(drawBoth, "/", "forum"), { except: ["/admin"] }],
  ["a mount, by path", forum, { except: ["/forum/admin/*"] }],
  ["a mount, by name", forum, { except: ["forumAdmin"] }],
  ["a mount, by namespace", forum, { except: ["admin"] }],
  ["a mount, by `only` and a path", forum, { only: ["/forum/topics"] }],
  ["a mount, by `only` and a name", forum, { only: ["forum_topics"] }],
  ["a mount that `only` takes", forum, { only: ["forum"], except: ["/forum/admin"] }],
  ["a mount in a mount", mountOf(forum, "/site", "site"), { except: ["/site/forum/admin"] }],
  [
    "a localized mount",
    (r) => r.localized({ de: { forum: "brett" }, en: {} }, () => forum(r)),
    { except: ["/forum/admin"] },
  ],
  [
    "a mount that has nothing else",
    (r) => {
      r.resources("topics");
      mountOf(drawAdmin, "/", "admin_area")(r);
    },
    { except: ["/admin"] },
  ],
  ["nested optional groups", (r) => r.scope("(:locale(/:region))", () => drawBoth(r)), { except: ["/admin"] }],
  ["a required locale", (r) => r.scope(":locale(/:region)", () => drawBoth(r)), { except: ["/admin"] }],
  ["a group spelled as drawn", (r) => r.scope("v(/:n)", () => drawBoth(r)), { except: ["/v(/:n)/admin"] }],
  [
    "a first locale that translates the path",
    (r) => r.localized({ de: { admin: "verwaltung" }, en: {} }, () => drawBoth(r)),
    { except: ["/admin"] },
  ],
])("nothing is published from %s", (_, draw, selection) => {
  const text = writeModule(drawRoutes(draw), "switchyard", selection);
  expect(text).toMatch(/topicsPath/i);
  expect(text).not.toMatch(/admin|secret|verwaltung/i);
});

test("a mounted route is not selected by the name that it has in its own set", () => {
  const site = drawRoutes((r) => {
    r.resources("topics");
    forum(r);
  });
  expect(writeModule(site, "switchyard", { only: ["topics"] })).not.toMatch(/forum/i);
  expect(writeModule(site, "switchyard", { except: ["topics"] })).toContain("forumTopicsPath");
});
