import { describe, expect, test, vi } from "vitest";
import { expressVersions, hosts, listen } from "../../../test/hosts.ts";
import { ISSUE_QUERIES, z } from "../../../test/query-schemas.ts";
import { jsonOf, serve, statusOf } from "../../../test/serve.ts";
import { toExpressRouter } from "../../express.ts";
import { createHandler, drawRoutes } from "../../index.ts";

const show = ({ query }) => Response.json(query);
const Paging = z.object({ page: z.int().default(1), ids: z.array(z.int()).default([]) });

const servers = {
  ...Object.fromEntries(
    Object.entries(hosts).map(([name, host]) => [
      name,
      (routes) => host(createHandler(routes, { controllers: { issues: { index: show } } })),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(expressVersions).map(([name, express]) => [
      `toExpressRouter in ${name}`,
      (routes) =>
        listen(
          express().use(
            toExpressRouter(routes, { controllers: { issues: { index: (req, res) => res.json(req.query) } } }),
          ),
        ),
    ]),
  ),
};

describe.each(Object.entries(servers))("%s", (_, start) => {
  test.each(Object.entries(ISSUE_QUERIES))("reads and refuses by a schema of %s", async (_, schema) => {
    const origin = await start(drawRoutes((r) => r.resources("issues", () => r.queryParams("index", schema))));
    const query = await jsonOf(fetch(`${origin}/issues?q=662E41&ids=1&ids[]=2&tags=a&draft=on&state=&range[from]=3`));
    expect(query).toEqual({ page: 1, q: "662E41", ids: [1, 2], tags: ["a"], draft: true, range: { from: 3 } });

    const refused = await fetch(`${origin}/issues?page=0&state=<b>`);
    expect([refused.status, refused.headers.get("content-type")]).toEqual([400, "text/plain; charset=utf-8"]);
    expect((await refused.text()).match(/^\w+(?=: )/gm).toSorted()).toEqual(["page", "state"]);
    expect(await statusOf(fetch(`${origin}/issues?q=%FF`))).toBe(400);
  });
});

test("middleware comes first, sees every value as text, and gets the 400 from next()", async () => {
  const seen = [];
  const guard = async ({ query, request }, next) => {
    if (!request.headers.has("x-user")) return new Response(null, { status: 401 });
    seen.push({ ...query });
    const response = await next();
    response.headers.set("x-guard", "1");
    return response;
  };
  const index = vi.fn(show);
  const draw = (r) => r.use(guard, () => r.resources("issues", () => r.queryParams("index", Paging)));
  const send = serve(draw, { controllers: { issues: { index } } });
  const user = { headers: { "x-user": "kim" } };
  expect(await statusOf(send("GET /issues?page=x"))).toBe(401);
  const refused = await send("GET /issues?page=x", user);
  expect([refused.status, refused.headers.get("x-guard"), index.mock.calls.length]).toEqual([400, "1", 0]);
  expect(await jsonOf(send("GET /issues?ids=1&ids=2", user))).toEqual({ page: 1, ids: [1, 2] });
  expect(seen).toEqual([{ page: "x" }, { ids: ["1", "2"] }]);
});

test("onClientError gets the keys, and onError what the schema itself throws", async () => {
  const broken = z.object({}).transform(() => JSON.parse("{"));
  const draw = (r) => {
    r.resources("issues", () => {
      r.queryParams("index", Paging);
      r.queryParams("new", broken);
    });
  };
  const send = serve(draw, {
    onClientError: ({ code, details }) => Response.json([code, details.keys, details.issues[0].key]),
    onError: (error) => Response.json(error.name),
  });
  expect(await jsonOf(send("GET /issues?ids=1&ids=x"))).toEqual(["bad_query", ["ids"], "ids[1]"]);
  expect(await jsonOf(send("GET /issues/new"))).toBe("SyntaxError");
});

test("holds for an async schema, a class, a function, a mounted set and a URL that names its action", async () => {
  const inner = drawRoutes((r) => r.resources("jobs", () => r.queryParams("index", Paging)));
  class Issues {
    readonly query: unknown;
    constructor({ query }) {
      this.query = query;
    }
    index() {
      return show(this);
    }
  }
  const draw = (r) => {
    r.resources("issues", { only: "index" }, () => r.queryParams("index", Paging));
    r.get("up", { to: (_, context) => show(context) });
    r.queryParams(
      "up",
      Paging.refine(async ({ page }) => page > 0),
    );
    r.use(
      (_, next) => next(),
      () => r.mount(inner, { at: "/queue" }),
    );
    r.get("any/:controller/:action");
  };
  const send = serve(draw, { controllers: { issues: Issues, jobs: { index: show } } });
  for (const path of ["/issues", "/up", "/queue/jobs", "/any/issues/index"]) {
    expect(await jsonOf(send(`GET ${path}?ids=1&ids=2`)), path).toEqual({ page: 1, ids: [1, 2] });
    expect(await statusOf(send(`GET ${path}?page=x`)), path).toBe(400);
  }
  expect(await statusOf(send("GET /up?page=0"))).toBe(400);
});

test.each(Object.entries(expressVersions))(
  "%s runs guards first, and gives later handlers its own query",
  async (_, express) => {
    const routes = drawRoutes((r) => {
      r.use("auth", () => r.resources("issues", () => r.queryParams("index", Paging)));
      r.get("up", { to: (_, context) => show(context) });
      r.queryParams("up", Paging);
    });
    const auth = (req, res, next) => (req.query.user ? next() : res.sendStatus(401));
    const app = express().use(
      toExpressRouter(routes, {
        middleware: { auth },
        controllers: { issues: { index: (_req, _res, next) => next() } },
      }),
    );
    const origin = await listen(app.use((req, res) => res.json(req.query)));
    expect(await statusOf(fetch(`${origin}/issues?page=x`))).toBe(401);
    expect(await jsonOf(fetch(`${origin}/issues?page=2&user=kim`))).toEqual({ page: "2", user: "kim" });
    expect(await jsonOf(fetch(`${origin}/up?page=2`))).toEqual({ page: 2, ids: [] });
  },
);
