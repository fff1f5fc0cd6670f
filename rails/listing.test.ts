import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { createLinks } from "../packages/link2/src/index.ts";
import { createPolymorphic, model } from "../packages/polymorphic/src/index.ts";
import type { RouteSet } from "../packages/router/src/index.ts";
import { routesFromRails } from "../packages/router/src/rails.ts";
import * as runtime from "../packages/router/src/runtime.ts";
import { writeJavaScriptModule } from "../packages/router/src/tools/codegen/write-module.ts";
import { formatJson } from "../packages/router/src/tools/inspect/format-json.ts";
import { listRoutes } from "../packages/router/src/tools/inspect/list-routes.ts";
import { hasRails, ruby } from "./ruby.ts";

const cwd = fileURLToPath(new URL("app", import.meta.url));

describe.runIf(hasRails)("the listing of a real app, with Devise and an engine", () => {
  let routes: RouteSet;
  let generated: Record<string, CallableFunction>;

  beforeAll(() => {
    routes = routesFromRails(ruby(["bin/rails", "routes"], { cwd }));
    const { code } = writeJavaScriptModule(routes, "switchyard", { case: "snake" });
    const module = { exports: {} };
    new Function("module", "require", transformSync(code, { format: "cjs" }).code)(module, () => runtime);
    generated = module.exports;
  });

  test("gives the same table with --expanded", () => {
    const expanded = routesFromRails(ruby(["bin/rails", "routes", "--expanded"], { cwd }));
    expect(formatJson(listRoutes(expanded.list), String)).toBe(formatJson(listRoutes(routes.list), String));
  });

  test("generates each of Rails' helpers, with Rails' answers", () => {
    const answers = JSON.parse(ruby(["bin/answers"], { cwd }).trim().split("\n").at(-1));
    const calls = answers.map(([mount, helper, args, url]) => [mount ? `${mount}_${helper}` : helper, args, url]);
    expect(calls.map(([name]) => name)).toEqual(expect.arrayContaining(["new_user_session_path", "forum_topic_url"]));
    expect(calls.map(([name, args]) => [name, args, generated[name](...args)])).toEqual(calls);
  });

  test.each(["the route set", "the generated table"])("leads records and links by Rails' names, from %s", (from) => {
    const source = from === "the route set" ? routes : generated.table;
    const [book, review] = [model("Book", { id: 1 }), model("Review", { id: 2, book_id: 1 })];
    class Leaf {}
    const { polymorphicPath } = createPolymorphic(source);
    const targets = [book, review, [book, "reviews"], ["edit", book, "cover"], ["api", model("Key", { id: 3 })], Leaf];
    expect(targets.map((target) => polymorphicPath(target))).toEqual([
      ...["/books/1", "/reviews/2", "/books/1/reviews", "/books/1/cover/edit", "/api/keys/3", "/leafs"],
    ]);
    expect(polymorphicPath(model("Author", { id: 4, slug: "kim" }))).toBe("/authors/kim");
    expect(polymorphicPath([book, model("Cover", { id: 5 })])).toBe("/books/1/cover");
    expect([polymorphicPath(["step_2"]), polymorphicPath(["step2"])]).toEqual(["/step_2", "/step2"]);

    const { link } = createLinks(source);
    expect(String(link("edit", book))).toMatch(/href="\/books\/1\/edit".*>Edit/);
    expect(String(link("index", book))).toContain('href="/books"');
    expect(String(link("delete", review))).toMatch(/method="delete" href="\/reviews\/2"/);
    expect(String(link("publish", book))).toMatch(/(?=.*"\/books\/1\/publish").*method="post"/);
  });
});
