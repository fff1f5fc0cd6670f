import { describe, expect, test } from "vitest";
import { expressVersions, listen } from "../../test/hosts.ts";
import { toExpressRouter } from "../express.ts";
import { createHandler, csrf, drawRoutes } from "../index.ts";

const routes = drawRoutes((r) => r.use("csrf", () => r.match("posts", { to: "posts#any", via: "all" })));
const middleware = { csrf: csrf({ trustedOrigins: ["https://admin.example.com", "capacitor://localhost"] }) };
const controllers = { posts: { any: () => new Response("done") } };
const OTHER = { "sec-fetch-site": "cross-site", origin: "https://other.example" };

const CASES = [
  ["POST", {}, 200],
  ["POST", { "sec-fetch-site": "same-origin", origin: "https://public.example" }, 200],
  ["POST", { "sec-fetch-site": "none" }, 200],
  ["POST", { "sec-fetch-site": "same-site", origin: "https://admin.example.com" }, 200],
  ["POST", { "sec-fetch-site": "cross-site", origin: "capacitor://localhost" }, 200],
  ["POST", { origin: "http://HOST" }, 200],
  ["POST", { origin: "https://HOST" }, 200],
  ["POST", { origin: "https://admin.example.com" }, 200],
  ["GET", OTHER, 200],
  ["HEAD", OTHER, 200],
  ["OPTIONS", OTHER, 200],
  ["POST", OTHER, 403],
  ["DELETE", OTHER, 403],
  ["POST", { ...OTHER, "x-http-method-override": "PATCH" }, 403],
  ["POST", { "sec-fetch-site": "same-site", origin: "https://blog.example.com" }, 403],
  ["POST", { "sec-fetch-site": "cross-site", origin: "http://HOST" }, 403],
  ["POST", { "sec-fetch-site": "cross-site" }, 403],
  ["POST", { origin: "null" }, 403],
  ["POST", { origin: "http://HOST.other.example" }, 403],
  ["POST", { origin: "http://admin.example.com" }, 403],
];

function requestTo(base, method, given) {
  const headers = Object.entries(given).map(([name, value]) => [name, value.replace("HOST", new URL(base).host)]);
  return new Request(`${base}/posts`, { method, headers });
}

test.each(CASES)("%s with %j gets %i", async (method, headers, status) => {
  const handler = createHandler(routes, { controllers, middleware });
  expect((await handler(requestTo("http://example.com", method, headers))).status).toBe(status);
});

test("a page on http is not the https site's own, and neither is one on another port", async () => {
  const handler = createHandler(routes, { controllers, middleware });
  for (const origin of ["http://example.com", "https://example.com:8443"]) {
    expect((await handler(requestTo("https://example.com", "POST", { origin }))).status).toBe(403);
  }
});

test("the app may word the refusal", async () => {
  const onClientError = ({ code, details, statusCode }) => Response.json({ code, details }, { status: statusCode });
  const handler = createHandler(routes, { controllers, middleware, onClientError });
  const response = await handler(requestTo("http://example.com", "POST", OTHER));
  expect(response.status).toBe(403);
  expect(await response.json()).toEqual({ code: "cross_origin", details: { origin: OTHER.origin } });
});

test.each(["example.com", "https://example.com/", "https://*.example.com", "https://example.com:443", "null", 1])(
  "the trusted origin %j, which no header could equal, is refused",
  (origin) => expect(() => csrf({ trustedOrigins: [origin] })).toThrow(/"trustedOrigins" of csrf\(\) must be/),
);

test("csrf itself, with no call, lets nothing through", async () => {
  const errors = [];
  const handler = createHandler(routes, {
    controllers,
    middleware: { csrf },
    onError: (e) => void errors.push(e.code),
  });
  expect((await handler(requestTo("http://example.com", "POST", OTHER))).status).toBe(500);
  expect(errors).toEqual(["invalid_option"]);
  expect(() => csrf({}, () => {})).toThrow("write csrf(), not csrf");
});

describe.each(Object.entries(expressVersions))("%s", (_, express) => {
  const router = () => toExpressRouter(routes, { controllers: { posts: { any: (_, res) => res.end() } }, middleware });

  test("toExpressRouter gives the same answers", async () => {
    const base = await listen(express().use(router()));
    for (const [method, headers, status] of CASES) {
      expect((await fetch(requestTo(base, method, headers))).status, JSON.stringify(headers)).toBe(status);
    }
  });

  test("the host is the one that a trusted proxy names", async () => {
    const headers = { origin: "https://public.example", "x-forwarded-host": "public.example" };
    for (const trusts of [true, false]) {
      const base = await listen(express().set("trust proxy", trusts).use(router()));
      expect((await fetch(requestTo(base, "POST", headers))).status).toBe(trusts ? 200 : 403);
    }
  });
});

test("options that are an instance of a class are called so", () => {
  expect(() => csrf(new Map())).toThrow("must be a plain object, not an instance of a class.");
});
