import { expect, test } from "vitest";
import * as z from "zod/mini";
import { generatedHelpers, generatedModule } from "../../../test/evaluate-module.ts";
import { drawRoutes, type Mapper, redirect } from "../../index.ts";
import { boundTableOfAny } from "../../route-set/bound-table.ts";
import { writeModule } from "./write-module.ts";

const blog = (r: Mapper) => r.resources("posts", () => r.resources("comments"));

test("a helper is a function with named parameters, under a line that gives its route", () => {
  const text = writeModule(drawRoutes(blog), "switchyard");
  expect(text).toContain(
    "/** GET /posts/:id/edit(.:format) → posts#edit */\nexport const editPostPath: TakesIdByGet =",
  );
  expect(text).toMatch(
    /type TakesId<Result = runtime.Href> = {\n {2}\(id: IdOrRecord\d?, options\?: runtime.TrailingOptions\): Result;/,
  );
});

test("the text does not depend on where the routes were drawn", () => {
  const elsewhere = drawRoutes((r) => r.resources("posts", () => r.resources("comments")));
  expect(writeModule(elsewhere, "switchyard")).toBe(writeModule(drawRoutes(blog), "switchyard"));
});

test("what cannot be carried over is stated, and left out", () => {
  const routes = drawRoutes({ defaultUrlOptions: { host: "a.example", user: "me", password: "hunter2" } }, (r) => {
    r.resources("keys", { only: "show", constraints: { id: z.uuid() } });
    r.direct("homepage", () => "https://example.org");
  });
  const text = writeModule(routes, "switchyard");
  expect(text).toContain('// - homepagePath and homepageUrl: "homepage" is a direct block');
  expect(text).toContain("// - The check of :id in keyPath and keyUrl: it is a zod schema.");
  expect(text).toContain('// - The default URL option "password"');
  expect(text).not.toContain("hunter2");
  const helpers = generatedHelpers(routes);
  expect(Object.keys(helpers)).toEqual(["keyPath", "keyUrl"]);
  expect(helpers.keyUrl?.("any")).toBe("http://a.example/keys/any");
});

test("defaults that JSON cannot hold give the same URLs", () => {
  const defaultUrlOptions = {
    since: new Date(0),
    big: 10n,
    team: { toParam: () => "red" },
    tags: ["a"],
    ["__proto__"]: "x",
  };
  const routes = drawRoutes({ defaultUrlOptions }, blog);
  expect(generatedHelpers(routes).postPath?.(1)).toBe(routes.helpers.postPath?.(1));
  const { generator, table } = boundTableOfAny(generatedModule(routes).table);
  expect(generator.write(table.named.get("post"), { id: 1 }, "path")).toBe(routes.helpers.postPath?.(1));
});

test.each([
  '*/ throw new Error("out"); /*',
  '"; throw new Error("out"); "',
  '\nthrow new Error("out");//',
  '\r\u2028throw new Error("out");//\u2029',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
  '`${(() => { throw new Error("out"); })()}`',
  "\\",
  "\u202e @deprecated",
])("the text %j stays text", (text) => {
  const schema = { "~standard": { vendor: text, validate: (value: unknown) => ({ value }) } };
  const routes = drawRoutes({ defaultUrlOptions: { [text]: text } }, (r) => {
    r.get(`${text.replace(/[^\w]/g, "\\$&")}/:id`, { to: redirect(text), as: "a", constraints: { id: text } });
    r.get("b/:id", { to: "b#show", as: "b", defaults: { [text]: text }, constraints: { id: schema } });
  });
  expect(generatedHelpers(routes).aPath?.(text)).toBe(routes.helpers.aPath?.(text));
  const stored = boundTableOfAny(generatedModule(routes).table);
  expect(stored.table.defaultUrlOptions).toEqual({ [text]: text });
  expect(stored.table.list[0].pattern).toBe(routes.list[0].pattern);
  expect(writeModule(routes, "switchyard")).not.toMatch(/[\r\u2028\u2029\u202e]|\/\*\*.* @deprecated/);
});

test("segments may be named like keywords, or like each other", () => {
  const routes = drawRoutes((r) => r.get(":class/:options/:post_id/:postId/:__proto__", { to: "a#b", as: "odd" }));
  expect(writeModule(routes, "switchyard")).toMatch(/\(class2: .*, options2: .*, postId: .*, postId2: /);
  expect(generatedHelpers(routes).oddPath?.(1, 2, 3, 4, 5)).toBe("/1/2/3/4/5");
});

test("a request's params are typed as strings, unless a default makes one something else", () => {
  const routes = drawRoutes((r) => r.get("posts/:id(/:page)", { to: "posts#show", page: 1, format: false }));
  const [, members] = /recognized: {(.*?)}/s.exec(writeModule(routes, "switchyard"));
  expect(members.match(/\w+(?=\?: string)/g)).toEqual(["action", "controller", "id"]);
});

test("no secret, server function or source path goes into the file", () => {
  const routes = drawRoutes((r) => {
    r.use(
      function guardSecret(_context, next) {
        return next();
      },
      () => r.resources("posts", { defaults: { apiKey: "secret" } }),
    );
    r.get("feed", { to: "feeds#show", defaults: { user: "secret", password: "secret" } });
    r.get("old", { to: redirect("https://example.org/?token=secret") });
    r.get("up", {
      to: function secretHealth() {
        return new Response();
      },
    });
    r.constraints(
      (request) => request.headers.get("key") === "secret",
      () => r.get("beta", { to: "betas#show" }),
    );
    r.direct("vault", { token: "secret" }, () => "/secret");
    r.resolve("Cart", { token: "secret" }, () => "/secret");
  });
  expect(writeModule(routes, "switchyard")).not.toMatch(/secret|write-module/i);
  expect(generatedHelpers(routes).postPath?.(1, { apiKey: "mine" })).toBe(
    routes.helpers.postPath?.(1, { apiKey: "mine" }),
  );
});

test("a mounted route gives way to one of the same name", () => {
  const forum = drawRoutes((r) => r.resources("topics", { only: "index" }));
  const routes = drawRoutes((r) => {
    r.mount(forum, { at: "/forum", as: "forum" });
    r.resources("forum_topics", { only: "index" });
  });
  const { forumTopicsPath, forumTopics2Path } = generatedHelpers(routes);
  expect([forumTopicsPath?.(), forumTopics2Path?.()]).toEqual(["/forum_topics", "/forum/topics"]);
});

test("a table with no routes gives a module that runs", () => {
  expect(generatedModule(drawRoutes(() => {})).helpers).toEqual({});
});
