import { drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import { Comment, errorOf, Post, post } from "../../test/app.ts";
import { createPolymorphic, model } from "../index.ts";

const forum = drawRoutes((r) => r.resources("topics", () => r.resources("replies")));
const routes = drawRoutes({ formats: ["json"] }, (r) => {
  r.localized({ en: {}, de: { posts: "beitraege", new: "neu" } }, () => {
    r.resources("posts", () => r.resources("comments"));
    r.resource("basket");
  });
  r.resources("tags", { param: "name" });
  r.constraints({ subdomain: ":tenant" }, () => r.resources("projects"));
  r.mount(forum, { at: "/:team/forum", as: "forum" });
  r.resolve("Cart", () => ["basket"]);
});
const at = (url) => createPolymorphic(routes.forRequest(new Request(url)));
const { polymorphicPath, newPolymorphicPath } = createPolymorphic(routes);

test("records go to their locale's path: by name, by fit and through `resolve`", () => {
  const targets = [post, new Comment({ id: 2, postId: 1 }), model("Cart", { id: 3 })];
  const expected = ["/de/beitraege/1", "/de/beitraege/1/comments/2", "/de/basket"];
  expect(targets.map((target) => polymorphicPath(target, { locale: "de" }))).toEqual(expected);
  expect(targets.map((target) => at("http://example.com/de/beitraege").polymorphicPath(target))).toEqual(expected);
  expect(newPolymorphicPath(Post, { locale: "de" })).toBe("/de/beitraege/neu");
  expect(at("http://example.com/de/beitraege").formTarget(new Post())).toEqual({
    action: "/de/beitraege",
    method: "post",
  });
  expect(errorOf(() => polymorphicPath(post, { locale: "fr" }))).toMatchObject({ code: "unknown_locale" });
});

test("a slug with dots goes round", () => {
  for (const name of ["node.js", "v1.2.3", "package.json"]) {
    expect(routes.recognize("GET", polymorphicPath(model("Tag", { name }))).params).toEqual({
      controller: "tags",
      action: "show",
      name,
    });
  }
});

test("a record's URL is its tenant's, and a form for another tenant has a full URL", () => {
  const project = model("Project", { id: 4 });
  const { polymorphicUrl, formTarget } = at("http://acme.example.com/projects");
  expect([
    polymorphicUrl(project),
    formTarget(project).action,
    formTarget(project, { tenant: "other" }).action,
  ]).toEqual(["http://acme.example.com/projects/4", "/projects/4", "http://other.example.com/projects/4"]);
});

test("records of a mounted set have the mount's path", () => {
  const urls = createPolymorphic(routes.with({ team: "red" }).mounted("forum"));
  expect([
    urls.polymorphicPath(model("Topic", { id: 1 })),
    urls.polymorphicPath(model("Reply", { id: 2, topicId: 1 }), { team: "blue" }),
  ]).toEqual(["/red/forum/topics/1", "/blue/forum/topics/1/replies/2"]);
});

test("outside a mounted set, the error for one of its records points to mounted()", () => {
  expect(() => createPolymorphic(routes).polymorphicPath(model("Topic", { id: 1 }))).toThrow('routes.mounted("forum")');
});

test("that error names no function or foreign app as a mounted set", () => {
  const answer = () => new Response();
  const apps = drawRoutes((r) => {
    r.get("health", { to: answer });
    r.mount({ fetch: answer }, { at: "/jobs", as: "jobs" });
  });
  const error = errorOf(() => createPolymorphic(apps).polymorphicPath(model("Topic", { id: 1 })));
  expect(error).toMatchObject({ code: "no_route", message: expect.not.stringContaining("mounted") });
});
