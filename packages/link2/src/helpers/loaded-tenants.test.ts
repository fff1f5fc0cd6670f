// A loaded record leads back to the tenant, the scopes and the keys that it was found under.
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { createHandler, drawRoutes } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { generatedModule } from "../../../router/test/evaluate-module.ts";
import { createLinks } from "../index.ts";

const routes = drawRoutes({ strict: true, defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.constraints({ subdomain: ":tenant" }, () => {
    r.scope(":org", () => r.resources("posts", () => r.resources("comments")));
    r.resources("notes");
  });
  r.resources("orders", () => r.resources("lines"));
});
const load = {
  account: { param: "tenant", find: ({ value }) => ({ id: 1, tenant: value }) },
  org: { param: "org", find: ({ value }) => ({ id: 3, slug: value, accountId: 1 }) },
  post: () => ({ id: 7, orgId: 3 }),
  comment: () => ({ id: 8, postId: 7 }),
  note: () => ({ id: 9, accountId: 1 }),
  order: { primaryKey: ["shopId", "id"], find: () => ({ shopId: 2, id: 5 }) },
  line: () => ({ id: 9, orderId: 5, shopId: 2 }),
};

async function contextAt(url) {
  const seen: { records; routes }[] = [];
  const show = (context) => {
    seen.push(context);
    return new Response();
  };
  const controllers = { comments: { show }, notes: { show }, lines: { show } };
  await createHandler(routes, { controllers, load, rethrow: true })(new Request(url));
  return seen[0] as (typeof seen)[0];
}
const ACME = "http://acme.example.com";
const elsewhere = await contextAt("http://bolt.example.com/blue/posts/7/comments/8");

test.each([
  ["a route set", routes.helpers],
  ["a generated module", generatedModule(routes).helpers],
  ["other defaults", routes.with({ tenant: "bolt", org: "blue" }).helpers],
  ["another tenant's request", elsewhere.routes.helpers],
])("helpers of %s", async (_, helpers) => {
  const { org, post, comment } = (await contextAt(`${ACME}/red/posts/7/comments/8`)).records;
  expect(helpers.postUrl(post)).toBe(`${ACME}/red/posts/7`);
  expect(helpers.postUrl(org, post)).toBe(`${ACME}/red/posts/7`);
  expect(helpers.postsUrl(org, { page: 2 })).toBe(`${ACME}/red/posts?page=2`);
  expect(helpers.postCommentUrl(comment)).toBe(`${ACME}/red/posts/7/comments/8`);
  expect(helpers.postUrl(post, { tenant: "cog", org: "x" })).toBe("http://cog.example.com/x/posts/7");
});

test("a helper keeps no record's tenant for its next call, nor gives a record the last one's", async () => {
  const { noteUrl } = routes.with({ tenant: "bolt" }).helpers;
  const { note } = (await contextAt(`${ACME}/notes/9`)).records;
  const tenants = [note, 9, note, 9].map((one) => new URL(noteUrl(one)).hostname.split(".")[0]);
  expect(tenants).toEqual(["acme", "bolt", "acme", "bolt"]);
});

test("a link is a path on the record's own tenant, and a URL on another", async () => {
  const own = await contextAt(`${ACME}/red/posts/7/comments/8`);
  const hrefs = [own, elsewhere].map(({ routes }) => createLinks(routes).link("edit", own.records.post).href);
  expect(hrefs).toEqual(["/red/posts/7/edit", `${ACME}/red/posts/7/edit`]);
});

test("an org brings its tenant by name too, and stands in a target as any parent does", async () => {
  const { org, post } = (await contextAt(`${ACME}/red/posts/7/comments/8`)).records;
  const { polymorphicUrl } = createPolymorphic(elsewhere.routes);
  expect(elsewhere.routes.url("posts", { org })).toBe(`${ACME}/red/posts`);
  expect(elsewhere.routes.helpers.postUrl(7, { org })).toBe(`${ACME}/red/posts/7`);
  expect(polymorphicUrl([org, "posts"])).toBe(`${ACME}/red/posts`);
  expect(polymorphicUrl([org, post])).toBe(`${ACME}/red/posts/7`);
  expect(createLinks(elsewhere.routes).link("new", [org, model("Post")]).href).toBe(`${ACME}/red/posts/new`);
  expect(() => polymorphicUrl([model("User", { id: 1 }), post])).toThrow(expect.objectContaining({ code: "no_route" }));
});

test("a record's list and breadcrumbs are under its own tenant and scopes, on any page", async () => {
  const { post, comment } = (await contextAt(`${ACME}/red/posts/7/comments/8`)).records;
  const { link, breadcrumbs } = createLinks(elsewhere.routes);
  expect(link("index", post).href).toBe(`${ACME}/red/posts`);
  const paths = ["", "/7", "/7/comments", "/7/comments/8"];
  expect(breadcrumbs(comment).map(({ href }) => href)).toEqual(paths.map((path) => `${ACME}/red/posts${path}`));
});

describe("under a scope that no loader has run for", () => {
  const scoped = drawRoutes({ strict: true }, (r) => {
    r.scope("orgs/:org_id", () => r.resources("projects", { param: "slug" }));
    r.scope(":api_version", () => r.resources("tools", { param: "slug" }));
  });
  const apollo = model("Project", { id: 10, slug: "apollo", orgId: 3 });
  const [own, other] = [3, 4].map((id) => model("Org", { id }));

  test("a row's foreign key gives its list", () => {
    const { link, breadcrumbs } = createLinks(scoped).forView({ request: new Request(`${ACME}/orgs/4/projects`) });
    expect([link("index", apollo).href, breadcrumbs(apollo)[0]?.href]).toEqual(Array(2).fill("/orgs/3/projects"));
  });

  test.each([
    ["a route set", scoped.helpers],
    ["a generated module", generatedModule(scoped).helpers],
  ])("helpers of %s refuse another org, and take what cannot be compared", (_, { projectPath, toolPath }) => {
    const wrongParent = expect.objectContaining({ code: "wrong_parent" });
    for (const org of [other, 4]) expect(() => projectPath(org, apollo)).toThrow(wrongParent);
    expect(() => createLinks(scoped).button("delete", [other, apollo])).toThrow(wrongParent);
    expect([projectPath(own, apollo), projectPath("red", apollo)]).toEqual([
      "/orgs/3/projects/apollo",
      "/orgs/red/projects/apollo",
    ]);
    expect(toolPath("v2", model("Tool", { slug: "saw", apiVersion: "v1" }))).toBe("/v2/tools/saw");
  });
});

test("a renamed tenant is followed, and one that a record has left is forgotten", async () => {
  const { account, note } = (await contextAt(`${ACME}/notes/9`)).records;
  account.tenant = "apex";
  expect(routes.helpers.noteUrl(note)).toBe("http://apex.example.com/notes/9");
  note.accountId = 2;
  expect(() => routes.helpers.noteUrl(note)).toThrow(/tenant/);
});

test("a key that the app has named is written whole, though it has an id", async () => {
  const { order, line } = (await contextAt("http://example.com/orders/2_5/lines/9")).records;
  const { orderPath, orderLinePath, orderLinesPath } = routes.helpers;
  expect([orderPath(order), orderLinesPath(line)]).toEqual(["/orders/2_5", "/orders/2_5/lines"]);
  expect([orderLinePath(line), createLinks(routes).link(line).href]).toEqual(Array(2).fill("/orders/2_5/lines/9"));

  class Order {
    static primaryKey = ["shopId", "id"];
    shopId = 2;
    id = 5;
  }
  const records = [new Order(), model("Order", new Order(), { primaryKey: Order.primaryKey })];
  expect(records.map((one) => createPolymorphic(routes).polymorphicPath(one))).toEqual(["/orders/5", "/orders/2_5"]);
});

test("a class's key comes before a foreign key that is named like the segment", () => {
  class Order {
    static primaryKey = "code";
    code = "b";
    orderId = "a";
  }
  expect(routes.helpers.orderLinesPath(new Order())).toBe("/orders/b/lines");
});
