import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FORM } from "../serve.ts";
import { createApp, editNode, endpointsOf, FETCH_STYLE, runs, tourOf, tours, visitOf } from "../tables/index.ts";
import { inProcess, servers } from "../tables/servers.ts";

const AS_FORM = { method: "POST", headers: { "content-type": FORM }, body: "title=x" };

function expectServed({ status, body }, { endpoint, params, query, records, url }) {
  const { id, controller, action, node } = endpoint;
  expect(status, `${url} ${body}`).toBe(node.kind === "redirect" ? 301 : 200);
  if (node.kind === "redirect") return;
  const { url: _, ...echo } = JSON.parse(body);
  expect(echo).toEqual({ id, params: { controller, action, ...params }, query: query.parsed, records });
}

const withPair = (pair) => (url, verb) => [`${url}${url.includes("?") ? "&" : "?"}${pair}`, verb];

/** Each turns a good URL and verb into a request that some step of the pipeline may refuse. */
const FAULTS = [
  withPair("a=%FF"),
  withPair("a=1&a[b]=2"),
  withPair("page=x"),
  withPair("_signature=x"),
  (url) => [url, "OPTIONS"],
  (url, verb) => [url.replace(/\?|$/, "0$&"), verb],
];

const anywhere = tours(8, () => true);

/** Few tables have a signed function route that takes a POST, so these are made to. */
const signedPosts = tours(1, ({ node }) => node.kind === "function").map(
  ({ spec, visits: [{ endpoint, choices }] }) => {
    const { nodes } = editNode(spec, endpoint.node.name, { verb: "POST" });
    const signed = { ...spec, nodes: [{ kind: "signed", name: "all", children: nodes }] };
    const posts = endpointsOf(signed).filter(({ verb }) => verb === "POST");
    return tourOf(
      signed,
      posts.map((post) => visitOf(signed, post, choices)),
    );
  },
);

describe.each(Object.entries(servers))("law 7, one answer: %s", (server, { style, start }) => {
  const share = server === "createHandler" ? 1 / 2 : 1 / 20;

  test("gives a request the same status, params, query and records as every other host", async () => {
    const serve = await start();
    const property = fc.asyncProperty(anywhere, async ({ spec, visits }) => {
      const app = createApp(spec, style);
      const send = serve(app);
      for (const visit of visits) {
        expectServed(await send(await app.urlFor(visit), { method: visit.endpoint.verb }), visit);
      }
    });
    await fc.assert(property, runs(share));
  });

  test.runIf(server !== "createHandler")("refuses a request as the handler does in process", async () => {
    const serve = await start();
    const fault = fc.constantFrom(...FAULTS);
    const property = fc.asyncProperty(anywhere, fault, async ({ spec, visits }, spoil) => {
      const app = createApp(spec, style);
      const [send, sendInProcess] = [serve(app), inProcess(createApp(spec, FETCH_STYLE))];
      for (const visit of visits) {
        const [url, method] = spoil(await app.urlFor(visit), visit.endpoint.verb);
        expect((await send(url, { method })).status, url).toBe((await sendInProcess(url, { method })).status);
      }
    });
    await fc.assert(property, runs(share / 2));
  });

  test("leaves out of a form's query what was not signed", async () => {
    const serve = await start();
    const property = fc.asyncProperty(signedPosts, async ({ spec, visits }) => {
      const app = createApp(spec, style);
      const send = serve(app);
      for (const visit of visits) {
        expectServed(await send(`${await app.urlFor(visit)}&admin=1`, AS_FORM), visit);
      }
    });
    await fc.assert(property, runs(1 / 40));
  });
});
