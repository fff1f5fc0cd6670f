import { createPolymorphic, model } from "@switchyard/polymorphic";
import { describe, expect, test } from "vitest";
import { generatedModule } from "../../test/evaluate-module.ts";
import { z } from "../../test/query-schemas.ts";
import { drawRoutes } from "../index.ts";
import { writeModule } from "../tools/codegen/write-module.ts";

const NAMES = ["host", "port", "user", "domain", "anchor", "format", "params", "scriptName", "view"];
const schema = z.object({
  ...Object.fromEntries([...NAMES, "action", "project_id"].map((name) => [name, z.string().optional()])),
  tags: z.array(z.string()).default([]),
  states: z.array(z.string()).default(["open"]),
  owner: z.int().nullish(),
});

describe.each([false, true])("with strict: %s", (strict) => {
  const defaultUrlOptions = { host: "example.com", scriptName: "/app" };
  const routes = drawRoutes({ strict, defaultUrlOptions }, (r) => {
    r.resources("issues", { defaults: { view: "list" } }, () => r.queryParams("index", schema));
    r.get("projects/:project_id/issues", { to: "issues#index", as: "project_issues" });
  });
  const { helpers, table } = generatedModule(routes);
  const writers = {
    helper: routes.helpers.issuesUrl,
    "generated helper": helpers.issuesUrl,
    url: (query) => routes.url("issues", query),
    urlFor: (query) => routes.urlFor({ controller: "issues", action: "index", ...query }),
    record: (query) => createPolymorphic(routes).polymorphicUrl(model("Issue"), query),
    table: (query) => createPolymorphic(table).polymorphicUrl(model("Issue"), query),
  };

  describe.each(Object.entries(writers))("%s", (_, write) => {
    test.each(NAMES)("a declared %s goes to the query, and the default of that name still shapes the URL", (name) => {
      expect(write({ [name]: "x", ...(name !== "view" && { view: "list" }) }).replace(/&?view=list&?/, "")).toBe(
        `http://example.com/app/issues?${name}=x`,
      );
    });

    test("an empty list or a null is written only where leaving it out would mean something else", () => {
      expect(write({ tags: [], states: [], owner: null, view: "a" })).toBe(
        "http://example.com/app/issues?owner&states%5B%5D&view=a",
      );
    });
  });

  test("a declared action is a key in a helper, and a segment beats a key", () => {
    expect(helpers.issuesPath({ action: "close" })).toBe("/app/issues?action=close");
    expect(routes.path("project_issues", { project_id: "7" })).toBe("/app/projects/7/issues");
  });

  test("a page's link to itself keeps its lists and nulls", () => {
    const page = routes.forRequest(new Request("http://example.com/app/issues?tags=b&owner&tags=a&states[]"));
    expect(page.pathToSelf({ view: "a" })).toBe("/app/issues?owner&states%5B%5D&tags=b&tags=a&view=a");
  });

  test("another action keeps its options", () => {
    expect(helpers.issueUrl(1, { host: "other.org", anchor: "top" })).toBe("http://other.org/app/issues/1#top");
  });
});

test("a schema with ordinary keys adds no code to a generated module", () => {
  const ordinary = z.object({ page: z.int().default(1), tags: z.array(z.string()).default([]) });
  const routes = drawRoutes((r) => r.resources("issues", () => r.queryParams("index", ordinary)));
  expect(writeModule(routes, "switchyard")).not.toContain("queryV2");
});

test.each([{ user: "ann" }, { params: { user: "ann" } }, { owner: 1 }, { params: { owner: 1 } }])(
  "a declared key in a call replaces the default %j",
  (defaults) => {
    const routes = drawRoutes({ strict: true }, (r) => r.resources("issues", () => r.queryParams("index", schema)));
    expect(routes.with(defaults).path("issues", { user: "bob", owner: null })).toBe("/issues?owner&user=bob");
  },
);
