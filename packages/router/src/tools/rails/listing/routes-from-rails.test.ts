import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { toExpressRouter } from "../../../express.ts";
import { type AnyRouteSet, createHandler, drawRoutes } from "../../../index.ts";
import { routesFromRails } from "../../../rails.ts";
import { formatJson } from "../../inspect/format-json.ts";
import { listRoutes } from "../../inspect/list-routes.ts";
import { findUnreachable, showUnreachable } from "../../inspect/unreachable.ts";

const read = (name: string) =>
  readFileSync(new URL(`../../../../test/fixtures/listings/${name}.routes.txt`, import.meta.url), "utf8");
const corners = read("corners");
const routes = routesFromRails(corners);
const tableOf = ({ list }: AnyRouteSet) => formatJson(listRoutes(list), String);
const commented = (text: string) => text.trimEnd().replace(/^/gm, "# ").replace(/ +$/gm, "");
const RUBY = "Rails.application.routes.draw do\n  # GET /old(.:format) pages#old\nend\n";
const withRows = (...rows: string[]) =>
  routesFromRails(["Prefix Verb URI Pattern Controller#Action", ...rows].join("\n"));

test.each([
  ["root", {}, "/"],
  ["sms", {}, "/sms"],
  ["publish_book", { id: "00aF" }, "/books/00aF/publish"],
  ["about", { locale: "de" }, "/de/about"],
  ["api_keys", { format: "json" }, "/api/keys"],
  ["file", { path: "a/b.txt" }, "/files/a/b.txt"],
  ["list", { number: 2, title: "A, {b} => c" }, "/page/2"],
  ["list", {}, "/page/1"],
  ["old_book", { id: 1 }, "/old/1"],
  ["uber", {}, "/%C3%BCber"],
  ["jobs", {}, "/jobs"],
  ["forum", {}, "/forum"],
])("%s with %j is %s", (name, params, path) => {
  expect(routes.path(name, params)).toBe(path);
});

test("constraints, hosts and engines", () => {
  expect(() => routes.path("book", { id: "xyz" })).toThrow(expect.objectContaining({ code: "broken_constraint" }));
  expect(routes.url("faq", { host: "example.com" })).toBe("http://help.example.com/faq");
  expect(routes.mounted("forum").path("topic", { id: 1 })).toBe("/forum/topics/1");
  expect(routesFromRails(corners, { defaultUrlOptions: { host: "a.test" } }).url("sms")).toBe("http://a.test/sms");
});

test.each([
  ["PUT /books/abcd", { controller: "books", action: "update", id: "abcd" }],
  ["DELETE /any", { controller: "pages", action: "any" }],
  ["GET /files/a.txt", { controller: "files", action: "show", path: "a.txt" }],
  ["GET /über", { controller: "pages", action: "uber" }],
  ["GET /jobs/1", {}],
  ["GET /up/1", undefined],
])("recognizes %s", (line, params) => {
  expect(routes.recognize(...(line.split(" ") as [string, string]))?.params).toEqual(params);
});

test.each<[string, string | Uint8Array]>([
  ["--expanded", read("corners-expanded")],
  [
    "--expanded, with sources",
    read("corners-expanded").replace(/^Controller#.*$/gm, "$&\nSource Location   | routes.rb:1"),
  ],
  ["Ruby 3.4", corners.replace(/:(\w+)=>/g, "$1: ")],
  ["Rails 7", corners.replace("Routes for application:\n", "").replace(/(Engine:\n).*\n/, "$1")],
  ["boot noise", `warning: /app/a.rb is old\n  GET /health failed\n${corners}`],
  ["a comment above the Ruby", `# frozen_string_literal: true\n\n# == Route Map\n#\n${commented(corners)}\n\n${RUBY}`],
  [
    "a comment below the Ruby",
    `${RUBY}\n# == Route Map (Updated 2024-06-26 14:41)\n#\n# booting\n${commented(corners)}\n`,
  ],
  [
    "a wrapped comment",
    `# rubocop:disable Layout\n${commented(corners)}\n#\n# rubocop:enable Layout/LineLength\n${RUBY}`,
  ],
  ["a comment before others", `${commented(corners)}\n\n# Sockets are at /cable\n${RUBY}`],
  ["a comment with a gap", commented(corners).replace("\n#\n", "\n\n")],
  ["a comment, --expanded", `${commented(read("corners-expanded"))}\n${RUBY}`],
  ["a Markdown fence", `# Routes\n\n\`\`\`console\n$ bin/rails routes\n${corners}\`\`\`\n\nTry GET /about first.\n`],
  ["an indented fence of tildes", `1. Routes\n\n${`~~~\n${corners}~~~`.replace(/^/gm, "   ")}`],
  ["colours", `\x1b[33mwarning\n\x1b[0m${corners}`],
  ["CRLF", corners.replaceAll("\n", "\r\n")],
  ["a byte-order mark", `\uFEFF${corners}`],
  ["other spaces", corners.replace(/ {2,}/g, "\t")],
  ["UTF-8 bytes", Buffer.from(corners)],
  ["UTF-16", Buffer.from(`\uFEFF${corners}`, "utf16le")],
  ["UTF-16, big-endian", Buffer.from(`\uFEFF${corners}`, "utf16le").swap16()],
])("%s gives the same table", (_, listing) => {
  expect(tableOf(routesFromRails(listing))).toBe(tableOf(routes));
});

test.each([
  [String.raw`{:a=>"\"\\\n\#{x}\u00E9\u{1F600}\xC3\xA9"}`, { a: '"\\\n#{x}é😀é' }],
  [
    '{"a-b": :"c d", "e" => [1, -2.5, nil, true], f: {g: false}}',
    { "a-b": "c d", e: [1, -2.5, null, true], f: { g: false } },
  ],
  ['{:a=>Admin::User, :b=>#<Proc:0x01 routes.rb:1 (lambda)>, :c=>#<A @b={:c=>">"}>, :d=>1}', { d: 1 }],
  ["{trailing_slash: true}", { trailingSlash: true }],
])("the defaults %s", (hash, defaults) => {
  expect(withRows(`a GET /a a#b ${hash}`).list[0]?.defaults).toEqual({ controller: "a", action: "b", ...defaults });
});

test("rows that are hard to split", () => {
  const { list } = withRows(
    "   API      /api        #<Rack::Builder:0x01 @map={:a=>1}> {:page=>1}",
    "       GET  /a/:id      redirect(302, /b/%{id} {x}) {:id=>/[}\\/]/}",
    "       GET  /b/:id      a#b {:id=>/\\d+ # digits\n  | new/x}",
    "      PURGE /:controller(/:action) :controller#:action",
  );
  expect(list).toMatchObject([
    { name: "API", verbs: [], anchored: false, defaults: { page: 1 }, to: expect.any(Function) },
    { to: { status: 302, target: "/b/%{id} {x}" }, constraints: { id: /[}/]/ } },
    { constraints: { id: /\d+|new/ } },
    { name: undefined, verbs: ["PURGE"], kind: "action", defaults: { action: "index" } },
  ]);
});

test("a glob with no name gets one, and a star in a word is text", () => {
  const set = withRows(
    "star GET /a*(.:format) a#star",
    "two GET /b/:glob/*(.:format) a#two",
    "all GET /*(.:format) a#all",
  );
  expect(["/a*", "/b/1/c/d", "/ab/c.json"].map((path) => set.recognize("GET", path)?.params)).toEqual([
    { controller: "a", action: "star" },
    { controller: "a", action: "two", glob: "1", glob2: "c/d" },
    { controller: "a", action: "all", glob: "ab/c", format: "json" },
  ]);
  expect(set.helpers.allPath("x/y")).toBe("/x/y");
});

test("a redirect's status may be a word", () => {
  const { list } = withRows(
    "GET /a redirect(found, /b)",
    "GET /c redirect(see_other, path: /d)",
    "GET /e redirect(moved_permanently)",
  );
  expect(list.map(({ to }) => to)).toMatchObject([
    { status: 302, target: "/b" },
    { status: 303, target: { path: "/d" } },
    { status: 301 },
  ]);
});

test("names that would share a helper both stay, and the later one's helper gets a free number", () => {
  const set = withRows("step_1 GET /a a#a", "step1 GET /b a#b", "step12 GET /c a#c");
  expect(["step_1", "step1", "step12"].map((name) => set.path(name))).toEqual(["/a", "/b", "/c"]);
  expect([set.helpers.step1Path(), set.helpers.step13Path(), set.helpers.step12Path()]).toEqual(["/a", "/b", "/c"]);
  expect(JSON.parse(tableOf(set)).routes.map(({ helper }) => helper)).toEqual([
    "step1Path",
    "step13Path",
    "step12Path",
  ]);
});

test("an app or an engine with no routes", () => {
  expect(
    routesFromRails("You don't have any routes defined!\n\nPlease add some routes in config/routes.rb.").list,
  ).toEqual([]);
  expect(withRows("a /a A::Engine", "Routes for A::Engine:", "No routes defined.").mounted("a").list).toEqual([]);
});

test("the app's own plurals are read from its names", () => {
  const { inflector } = withRows("leafs GET /leafs(.:format) leafs#index", "leaf GET /leafs/:id(.:format) leafs#show");
  expect(inflector.pluralize("leaf")).toBe("leafs");
});

test("a route that seems hidden is reported with a doubt", () => {
  const found = findUnreachable(withRows("home GET / a#home", "root GET / a#welcome").list);
  expect(found.map((one) => showUnreachable(one))).toEqual([expect.stringContaining("unless that has a constraint")]);
});

test("it bundles for a browser, without the importer", () => {
  const entryPoints = [fileURLToPath(new URL("../../../rails.ts", import.meta.url))];
  const { metafile } = buildSync({ entryPoints, bundle: true, platform: "browser", write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((file) => /prism|import-routes/.test(file))).toEqual([]);
});

describe("refuses", () => {
  test.each([
    ["a GET /a", "Expected a name, a verb, a path and an action"],
    ["a GET /a pos", "Expected an action"],
    ["a get /a a#b", "Expected verbs"],
    ["a GET /a a#b {:id=>/\\d+", "Expected an action"],
    ["a GET /a(.:format a#b", "unbalanced"],
    ["a GET /:id a#b {:id=>/a++/}", "JavaScript has no equal"],
    ["a GET /a redirect(fond, /b)", "a redirect's status"],
    ["a-b GET /a a#b", "cannot name a route"],
    ["root GET /a a#b", 'the name "root" too'],
    ["DEPRECATION WARNING: this is old", "Expected a name"],
  ])("the row %s, with its line", (row, message) => {
    const read = () => withRows("root GET / a#b", row, "z GET /z/ a#b {:a=>1}");
    expect(read).toThrow(message);
    expect(read).toThrow(
      expect.objectContaining({
        code: "invalid_listing",
        details: { line: 3 },
        message: expect.stringContaining("line 3: "),
      }),
    );
  });

  test.each<[unknown, string]>([
    ["", "has no line"],
    ["Rails.application.routes.draw do\nend", "has no line"],
    [Buffer.from(corners, "utf16le").toString(), "Pass its bytes"],
    [Buffer.from("é", "latin1"), "not in UTF-8"],
    [undefined, "takes the text"],
    [read("corners-expanded").replace(/^URI.*\n/m, ""), 'line 2: This route lacks its "URI"'],
    [commented(corners).replace("pages#faq", "pages"), "line 12: Expected an action"],
    [`${commented(corners)}\n# cut GET\n\n${RUBY}`, "line 30: Expected a name"],
    [`\`\`\`\n${corners}\`\`\`\n\`\`\`\nmore GET /more a#b\n\`\`\``, "line 34: More routes follow"],
    [
      "# ## Route Map\n#\n# Prefix | Verb | URI Pattern | Controller#Action\n# a | GET-POST | /a | a#b",
      "a Markdown table",
    ],
    [corners.replace(/.*\/forum .*\n/, ""), "No row mounts Forum::Engine"],
    [`${corners}\nself /self Forum::Engine`, "inside itself"],
  ])("listing %#", (listing, message) => {
    expect(() => routesFromRails(listing as string)).toThrow(message);
  });

  test("to be served, even under a mount", () => {
    for (const served of [routes, routes.with({ host: "a.test" }), drawRoutes((r) => r.mount(routes, { at: "/a" }))]) {
      expect(() => createHandler(served)).toThrow("a listing shows no guards");
      expect(() => toExpressRouter(served)).toThrow("a listing shows no guards");
    }
  });
});

test.each(["config/routes.txt", "routes", "C:\\My App\\routes.txt"])(
  "the path %s is not taken for a listing",
  (path) => {
    expect(() => routesFromRails(path)).toThrow(`not a path. Pass readFileSync(${JSON.stringify(path)}).`);
  },
);
