// Sends 50,000 good and bad requests to a server on loopback. It fails on a wrong answer or on memory that grows.
import { once } from "node:events";
import { Agent, createServer, request as httpRequest, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { type ActionContext, createHandler, drawRoutes, redirect } from "@switchyard/router";
import { toNodeListener } from "@switchyard/router/node";

const ROUNDS = 10;
const REQUESTS_A_ROUND = 5000;
const CONNECTIONS = 16;
/** The first rounds fill the bounded caches and the compiler's. */
const WARM_ROUNDS = 2;
/** Over the other rounds, this is some 50 bytes a request. */
const MOST_GROWTH = 2 * 2 ** 20;

const { gc } = globalThis;
if (!gc) throw new Error("Run this with node --expose-gc, as `npm run load` does.");

class Posts {
  index = ({ query }: ActionContext) => Response.json(query);
  show = ({ params, routes }: ActionContext) => new Response(routes.path("post", { id: params.id }));
  update = async ({ request }: ActionContext) => new Response(`${request.method} ${await request.text()}`);
}

const engine = drawRoutes((r) => r.resources("posts", { only: "show" }));
const routes = drawRoutes((r) => {
  r.resources("posts", { only: ["index", "show", "update"] });
  r.get("articles/:id", { to: redirect("/posts/%{id}") });
  r.get("broken", { to: () => Promise.reject(new Error("planned")) });
  r.get("endless", {
    to: () => new Response(new ReadableStream({ pull: (body) => body.enqueue(new Uint8Array(999)) })),
  });
  r.mount(engine, { at: "/tenants/:tenant" });
});

interface Exchange {
  readonly method?: string;
  readonly path: string;
  readonly form?: string;
  /** The status, and the location or the body where that is fixed. */
  readonly expected: readonly [status: number, content?: string];
  readonly hangsUp?: boolean;
}

/** Each request has a number of its own, so that a cache with no bound grows and a crossed answer shows. */
const KINDS: readonly ((n: number) => Exchange)[] = [
  (n) => ({ path: `/posts/${n}`, expected: [200, `/posts/${n}`] }),
  (n) => ({ path: `/posts?k${n}[a][]=${n}`, expected: [200, `{"k${n}":{"a":["${n}"]}}`] }),
  (n) => ({ method: "HEAD", path: `/posts/${n}`, expected: [200, ""] }),
  (n) => ({ method: "POST", path: "/posts/1", form: `_method=put&${n}`, expected: [200, `PUT _method=put&${n}`] }),
  (n) => ({ path: `/tenants/t${n}/posts/${n}`, expected: [200, `/tenants/t${n}/posts/${n}`] }),
  (n) => ({ path: `/articles/${n}`, expected: [301, `${origin}/posts/${n}`] }),
  (n) => ({ path: `/nowhere/${n}`, expected: [404] }),
  (n) => ({ method: "DELETE", path: `/posts/${n}`, expected: [405] }),
  (n) => ({ method: "POST", path: `/posts/${n}`, form: "a".repeat(100_000), expected: [405] }),
  (n) => ({ path: `/posts/${n}%FF`, expected: [400] }),
  (n) => ({ path: `/posts?a${"[b]".repeat(70)}=${n}`, expected: [400] }),
  (n) => ({ path: `/posts/${"9".repeat(17_000)}${n}`, expected: [414] }),
  (n) => ({ path: `/broken?${n}`, expected: [500, "Internal Server Error"] }),
  (n) => ({ path: `/endless?${n}`, expected: [200], hangsUp: true }),
];

const handler = createHandler(routes, { controllers: { posts: Posts }, onError() {} });
const server = createServer({ maxHeaderSize: 32_768 }, toNodeListener(handler)).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

async function isAnsweredRightly({ method, path, form, expected, hangsUp }: Exchange): Promise<boolean> {
  const headers = form ? { "content-type": "application/x-www-form-urlencoded" } : {};
  const request = httpRequest(origin, { method, path, headers, agent, timeout: 30_000 });
  request.on("timeout", () => request.destroy());
  const [response] = (await once(request.end(form), "response")) as [IncomingMessage];
  if (hangsUp) response.destroy();
  const body = hangsUp ? "" : await text(response);
  const [status, content] = expected;
  return response.statusCode === status && (content === undefined || content === (response.headers.location ?? body));
}

let sent = 0;
let wrong = 0;
async function sendUntil(total: number): Promise<void> {
  while (sent < total) {
    const exchange = KINDS[sent % KINDS.length]?.(sent++);
    if (exchange && (await isAnsweredRightly(exchange).catch(() => false))) continue;
    if (++wrong <= 10) console.error(`Wrong answer to ${exchange?.method ?? "GET"} ${exchange?.path.slice(0, 80)}`);
  }
}

async function memoryInUse(collect: () => void): Promise<number> {
  // Requests are freed in steps, by finalizers that run between collections.
  for (let step = 0; step < 3; step++) await setTimeout(50).then(() => collect());
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MiB`;
const readings: number[] = [];
for (let round = 1; round <= ROUNDS; round++) {
  await Promise.all(Array.from({ length: CONNECTIONS }, () => sendUntil(round * REQUESTS_A_ROUND)));
  readings.push(await memoryInUse(gc));
  console.log(`${sent} requests, ${wrong} wrong, ${megabytes(readings.at(-1) ?? 0)} in use`);
}
agent.destroy();
server.close();

const growth = (readings.at(-1) ?? 0) - (readings[WARM_ROUNDS - 1] ?? 0);
console.log(`Once warm, memory changed by ${megabytes(growth)}. It may grow by ${megabytes(MOST_GROWTH)}.`);
if (wrong > 0 || growth > MOST_GROWTH) process.exitCode = 1;
