import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const to = "pages#show";
const WORDS = { en: {}, de: { posts: "beiträge", new: "neu", comments: "kommentare", make: "machen" } };
const patterns = (routes, locale) =>
  routes.list
    .filter((route) => route.locale === locale)
    .map(({ pattern }) => decodeURI(pattern).replace("(.:format)", ""));

test("each route is drawn once for each locale, under one name", () => {
  const routes = drawRoutes((r) =>
    r.localized(WORDS, () => {
      r.root(to);
      r.resources("posts", { only: ["new", "edit"] });
    }),
  );
  expect(patterns(routes, "en")).toEqual(["/", "/posts/new", "/posts/:id/edit"]);
  expect(patterns(routes, "de")).toEqual(["/de", "/de/beiträge/neu", "/de/beiträge/:id/edit"]);
  expect(routes.recognize("GET", "/de/beiträge/neu")).toMatchObject({
    route: { name: "new_post" },
    params: { locale: "de" },
  });
  expect(routes.recognize("GET", "/")).toMatchObject({ route: { name: "root" }, params: { locale: "en" } });
  expect(["/de/posts/new", "/en/posts/new"].map((path) => routes.recognize("GET", path))).toEqual([
    undefined,
    undefined,
  ]);
});

test("shallow routes keep the prefix, and pathNames are translated", () => {
  const routes = drawRoutes((r) =>
    r.localized(WORDS, () =>
      r.resources("posts", { only: [], shallow: true }, () =>
        r.resources("comments", { only: ["new", "show"], pathNames: { new: "make" } }),
      ),
    ),
  );
  expect(patterns(routes, "de")).toEqual(["/de/beiträge/:post_id/kommentare/machen", "/de/kommentare/:id"]);
});

test.each([
  ["posts(/new)", "/de/beiträge(/neu)"],
  ["(:page)", "/de(/:page)"],
  ["posts.:format", "/de/beiträge.:format"],
  ["old-posts/:posts/constructor", "/de/old-posts/:posts/constructor"],
])("in %s, whole words are translated", (path, expected) => {
  expect(
    patterns(
      drawRoutes((r) => r.localized(WORDS, () => r.get(path, { to }))),
      "de",
    ),
  ).toEqual([expected]);
});

test("the prefix stands where the block does, and words outside it stay", () => {
  const routes = drawRoutes((r) => r.scope("posts", () => r.localized(WORDS, () => r.get("new", { to }))));
  expect([...patterns(routes, "en"), ...patterns(routes, "de")]).toEqual(["/posts/new", "/posts/de/neu"]);
});

test("a translation is text, not a pattern", () => {
  const routes = drawRoutes((r) => r.localized({ en: {}, de: { a: ":b(*c)?$&" } }, () => r.get("a", { to })));
  expect(routes.recognize("GET", "/de/:b(*c)%3F$&").params.locale).toBe("de");
  expect(routes.recognize("GET", "/de/x")).toBeUndefined();
});

test("a param at the start of a path does not swallow another locale's prefix", () => {
  const routes = drawRoutes((r) => {
    r.localized(WORDS, () => r.get(":category/:slug", { to }));
    r.localized(WORDS, () => {
      r.get("posts", { to: "posts#index" });
      r.get("*rest", { to: "errors#missing" });
    });
  });
  const answers = ["/de/beiträge", "/de/a/b", "/de/a/b/c", "/a/b"].map((path) => routes.recognize("GET", path).params);
  expect(answers.map(({ controller, locale }) => `${controller} ${locale}`)).toEqual([
    "posts de",
    "pages de",
    "errors de",
    "pages en",
  ]);
});

test("such a param does not swallow the prefix of a later block in an inner scope", () => {
  const routes = drawRoutes((r) => {
    r.localized(WORDS, () => r.get(":category/:slug", { to }));
    r.scope("shop", () => r.localized(WORDS, () => r.root("shop#home")));
  });
  expect(routes.recognize("GET", "/shop/de").params).toEqual({ controller: "shop", action: "home", locale: "de" });
});

test.each([
  ["no locales", (r) => r.localized({}, () => {})],
  ["a bad locale", (r) => r.localized({ "d/e": {} }, () => {})],
  ["an empty word", (r) => r.localized({ de: { a: "" } }, () => {})],
  ["a dot segment", (r) => r.localized({ de: { a: ".." } }, () => {})],
  ["a block in a block", (r) => r.localized(WORDS, () => r.localized(WORDS, () => {}))],
  ["a :locale of its own", (r) => r.scope("(:locale)", () => r.localized(WORDS, () => r.get("a", { to })))],
])("%s is refused", (_, block) => {
  expect(refusalOf(() => drawRoutes(block)).details.source).toBeDefined();
});
