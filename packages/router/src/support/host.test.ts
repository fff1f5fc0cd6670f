import { expect, test } from "vitest";
import { jsonOf, serve, statusOf } from "../../test/serve.ts";
import { normalizeHost, splitHost } from "./host.ts";

test.each(["acme.example.com..", "acme..example.com", ".example.com", "."])("%s has an empty label", (name) => {
  expect([splitHost(name), normalizeHost(name)]).toEqual([undefined, undefined]);
});

test("one last dot is no empty label", () => {
  expect(splitHost("acme.example.com.")).toEqual(["acme", "example.com"]);
  expect(normalizeHost("Acme.example.com.")).toBe("acme.example.com.");
});

const to = (_, { params, routes }) =>
  Response.json([
    params.tenant,
    routes.url("home"),
    routes.url("home", { tenant: "b" }),
    routes.url("home", { subdomain: false }),
  ]);
const draw = (r) => r.get("home", { to, constraints: { subdomain: ":tenant" } });

test.each([
  ["localhost:3000", {}],
  ["localhost:3000", { host: "localhost:3000" }],
  ["myapp.localhost:3000", {}],
  ["myapp.localhost:3000", { host: "http://myapp.localhost:3000" }],
])("acme.%s is a tenant, under %o", async (site, defaultUrlOptions) => {
  const send = serve(draw, {}, { defaultUrlOptions });
  const urls = ["acme.", "b.", ""].map((subdomain) => `http://${subdomain}${site}/home`);
  expect(await jsonOf(send(`GET ${urls[0]}`))).toEqual(["acme", ...urls]);
});

test.each([{ host: "myapp.localhost:3000" }, { tldLength: 1 }])(
  "under %o, myapp.localhost is no tenant",
  async (defaultUrlOptions) => {
    expect(await statusOf(serve(draw, {}, { defaultUrlOptions })("GET http://myapp.localhost:3000/home"))).toBe(404);
  },
);

test("only a last label is localhost", () => {
  expect(splitHost("acme.localhost.com")).toEqual(["acme", "localhost.com"]);
  expect(splitHost("localhost")).toEqual(["", "localhost"]);
});
