import { describe, expect, test } from "vitest";
import { generatedHelpers } from "../../test/evaluate-module.ts";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";
import { writeModule } from "../tools/codegen/write-module.ts";

const to = "a#b";
const forum = drawRoutes((r) => r.resources("topics", { only: ["show", "destroy"] }));
const routes = drawRoutes({ defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.resources("posts", () => r.member(() => r.post("publish")));
  r.localized({ en: {}, de: { tags: "marken" } }, () => r.resources("tags", { only: ["index", "create"] }));
  r.match("hook", { to, via: "all" });
  r.match("dav", { to, via: ["propfind", "bind"] });
  r.get("login", { to, format: false });
  r.post("login", { to });
  r.delete("login", { to, constraints: { subdomain: "api" } });
  r.put("login", { to, constraints: { subdomain: ":tenant" } });
  r.get("n/:id", { to, as: "number", constraints: { id: /\d+/ } });
  r.put("n/:id", { to });
  r.patch("n/:id", { to, constraints: { id: /[a-z]+/ } });
  r.mount(forum, { at: "/forum", as: "forum" });
});

describe.each([
  ["a route set's", routes.helpers],
  ["a request's", routes.forRequest(new Request("http://example.com/")).helpers],
  ["generated", generatedHelpers(routes)],
])("%s helpers", (_, helpers) => {
  test("give a URL with its verb, from the same arguments", () => {
    expect(helpers.postPath.patch({ id: 1 }, { a: 2 })).toEqual({ url: "/posts/1?a=2", method: "patch" });
    expect(helpers.postUrl.delete(1)).toEqual({ url: "http://example.com/posts/1", method: "delete" });
    expect(helpers.tagsPath.post({ locale: "de" })).toEqual({ url: "/de/marken", method: "post" });
    expect(refusalOf(() => helpers.postPath.get()).code).toBe("missing_keys");
    expect(helpers.postPath.pattern).toBe("/posts/:id(.:format)");
  });

  test.each([
    ["postPath", "GET PATCH PUT DELETE"],
    ["postsPath", "GET POST"],
    ["newPostPath", "GET"],
    ["publishPostUrl", "POST"],
    ["hookPath", "GET POST PUT PATCH DELETE"],
    ["loginPath", "GET POST"],
    ["numberPath", "GET PUT"],
  ])("%s has %s, and no other verb", (name, verbs) => {
    expect(helpers[name].verbs).toEqual(verbs.split(" "));
    expect(Object.keys(helpers[name])).toEqual([...verbs.toLowerCase().split(" "), "pattern", "verbs"]);
  });

  test("stay functions, whatever their verbs", () => {
    expect([helpers.davPath.propfind().method, helpers.davPath.bind(null)()]).toEqual(["propfind", "/dav"]);
  });
});

test("in a mount, they have its path", () => {
  for (const helper of [routes.mounted("forum").helpers.topicPath, generatedHelpers(routes).forumTopicPath]) {
    expect(helper.delete(1)).toEqual({ url: "/forum/topics/1", method: "delete" });
    expect(helper.pattern).toBe("/forum/topics/:id(.:format)");
  }
});

test("a hover lists each verb with its action", () => {
  expect(writeModule(routes, "switchyard")).toContain(
    "/** GET /posts/:id(.:format) → posts#show, PATCH|PUT → #update, DELETE → #destroy */\nexport const postPath",
  );
});

test("the verb of a route that is left out is not published", () => {
  const mixed = drawRoutes((r) => {
    r.get("posts/:id", { to: "posts#show", as: "post" });
    r.delete("posts/:id", { to: "admin#purge", as: "admin_purge" });
  });
  expect(writeModule(mixed, "switchyard")).toMatch(/DELETE/);
  expect(writeModule(mixed, "switchyard", { except: ["admin"] })).not.toMatch(/delete|purge/i);
});
