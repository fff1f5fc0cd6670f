import "../../vitest.ts";
import { describe, expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import { assertRouting } from "../../testing.ts";

describe.each([
  [{ subdomain: ":tenant" }, {}],
  [{ subdomain: ":tenant" }, { host: "example.com" }],
  [{ subdomain: ":tenant" }, { host: "example.co.uk", tldLength: 2, protocol: "https", scriptName: "/app" }],
  [{ host: ":tenant.example.com" }, {}],
])("under %o, with the defaults %o", (constraints, defaultUrlOptions) => {
  const routes = drawRoutes({ defaultUrlOptions }, (r) => {
    r.get("about", { to: "pages#about" });
    r.constraints(constraints, () => r.resources("users", { except: "update" }));
  });
  const acme = routes.with({ tenant: "acme" });
  const prefix = defaultUrlOptions.scriptName ?? "";

  test("a lone path takes the set's tenant", () => {
    expect(acme).toRoute("DELETE /users/1", "users#destroy", { id: "1", tenant: "acme" });
    expect(acme).toRoute("/about", "pages#about");
    expect(acme).not.toRoute("PATCH /users/1");
    assertRouting(acme, `${prefix}/users/1`, { controller: "users", action: "show", id: "1", tenant: "acme" });
  });

  test("with no tenant, a route that lacks only its host fails the test either way", () => {
    const reason = /DELETE .*\/users\/1 says nothing of its host.*users#destroy.*routes.with/;
    expect(() => expect(routes).not.toRoute(`DELETE ${prefix}/users/1`)).toThrow(reason);
    expect(() => expect(routes).toRoute("DELETE /users/1")).toThrow(reason);
    expect(routes).not.toRoute("PATCH /users/1");
    expect(routes).not.toRoute("DELETE http://example.com/users/1");
  });
});

test("a lone path takes the set's host", () => {
  const routes = drawRoutes((r) => r.get("keys", { to: "keys#index", constraints: { subdomain: "api" } }));
  expect(routes.with({ host: "api.example.com" })).toRoute("/keys");
  expect(routes.with({ host: "example.com", subdomain: "api" })).toRoute("/keys");
  expect(routes.with({ host: "example.com" })).not.toRoute("/keys");
  expect(() => expect(routes).not.toRoute("/keys")).toThrow("Give a full URL.");
});
