import { expect, test, vi } from "vitest";
import { serve, statusOf, textOf } from "../../test/serve.ts";
import { drawRoutes } from "../index.ts";
import { routesPage } from "./routes-page.ts";

const endpoint = vi.fn();
const engine = drawRoutes((r) => r.resources("jobs", { only: "show" }));
const send = serve(
  (r) => {
    r.resources("posts", { only: ["show", "update"] });
    r.get("api", { to: endpoint, constraints: { subdomain: "api" } });
    r.get("odd/:id", { to: "odd#show", id: /<script>/, defaults: { note: '"><img src=x>' } });
    r.mount(engine, { at: "/queue" });
    r.mount(routesPage, { at: "/routes" });
  },
  {},
  { defaultUrlOptions: { scriptName: "/app" } },
);

const withoutTags = (markup) =>
  markup
    .replace(/<[^>]*>/g, " ")
    .replace(/&(quot|lt|gt);/g, (_, name) => ({ quot: '"', lt: "<", gt: ">" })[name])
    .replace(/ +/g, " ")
    .trim();
const pageFor = (query) => textOf(send(`GET /app/routes?${new URLSearchParams(query)}`));

test("lists each route with its helper and source, and a mounted set's under its path", async () => {
  const text = withoutTags(await pageFor({}));
  expect(text).toMatch(/postPath GET \/posts\/:id \(\.:format\) posts#show routes-page.test.ts:\d+/);
  expect(text).toContain("jobPath GET /queue/jobs/:id");
});

test.each([
  ["/posts/1", 'GET, HEAD posts#show { id: "1" } PUT posts#update { id: "1" } PATCH posts#update { id: "1" }'],
  ["patch posts/1.json", 'PATCH posts#update { id: "1", format: "json" }'],
  ["GET /app/queue/jobs/2", 'GET jobs#show { id: "2" }'],
  ["GET http://api.example.com/api", expect.stringMatching(/^GET app/)],
  ["/api", 'No route matches "/api".'],
  ["CONNECT /posts/1", 'No route matches "CONNECT /posts/1".'],
  ["/posts/%FF", 'The escapes "%FF" are not UTF-8.'],
  ["http://", '"http://" is neither a path nor a URL.'],
  [" ", ""],
])("tries %s, and runs nothing", async (path, expected) => {
  expect(withoutTags(await pageFor({ path, only: "trial" }))).toEqual(expected);
  expect(endpoint).not.toHaveBeenCalled();
});

test.each(['"><img src=x>', "/posts/<img src=x>"])("the table's text and %s stay text", async (path) => {
  const page = await pageFor({ path });
  expect(page).not.toMatch(/<img|<script>/);
  expect(withoutTags(page)).toContain("<img src=x>");
});

test("loads nothing from elsewhere", async () => {
  const response = await send("GET /routes");
  expect(response.headers.get("content-security-policy")).toMatch(/^default-src 'none'/);
  expect(await response.text()).not.toMatch(/https?:|<link|@import|url\(/);
});

test("answers only a GET of its own path, and only where it is mounted", async () => {
  expect([await statusOf(send("GET /routes/more")), await statusOf(send("POST /routes"))]).toEqual([404, 405]);
  expect(await statusOf(serve((r) => r.resources("posts"))("GET /routes"))).toBe(404);
  expect(() => routesPage(engine)).toThrow(/mounted, not called/);
});
