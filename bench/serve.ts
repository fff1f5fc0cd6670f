import { createHandler, drawRoutes } from "@switchyard/router";
import { toHonoMiddleware } from "@switchyard/router/hono";
import { Hono } from "hono";
import { median, type Row, showTimes } from "./measure.ts";

type Fetch = (request: Request) => Response | Promise<Response>;

const WARM_UP_ROUNDS = 5;
const ROUNDS = 5;

/** Requests that are made to be slow to serve. `http/` measures the usual ones. */
export async function benchServe(): Promise<Row[]> {
  return [await benchTinyChunks(), await benchSlashes()];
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
  const times = await measureRequests(apps, [new Request("http://example.com/x")]);
  const what = "a 64 KiB form that comes a byte at a time, against the same with no search for _method";
  return { what, value: times.searched / times.read, unit: "× the time", atMost: 5, detail: showTimes(times) };
}

/** An adapter splits its prefix off the path before the handler's own limits apply. */
async function benchSlashes(): Promise<Row> {
  const handler = createHandler(
    drawRoutes((r) => r.resources("posts")),
    { controllers: {} },
  );
  const app = new Hono().use("/blog/*", toHonoMiddleware(handler));
  const { slashes } = await measureRequests({ slashes: app.fetch }, [
    new Request(`http://example.com/blog/a${"/".repeat(16_000)}`),
  ]);
  return { what: "a path of 16,000 slashes, through Hono", value: slashes / 1e6, unit: " ms", atMost: 25, detail: "" };
}

/** As `measure` does for loops that do not wait: the median nanoseconds a request, over interleaved rounds. */
export async function measureRequests<Name extends string>(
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
