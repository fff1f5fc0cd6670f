import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import { viewOf } from "../../route-set/view.ts";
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
  const { list, directs } = selectRoutes(viewOf(routes).table, selection);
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
