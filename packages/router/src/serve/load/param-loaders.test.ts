import { describe, expect, test, vi } from "vitest";
import { expressVersions, hosts, listen } from "../../../test/hosts.ts";
import { refusalOf } from "../../../test/refusal.ts";
import { jsonOf, serve, statusOf, textOf } from "../../../test/serve.ts";
import { toExpressRouter } from "../../express.ts";
import { createHandler, drawRoutes } from "../../index.ts";

const accounts = [
  { id: 1, tenant: "acme", old: "acme-old" },
  { id: 2, tenant: "bolt" },
];
const orgs = [
  { id: 3, slug: "red", accountId: 1 },
  { id: 4, slug: "blue", accountId: 1 },
  { id: 5, slug: "green", accountId: 2 },
];
const posts = [{ id: 7, orgId: 3 }];
const findIn =
  (rows) =>
  ({ value }) =>
    rows.find(({ id, slug, tenant, old }) => [`${id}`, slug, tenant, old].includes(value));
const account = { param: "tenant", find: findIn(accounts) };
const org = { param: "org_id", find: findIn(orgs) };
const load = { account, org, post: findIn(posts) };
const tell = ({ records }) => Response.json(Object.entries<{ id }>(records).map(([name, { id }]) => `${name} ${id}`));
const actions = { index: tell, show: tell };
const controllers = { posts: actions, orgs: actions, comments: actions };
const onError = (error) => new Response(`${error.code}: ${error.message}`, { status: 500 });
const start = (draw, options = {}) => serve(draw, { controllers, load, onError, ...options });

const inTenant = (draw) => (r) => r.constraints({ subdomain: ":tenant" }, () => draw(r));
const inScope = (path, draw) => (r) => r.scope(path, () => draw(r));
const inMount = (at, draw) => (r) => r.mount(drawRoutes(draw), { at });
const drawPosts = (r) => r.resources("posts");
const usual = inTenant(inScope("orgs/:org_id", drawPosts));
const get = (tenant, path) => `GET http://${tenant}.example.com${path}`;
const ALL = ["account 1", "org 3", "post 7"];

describe("a loader with a param", () => {
  test.each([
    ["a scope", usual],
    ["a scope around the tenant", inScope("orgs/:org_id", inTenant(drawPosts))],
    ["a mount's path", inTenant(inMount("/orgs/:org_id", drawPosts))],
    ["a mount around the tenant", inMount("/orgs/:org_id", inTenant(drawPosts))],
    ["a mount and its set", inTenant(inMount("/orgs/:org_id", inTenant(drawPosts)))],
    [
      "a whole host",
      (r) => r.constraints({ host: ":tenant.example.com" }, () => inScope("orgs/:org_id", drawPosts)(r)),
    ],
  ])("runs in the URL's order, and scopes, in %s", async (_, draw) => {
    const send = start(draw);
    expect(await jsonOf(send(get("acme", "/orgs/3/posts/7")))).toEqual(ALL);
    expect(await jsonOf(send(get("acme", "/orgs/4/posts")))).toEqual(["account 1", "org 4"]);
    const others = [get("acme", "/orgs/4/posts/7"), get("bolt", "/orgs/3/posts/7"), get("none", "/orgs/3/posts")];
    expect(await Promise.all(others.map((line) => statusOf(send(line))))).toEqual([404, 404, 404]);
  });

  test("is not needed", async () => {
    expect(await jsonOf(start(usual, { load: { post: load.post } })(get("any", "/orgs/9/posts/7")))).toEqual([
      "post 7",
    ]);
  });

  test("runs for the resource of its name too", async () => {
    const send = start(inTenant((r) => [r.resources("orgs"), inScope("o/:org_id", drawPosts)(r)]));
    expect(await jsonOf(send(get("acme", "/orgs/3")))).toEqual(["account 1", "org 3"]);
  });

  test("does not run for an absent param, and the parent before it scopes its children", async () => {
    const find = vi.fn(org.find);
    const post = findIn([...posts, { id: 8, accountId: 1 }]);
    const send = start(inTenant(inScope("(orgs/:org_id)", drawPosts)), {
      load: { account, org: { ...org, find }, post },
    });
    expect(await jsonOf(send(get("acme", "/posts/8")))).toEqual(["account 1", "post 8"]);
    expect(await statusOf(send(get("bolt", "/posts/8")))).toBe(404);
    expect(await textOf(send(get("acme", "/posts/7")))).toMatch(/^unscoped_record.*accountId/);
    expect(find).not.toHaveBeenCalled();
    expect(await jsonOf(send(get("acme", "/orgs/3/posts/7")))).toEqual(ALL);
  });

  test("is pointed to by its own name or by its param's", async () => {
    const post = findIn([...posts, { id: 8, team_id: 3 }]);
    const send = start(inScope(":org_id", drawPosts), { load: { team: org, post } });
    const paths = ["/3/posts/7", "/3/posts/8", "/4/posts/7", "/4/posts/8"];
    expect(await Promise.all(paths.map((path) => statusOf(send(`GET ${path}`))))).toEqual([200, 200, 404, 404]);
  });

  test("needs its key in a shallow record", async () => {
    const draw = inTenant((r) => r.resources("posts", { shallow: true }, () => r.resources("comments")));
    const comment = findIn([
      { id: 1, postId: 7 },
      { id: 2, accountId: 1 },
    ]);
    const send = start(draw, { load: { account, post: load.post, comment } });
    expect(await textOf(send(get("acme", "/comments/1")))).toMatch(/^unscoped_record.*shallow.*accountId.*belongsTo/);
    expect(await statusOf(send(get("acme", "/comments/2")))).toBe(200);
    expect(await statusOf(send(get("bolt", "/comments/2")))).toBe(404);
  });

  test.each([
    [usual, { org: { ...org, param: "orgid" } }, /no route has.*Did you mean "org_id"/],
    [usual, { org, team: org }, /the loader "org" has already/],
    [usual, { org: { ...org, param: "format" } }, /no route has/],
    [(r) => r.resources("orgs", () => drawPosts(r)), { org }, /"org", and needs no param/],
  ])("is refused at once (%#)", (draw, load, message) => {
    for (const create of [createHandler, toExpressRouter]) {
      const refusal = refusalOf(() => create(drawRoutes(draw), { load }));
      expect(refusal).toMatchObject({ code: "invalid_option", message: expect.stringMatching(message) });
    }
  });
});

test.each([
  [{ orderNumber: 5, shopId: 2 }, 200],
  [{ orderNumber: 5 }, 200],
  [{ orderNumber: 5, shopId: 1 }, 404],
  [{ orderNumber: 5, shopId: null }, 404],
  [{ shopId: 2 }, 500],
])("a record is tested against each further parent that it points to: %j", async (line, status) => {
  const draw = (r) =>
    r.resources("shops", () => r.resources("orders", { param: "number" }, () => r.resources("lines")));
  const load = { shop: () => ({ id: 2 }), order: () => ({ number: 5, shopId: 2 }), line: () => line };
  const send = start(draw, { load, controllers: { lines: actions } });
  expect(await statusOf(send("GET /shops/2/orders/5/lines/9"))).toBe(status);
});

describe("canonical", () => {
  const canonical = { ...load, account: { ...account, canonical: true }, org: { ...org, canonical: true } };

  test.each([usual, inMount("/orgs/:org_id", inTenant(drawPosts))])("corrects host and path (%#)", async (draw) => {
    const send = start(draw, { load: canonical });
    const { headers } = await send("GET http://acme-old.example.com:8080/orgs/red/posts/7?a=1");
    expect(headers.get("location")).toBe("http://acme.example.com:8080/orgs/3/posts/7?a=1");
    expect(await statusOf(send(get("acme", "/orgs/3/posts/7")))).toBe(200);
    expect(await statusOf(send(get("acme-old", "/orgs/4/posts/7")))).toBe(404);
  });

  test.each([
    [{ tenant: "ACME" }, 200],
    [{ tenant: "evil.test/" }, 200],
    [{ toParam: () => "new" }, 301],
    [{ subdomain: "acme" }, 500],
  ])("leads only to a host that the record names: %j", async (row, status) => {
    const load = { account: { ...canonical.account, find: () => ({ id: 1, ...row }) } };
    expect(await statusOf(start(usual, { load })(get("acme", "/orgs/3/posts")))).toBe(status);
  });
});

describe("every host", () => {
  const routes = drawRoutes(inScope(":tenant/:org_id", drawPosts));
  const expectScoped = async (origin) => {
    expect(await jsonOf(fetch(`${origin}/acme/3/posts/7`))).toEqual(ALL);
    expect(await statusOf(fetch(`${origin}/bolt/3/posts/7`))).toBe(404);
  };

  test.each(Object.entries(hosts))("%s", async (_, host) => {
    await expectScoped(await host(createHandler(routes, { controllers, load })));
  });

  test.each(Object.entries(expressVersions))("toExpressRouter under %s", async (_, express) => {
    const show = async (_req, res) => void res.json(await tell(res.locals).json());
    await expectScoped(
      await listen(express().use(toExpressRouter(routes, { controllers: { posts: { show } }, load }))),
    );
  });
});
