import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const help = drawRoutes((r) => r.root("help#index"));
const routes = drawRoutes({ strict: true }, (r) => {
  r.localized({ en: {}, de: { books: "buecher", new: "neu", search: "süche" } }, () => {
    r.resources("books", { param: "slug" }, () => {
      r.get("search", { on: "collection" });
      r.post("import", { on: "collection" });
      r.delete("clear", { on: "collection" });
      r.resources("notes");
    });
  });
  r.resources("years", { id: /\d+/ });
  r.get(":lang", { to: "pages#home", lang: /fr|it/ });
  r.get("settings/profile", { to: "settings#show" });
  r.mount(help, { at: "/help" });
  r.mount(() => new Response(), { at: "/assets" });
  r.get(":user/:repo", { to: "repos#show", as: "repo" });
  r.get(":user", { to: "users#show", as: "user" });
  r.get("later", { to: "pages#later" });
});

test.each([
  ["book", ["clear", "neu", "new", "search", "süche"]],
  ["book_note", ["neu", "new"]],
  ["year", []],
  ["user", ["assets", "books", "fr", "help", "it", "years"]],
  ["repo", []],
])("the values that earlier routes take from %s are %j", (name, values) => {
  expect(routes.reservedValues(name)).toEqual(values);
});

test("each of them leads elsewhere", () => {
  for (const user of routes.reservedValues("user")) {
    expect(routes.recognize("GET", routes.path("user", { user })).route.name).not.toBe("user");
  }
});

test("a name that has no route, or no segment, is refused", () => {
  expect([
    refusalOf(() => routes.reservedValues("bok")).code,
    refusalOf(() => routes.reservedValues("books")).code,
  ]).toEqual(["unknown_route", "invalid_argument"]);
});
