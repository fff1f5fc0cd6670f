import { sValidator } from "@hono/standard-validator";
import { type ActionContext, createHandler, drawRoutes, type Middleware } from "@switchyard/router";
import { toHonoMiddleware } from "@switchyard/router/hono";
import { Hono } from "hono";
import { z } from "zod";
import { checkAnswer, median, type Row, showTimes } from "./measure.ts";
import { seededIds } from "./requests.ts";

type Fetch = (request: Request) => Response | Promise<Response>;

const RESOURCES = ["posts", "users", "tags", "orders", "invoices", "teams", "projects", "files"];
const WARM_UP_ROUNDS = 5;
const ROUNDS = 41;

/** A request through `createHandler` against Hono's `fetch`, on the same routes and with the same answers. */
export async function benchServe(): Promise<Row[]> {
  const nextId = seededIds();
  const requests = Array.from({ length: 2000 }, () => {
    const resource = RESOURCES[nextId() % RESOURCES.length];
    return new Request(`http://example.com/${resource}/${nextId()}`);
  });

  const rows: Row[] = [];
  for (const guarded of [false, true]) {
    const apps = { switchyard: switchyardApp(guarded), hono: honoApp(guarded) };
    for (const [name, app] of Object.entries(apps)) {
      const texts = await Promise.all(requests.map(async (request) => (await app(request)).text()));
      checkAnswer(
        name,
        texts,
        requests.map(({ url }) => url.split("/").at(-1)),
      );
    }
    const times = await measureRequests(apps, requests);
    rows.push({
      what: `a request through createHandler${guarded ? " and one middleware" : ""}, against Hono's fetch`,
      value: times.switchyard / times.hono,
      unit: "× the time",
      ...(guarded ? {} : { atMost: 1.1 }),
      detail: showTimes(times),
    });
  }
  return [...rows, await benchQuery(), await benchTinyChunks(), await benchSlashes()];
}

/** A list page whose query passes the same schema in both. Hono hands it text, so its number is a coerced one. */
async function benchQuery(): Promise<Row> {
  const schema = z.object({
    page: z.coerce.number().int().min(1).default(1),
    state: z.enum(["open", "closed"]).default("open"),
    q: z.string().optional(),
  });
  const show = ({ page, state, q }: z.output<typeof schema>): Response => new Response(`${page + 1} ${state} ${q}`);
  const routes = drawRoutes((r) => {
    for (const name of RESOURCES) r.resources(name, () => r.queryParams("index", schema));
  });
  const controller = { index: ({ query }: { query: z.output<typeof schema> }) => show(query) };
  const hono = new Hono();
  for (const { verbs, pattern, defaults } of routes.list) {
    const path = pattern.replace("(.:format)", "");
    if (defaults.action === "index") hono.get(path, sValidator("query", schema), (c) => show(c.req.valid("query")));
    else hono.on([...verbs], path, () => new Response());
  }
  const controllers = Object.fromEntries(RESOURCES.map((name) => [name, controller]));
  const apps = { switchyard: createHandler(routes, { controllers }), hono: hono.fetch };

  const nextId = seededIds();
  const pages = Array.from({ length: 2000 }, () => nextId() + 1);
  const requests = pages.map(
    (page) =>
      new Request(`http://example.com/${RESOURCES[page % RESOURCES.length]}?page=${page}&state=closed&q=red+fox`),
  );
  for (const [name, app] of Object.entries(apps)) {
    const texts = await Promise.all(requests.map(async (request) => (await app(request)).text()));
    checkAnswer(
      name,
      texts,
      pages.map((page) => `${page + 1} closed red fox`),
    );
  }
  const times = await measureRequests(apps, requests);
  const what = "a request with a three-key query schema, against Hono with its validator";
  return { what, value: times.switchyard / times.hono, unit: "× the time", atMost: 1.1, detail: showTimes(times) };
}

/** The search for `_method` must cost about what reading the form does, however the client cuts it up. */
async function benchTinyChunks(): Promise<Row> {
  const form = new TextEncoder().encode(`--b\r\n${"a".repeat(65_000)}`);
  const routes = drawRoutes((r) => r.post("x", { to: async (request) => new Response(await request.arrayBuffer()) }));
  const post = (handler: Fetch) => (): ReturnType<Fetch> => {
    let sent = 0;
    const body = new ReadableStream({
      pull: (controller) => (sent < form.length ? controller.enqueue(form.subarray(sent, ++sent)) : controller.close()),
    });
    const init = {
      method: "POST",
      headers: { "content-type": "multipart/form-data; boundary=b" },
      body,
      duplex: "half",
    };
    return handler(new Request("http://example.com/x", init));
  };
  const apps = { searched: post(createHandler(routes)), read: post(createHandler(routes, { methodOverride: false })) };
  const times = await measureRequests(apps, [new Request("http://example.com/x")], 5);
  const what = "a 64 KiB form that comes a byte at a time, against the same with no search for _method";
  return { what, value: times.searched / times.read, unit: "× the time", atMost: 5, detail: showTimes(times) };
}

/** An adapter splits its prefix off the path before the handler's own limits apply. */
async function benchSlashes(): Promise<Row> {
  const app = new Hono().use("/blog/*", toHonoMiddleware(switchyardApp(false)));
  const { slashes } = await measureRequests(
    { slashes: app.fetch },
    [new Request(`http://example.com/blog/a${"/".repeat(16_000)}`)],
    5,
  );
  return { what: "a path of 16,000 slashes, through Hono", value: slashes / 1e6, unit: " ms", atMost: 25, detail: "" };
}

function switchyardApp(guarded: boolean): Fetch {
  const pass: Middleware = (_, next) => next();
  const routes = drawRoutes((r) => {
    const drawResources = (): void => {
      for (const name of RESOURCES) r.resources(name);
    };
    if (guarded) r.use(pass, drawResources);
    else drawResources();
  });
  const controller = { show: ({ params }: ActionContext) => new Response(String(params.id)) };
  return createHandler(routes, { controllers: Object.fromEntries(RESOURCES.map((name) => [name, controller])) });
}

function honoApp(guarded: boolean): Fetch {
  const app = new Hono();
  if (guarded) app.use((_, next) => next());
  for (const { verbs, pattern } of drawRoutes((r) => r.resources("items")).list) {
    for (const name of RESOURCES) {
      const path = pattern.replace("items", name).replace("(.:format)", "");
      app.on([...verbs], path, (context) => new Response(context.req.param("id")));
    }
  }
  return app.fetch;
}

/** As `measure` does for loops that do not wait: the median nanoseconds a request, over interleaved rounds. */
async function measureRequests<Name extends string>(
  apps: Readonly<Record<Name, Fetch>>,
  requests: readonly Request[],
  rounds = ROUNDS,
): Promise<Record<Name, number>> {
  const timed = Object.entries<Fetch>(apps).map(([name, app]) => ({ name, app, times: [] as number[] }));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (const { app, times } of round % 2 === 0 ? timed : timed.toReversed()) {
      const start = process.hrtime.bigint();
      for (const request of requests) await app(request);
      if (round >= WARM_UP_ROUNDS) times.push(Number(process.hrtime.bigint() - start) / requests.length);
    }
  }
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}
