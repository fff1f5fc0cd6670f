import { expect, test } from "vitest";
import * as z from "zod/mini";
import { drawRoutes, redirect } from "../../index.ts";
import { toRow } from "./rows.ts";

test("each kind of endpoint and constraint has its text", () => {
  class Metrics {
    fetch = () => new Response();
  }
  const isBeta = () => true;
  const { list } = drawRoutes((r) => {
    r.get("a/:id", { to: "a#show", constraints: { id: z.uuid() }, defaults: { format: "json" } });
    r.get(":controller/:action");
    r.get("b", { to: redirect("/a/1", { status: 302 }), constraints: isBeta });
    r.get("c", { to: redirect({ subdomain: "docs" }) });
    r.get("d", { to: redirect(() => "/"), constraints: () => true });
    r.get("e", { to: () => new Response() });
    r.mount(new Metrics(), { at: "/f" });
    r.mount(
      drawRoutes(() => {}),
      { at: "/g" },
    );
  });
  expect(list.map(toRow).map(({ endpoint, constraints }) => `${endpoint} ${constraints}`.trim())).toEqual([
    'a#show { id: a zod schema, format: "json" }',
    ":controller#:action",
    "redirect(302, /a/1) { if: isBeta() }",
    'redirect(301, { subdomain: "docs" })',
    "redirect(301) { if: a function }",
    "app",
    "app(Metrics)",
    "app(routes)",
  ]);
});
