import { createPolymorphic, model } from "@switchyard/polymorphic";
import { createHandler, drawRoutes, readQuery, redirect, redirectToRoute } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { createSigner } from "../../../router/src/serve/signed/create-signer.ts";
import { writeModule } from "../../../router/src/tools/codegen/write-module.ts";
import { generatedModule } from "../../../router/test/evaluate-module.ts";
import { ISSUE_QUERIES, z } from "../../../router/test/query-schemas.ts";
import { createLinks } from "../index.ts";

const SETTING = { lists: "repeat", omitDefaults: true };
const Issues = z.object({
  page: z.int().default(1),
  tags: z.array(z.string()).default(["open"]),
  draft: z.boolean().optional(),
  q: z.string().min(1).optional(),
  range: z.object({ from: z.int() }).optional(),
});

const drawIssues = (config, schema = Issues) =>
  drawRoutes(config, (r) => {
    r.resources("issues", () => r.queryParams("index", schema));
    r.resources("notes");
  });
const requestFor = (path) => new Request(`http://example.com${path}`);
const fieldsOf = (tag) =>
  [...`${tag}`.matchAll(/name="(.*?)" value="(.*?)"/g)].map(([, a, b]) => `${a}=${b}`).join("&");

describe.each(Object.entries(ISSUE_QUERIES))("under the setting, with %s", (_, schema) => {
  const routes = drawIssues({ query: SETTING }, schema);
  const { helpers, table } = generatedModule(routes);
  const request = requestFor("/issues?page=3");
  const linksBy = (name, set) => ({
    [`polymorphicPath of a ${name}`]: (query) => createPolymorphic(set).polymorphicPath(model("Issue"), query),
    [`link of a ${name}`]: (query) => createLinks(set).linkTo("All", [model("Issue"), query]).href,
    [`link to a path of a ${name}`]: (query) => createLinks(set).link("All", "/issues?page=3", query, {}).href,
    [`linkToSelf of a ${name}`]: (query) => createLinks(set).forView({ request }).linkToSelf("All", query).href,
    [`GET button of a ${name}`]: (params) =>
      `/issues?${fieldsOf(createLinks(set).buttonTo("All", "/issues?page=3", { method: "get", params }))}`,
    [`GET form of a ${name}`]: (params) =>
      `/issues?${fieldsOf(createLinks(set).form("/issues", { method: "get", params }, ""))}`,
  });

  test.each(
    Object.entries({
      helper: routes.helpers.issuesPath,
      "generated helper": helpers.issuesPath,
      params: (params) => helpers.issuesPath({ params }),
      with: (query) => routes.with(query).helpers.issuesPath(),
      path: (query) => routes.with({ page: 3 }).path("issues", query),
      pathFor: (query) => routes.pathFor({ controller: "issues", action: "index", ...query }),
      pathToSelf: (query) => routes.forRequest(request).pathToSelf(query),
      ...linksBy("route set", routes),
      ...linksBy("table", table),
    }),
  )("%s writes the one URL", (_, write) => {
    expect(write({ page: 1, tags: ["a", "b"] })).toBe("/issues?tags=a&tags=b");
    expect(write({ page: 2, tags: [] })).toBe("/issues?page=2");
  });
});

const texts = z.array(z.string());
const inner = z.object({ state: z.string().default("open"), q: z.string().optional() });
let counter = 0;

test.each([
  [texts, ["x"], "a=x"],
  [texts, ["x", ""], "a[]=x&a[]="],
  [texts.default(["x"]), [], "a[]"],
  [texts.default(["x"]), ["x"], ""],
  [z.array(z.int().nullable()).default([]), [null], "a[]"],
  [z.union([z.string(), texts]), ["x"], "a[]=x"],
  [z.object({ b: texts }), { b: ["x", "y"] }, "a[b]=x&a[b]=y"],
  [z.array(z.object({ b: texts })), [{ b: ["x", "y"] }], "a[][b][]=x&a[][b][]=y"],
  [z.int().nullable().default(null), null, ""],
  [z.int().nullable().default(1), null, "a"],
  [z.int().default(1).meta({ id: "Page" }), 1, ""],
  [z.union([z.int(), z.string()]).default(1), "1", "a=1"],
  [inner, { state: "open" }, ""],
  [inner.optional(), { state: "open" }, "a[state]=open"],
  [inner.optional(), { state: "open", q: "x" }, "a[q]=x"],
  [z.int().default(() => counter++), 1, "a=1"],
  [z.iso.date().default(() => "2030-01-02"), "2030-01-02", "a=2030-01-02"],
])("the setting writes only what is read back, case %#", (a, value, expected) => {
  const schema = z.object({ a });
  const path = drawIssues({ query: SETTING }, schema).path("issues", { a: value });
  expect(decodeURIComponent(path)).toBe(`/issues${expected && "?"}${expected}`);
  expect(readQuery(schema, path)).toEqual({ a: value });
});

test("an object's default that lacks a key is not the same object in a URL", () => {
  const schema = z.object({ by: z.object({ a: z.int(), b: z.int().default(2) }).default({ a: 1 }) });
  const routes = drawRoutes({ query: { omitDefaults: true } }, (r) =>
    r.resources("issues", () => r.queryParams("index", schema)),
  );
  expect(routes.path("issues", { by: { a: 1 } })).toBe("/issues?by%5Ba%5D=1");
});

test("a union that only its keys tell apart keeps them all", () => {
  const schema = z.union([z.object({ a: texts, c: z.int() }), z.object({ c: z.int() })]);
  const routes = drawIssues({ query: SETTING }, schema);
  for (const query of [{ a: [], c: 1 }, { c: 1 }])
    expect(readQuery(schema, routes.path("issues", query))).toEqual(query);
});

test("a list that no schema declares keeps its brackets, as does another site's", () => {
  const routes = drawIssues({ query: SETTING });
  expect(routes.path("notes", { tags: ["a", "b"] })).toBe("/notes?tags%5B%5D=a&tags%5B%5D=b");
  expect(routes.path("issues", { ids: [1] })).toBe("/issues?ids%5B%5D=1");
  const { href } = createLinks(routes).link("All", "https://other.example/issues", { page: 1 }, {});
  expect(href).toBe("https://other.example/issues?page=1");
});

test("an empty list under `params` is written as one among the keys is", () => {
  expect(drawIssues({}).path("issues", { params: { tags: [] } })).toBe("/issues?tags%5B%5D");
});

test("an empty list or a null among the defaults is written as a call's own is", () => {
  const schema = Issues.extend({ owner: z.int().nullable().default(1), host: z.string().optional() });
  const given = { tags: [], owner: null };
  const routes = drawIssues({}, schema);
  const { helpers, setUrlDefaults } = generatedModule(routes);
  setUrlDefaults(given);
  const configured = drawIssues({ defaultUrlOptions: given }, schema);
  const written = [routes.with(given).path("issues"), configured.path("issues"), helpers.issuesPath()];
  expect(written).toEqual(Array(3).fill("/issues?owner&tags%5B%5D"));
  expect(routes.with({ params: { tags: [] } }).path("issues")).toBe("/issues?tags%5B%5D");
  expect(routes.with(given).path("issues", { tags: ["a"], owner: 2 })).toBe("/issues?owner=2&tags%5B%5D=a");
  expect(routes.with({ host: "a.example" }).url("issues", { host: "b" })).toBe("http://a.example/issues?host=b");
});

test.each(["page=1&tags[]=b&tags[]=a", "tags[]"])(
  "the signature of ?%s holds in the page's own links",
  async (search) => {
    const routes = drawRoutes({ query: SETTING }, (r) => {
      r.use("signed", () => r.get("issues", { to: (_, { query }) => Response.json(query), as: "issues" }));
      r.queryParams("issues", Issues);
    });
    const signer = createSigner(routes, { secrets: ["s".repeat(32)] });
    const handler = createHandler(routes, { controllers: {}, middleware: { signed: signer.verify } });
    const signed = await signer.sign(`/issues?${search}`);
    const request = requestFor(signed);
    const page = routes.forRequest(request);
    const links = [routes, generatedModule(routes).table].map((set) => createLinks(set).forView({ request }));
    const paths = [
      page.pathToSelf(),
      page.pathToSelf({ utm: "x" }),
      page.pathInLocale("en"),
      ...links.flatMap(({ linkToSelf, link, buttonTo }) => [
        linkToSelf("Again").href,
        link("Top", signed, { anchor: "top" }, {}).href,
        `/issues?${fieldsOf(buttonTo("Again", signed, { method: "get", params: { utm: "x" } }))}`,
      ]),
    ];
    for (const path of paths) {
      const response = await handler(requestFor(path));
      expect(response.status, path).toBe(200);
      expect(await response.json()).toEqual(readQuery(Issues, search));
    }
  },
);

test("a redirect to a path names no route, so its query is not respelled", async () => {
  const routes = drawRoutes({ query: SETTING }, (r) => {
    r.resources("issues", () => r.queryParams("index", Issues));
    r.get("bugs", { to: redirect({ path: "/issues", params: { page: 1, tags: ["a"] } }) });
  });
  const { headers } = await createHandler(routes, { controllers: {} })(requestFor("/bugs"));
  expect(headers.get("location")).toBe("http://example.com/issues?page=1&tags%5B%5D=a");
});

test("a generated file holds a schema only in its table, with no default that changes or is secret", () => {
  const schema = z.object({
    page: z.int().default(1).describe("A note"),
    seed: z.number().default(Math.random),
    since: z.number().default(Date.now),
    feed: z.string().default("https://kim:pw@example.com"),
  });
  const [plain, spelled] = [{}, { query: SETTING }].map((config) =>
    writeModule(drawIssues(config, schema), "switchyard"),
  );
  expect(plain).not.toContain("spellingV2");
  expect(spelled).toContain("spellingV2");
  for (const file of [plain, spelled]) {
    expect(file.match(/"default":[^,}]*/g)).toEqual(['"default":1']);
    expect(file).not.toMatch(/kim|A note/);
  }
  const noSchema = (config) =>
    writeModule(
      drawRoutes(config, (r) => r.resources("notes")),
      "switchyard",
    );
  expect(noSchema({ query: SETTING })).toBe(noSchema({}));
  expect(noSchema({})).not.toContain("withQueriesV2");
});

test("a GET form sends an empty list where leaving it out would mean the default", () => {
  const routes = drawIssues({});
  const fields = fieldsOf(createLinks(routes).buttonTo("All", routes.path("issues", { tags: [] }), { method: "get" }));
  expect(readQuery(Issues, fields).tags).toEqual([]);
});

test("the keys that a page came with are respelled in its self links, locales and redirects", async () => {
  const routes = drawRoutes({ query: SETTING }, (r) => {
    r.localized({ en: {}, de: { issues: "fragen" } }, () =>
      r.resources("issues", () => r.queryParams("index", Issues)),
    );
    r.get("bugs", { to: redirectToRoute("issues") });
    r.get("all", { to: redirectToRoute("issues", { page: 1, tags: [] }) });
  });
  const search = "?tags[]=a&utm=x&page=1&tags[]=b";
  const page = routes.forRequest(requestFor(routes.path("issues") + search));
  expect(page.pathToSelf()).toBe(`${routes.path("issues")}?tags=a&tags=b&utm=x`);
  expect(page.pathInLocale("de")).toBe("/de/fragen?tags=a&tags=b&utm=x");
  const handler = createHandler(routes, { controllers: {} });
  const searchAfter = async (path) => new URL((await handler(requestFor(path))).headers.get("location")).search;
  expect(await searchAfter(`/bugs${search}`)).toBe("?tags=a&tags=b&utm=x");
  expect(await searchAfter("/all?page=3&tags=a")).toBe("?tags%5B%5D");
});

describe.each(["/forum", "/:org/forum"])("a set that is mounted at %s", (at) => {
  test.each([
    [undefined, "?tags=a"],
    [{ omitDefaults: true }, "?tags%5B%5D=a"],
    [{}, "?page=1&tags%5B%5D=a"],
  ])("with the setting %j writes %s", async (query, search) => {
    const given = { page: 1, tags: ["a"] };
    const forum = drawRoutes({ query }, (r) => {
      const to = (_, { routes }) => Response.json([routes.path("issues", given), routes.pathToSelf(given)]);
      r.get("issues", { to, as: "issues" });
      r.queryParams("issues", Issues);
    });
    const between = drawRoutes((r) => r.mount(forum, { at, as: "forum" }));
    const routes = drawRoutes({ query: SETTING }, (r) => r.mount(between, { at: "/in", as: "in" }));
    const path = `/in${at.replace(":org", "7")}/issues`;
    const named = at.includes(":") ? { ...given, org: 7 } : given;
    const served = await (await createHandler(routes, { controllers: {} })(requestFor(path))).json();
    const written = [
      routes.mounted("in").mounted("forum").path("issues", named),
      generatedModule(routes).helpers.inForumIssuesPath(named),
    ];
    expect([...served, ...written]).toEqual(Array(4).fill(path + search));
  });
});

describe.each(["route set", "table"])("with no setting, the current page of a %s", (kind) => {
  const routes = drawIssues({});
  const links = createLinks(kind === "table" ? generatedModule(routes).table : routes);

  test.each([
    ["/issues", "/issues?page=1", true],
    ["/issues?page=01&tags=open", "/issues", true],
    ["/issues?tags=a", "/issues?tags[]=a", true],
    ["/issues?draft=on&page=&q=&range[from]=", "/issues?draft=true", true],
    ["/issues?tags=a&tags=b", "/issues?tags=b", false],
    ["/issues?tags[]", "/issues", false],
    ["/issues?page=2", "/issues?page=1", false],
    ["/issues?page=%ZZ", "/issues?page=1", false],
    ["/notes?tags=a", "/notes?tags[]=a", false],
  ])("on %s is %s: %s", (shown, wanted, expected) => {
    const { isCurrentPage, navLinkTo } = links.forView({ request: requestFor(shown) });
    expect(isCurrentPage(wanted, { checkParameters: true })).toBe(expected);
    expect(`${navLinkTo("Issues", wanted, { checkParameters: true })}`.includes("aria-current")).toBe(expected);
  });

  test("links to itself with an empty list, and keeps the spelling of the rest", () => {
    const { linkToSelf } = links.forView({ request: requestFor("/issues?page=1&tags=a") });
    expect(linkToSelf("None", { tags: [] }).href).toBe("/issues?page=1&tags%5B%5D");
    expect(linkToSelf("Next", { page: 2, anchor: "top" }).href).toBe("/issues?page=2&tags=a#top");
    expect(linkToSelf("Text", { q: new URLSearchParams("a=1") }).href).toBe("/issues?page=1&q=a%3D1&tags=a");
  });
});

test.each([{ lists: "comma" }, { omitDefault: true }, { omitDefaults: "yes" }, "repeat"])("%j is refused", (query) => {
  expect(() => drawIssues({ query })).toThrow(expect.objectContaining({ code: "invalid_option" }));
});
