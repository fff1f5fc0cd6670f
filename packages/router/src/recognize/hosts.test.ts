import { describe, expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { createHandler, drawRoutes } from "../index.ts";

const to = "a#b";
const under = (constraints) => drawRoutes((r) => r.constraints(constraints, () => r.get("x", { to })));
const paramsAt = (routes, host) => routes.recognize("GET", `http://${host}/x`)?.params;

test.each([
  [{ hostname: "a.example" }, "a.example", "b.example"],
  [{ hostname: /^a\./ }, "a.example", "b.example"],
  [{ host: "A.Example" }, "a.EXAMPLE.", "a.example.org"],
  [{ host: "a.example." }, "a.example", "b.example"],
  [{ host: ["bücher.example"] }, "xn--bcher-kva.example", "bucher.example"],
  [{ host: "[::1]" }, "[::1]:3000", "[::2]"],
  [{ subdomain: "WWW" }, "www.example.com.", "example.com."],
  [{ subdomain: "bücher.1" }, "BÜCHER.1.example.com", "1.example.com"],
  [{ subdomain: "" }, "example.com", "www.example.com"],
  [{ domain: "Example.com" }, "www.example.com.", "example.org"],
])("%o takes %s and not %s", (constraints, taken, refused) => {
  expect(paramsAt(under(constraints), taken)).toBeDefined();
  expect(paramsAt(under(constraints), refused)).toBeUndefined();
});

describe.each(["acme.example.com..", "acme..example.com", ".example.com"])("the host %s", (host) => {
  test.each([{ subdomain: ":tenant" }, { host: ":tenant.example.com" }, { subdomain: "" }, { host: /example/ }])(
    "does not meet %o",
    (constraints) => expect(paramsAt(under(constraints), host)).toBeUndefined(),
  );

  test("gets a 400 that names it", async () => {
    const response = await createHandler(under({}))(new Request(`http://${host}/x`));
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(host)]);
  });
});

test("hostname is host, unless it names a segment", () => {
  const routes = drawRoutes((r) => {
    r.constraints({ host: "a.example" }, () => r.get("x", { to, constraints: { hostname: "b.example" } }));
    r.get("servers/:hostname", { to, hostname: /[^/]+/ });
  });
  expect(routes.list[0]).toMatchObject({ constraints: { host: "b.example" }, defaults: { host: "b.example" } });
  expect(routes.recognize("GET", "/servers/a.b").params.hostname).toBe("a.b");
});

test.each(["scheme", "origin", "path", "server_name", "headers", "method", "referrer", "xhr"])(
  "a constraint on the request's %s is refused rather than ignored",
  (key) => {
    expect(refusalOf(() => under({ [key]: "a" })).message).toContain("Use a function");
  },
);

test("such a name still constrains a segment", () => {
  const routes = drawRoutes((r) =>
    r.constraints({ method: /card/ }, () => {
      r.get("pay", { to });
      r.get("pay/:method", { to });
    }),
  );
  expect(["/pay", "/pay/card", "/pay/cash"].map((path) => Boolean(routes.recognize("GET", path)))).toEqual([
    true,
    true,
    false,
  ]);
});

describe("tenants", () => {
  test.each([
    [{ subdomain: ":tenant" }, "Acme.example.com.:3000", { tenant: "acme" }],
    [{ subdomain: ":tenant" }, "example.com", undefined],
    [{ subdomain: ":tenant" }, "a.b.example.com", undefined],
    [{ subdomain: ":tenant" }, "127.0.0.1", undefined],
    [{ subdomain: ":tenant.:region" }, "a.eu.example.com", { tenant: "a", region: "eu" }],
    [{ host: ":tenant.Example.com" }, "acme.example.com", { tenant: "acme" }],
    [{ host: ":tenant.example.com" }, "acme.example.org", undefined],
    [{ hostname: ":tenant.localhost" }, "acme.localhost", { tenant: "acme" }],
    [{ subdomain: ":tenant", tenant: /(?!www).+/ }, "acme.example.com", { tenant: "acme" }],
    [{ subdomain: ":tenant", tenant: /(?!www).+/ }, "www.example.com", undefined],
  ])("%o on %s gives %j", (constraints, host, params) => {
    expect(paramsAt(under(constraints), host)).toEqual(params && { controller: "a", action: "b", ...params });
  });

  test("a constraint function sees the tenant, and an inner scope may fix the subdomain", () => {
    const routes = drawRoutes((r) =>
      r.constraints({ subdomain: ":tenant" }, () => {
        r.get("x", { to, constraints: { subdomain: "www" } });
        r.get("x", { to, constraints: (_request, { tenant }) => tenant === "acme" });
      }),
    );
    expect(routes.list.map(({ hostPattern }) => hostPattern?.labels)).toEqual([undefined, [":tenant"]]);
    expect(paramsAt(routes, "acme.example.com").tenant).toBe("acme");
    expect(paramsAt(routes, "other.example.com")).toBeUndefined();
  });

  test.each([
    { subdomain: "app-:tenant" },
    { host: ":tenant.localhost:3000" },
    { domain: ":tenant.com" },
    { subdomain: [":tenant", "www"] },
    { subdomain: ":a", host: ":b.example.com" },
    { subdomain: ":action" },
    { subdomain: ":subdomain" },
    { subdomain: ":a.:a" },
  ])("%j is refused", (constraints) => {
    expect(refusalOf(() => under(constraints)).code).toBe("invalid_option");
  });
});
