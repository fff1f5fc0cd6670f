import { describe, expect, test } from "vitest";
import { z } from "zod";
import { diff, fixture, jsonOf, report } from "../../../test/diff.ts";
import routes from "../../../test/routes-0.3.0.ts";
import { type Block, drawRoutes, redirect } from "../../index.ts";
import { readTable } from "./read-routes.ts";

describe.each(["0.1.0", "0.2.0"])("the JSON of %s", (release) => {
  const forum = drawRoutes((r) => r.resources("topics", { only: "show" }));
  const draw =
    (id: RegExp): Block =>
    (r) => {
      r.resources("books", { only: ["new", "show"], constraints: { id } });
      r.get("faq", { to: "pages#faq", constraints: { subdomain: "help" }, defaults: { page: 1 } });
      r.match("old/*path", { to: redirect("/books"), via: ["get", "post"] });
      r.mount(() => new Response("jobs"), { at: "/jobs" });
      r.mount(forum, { at: "/forum", as: "forum" });
    };

  test("is compared with today's table", () => {
    expect(report(fixture(`routes-${release}.json`), draw(/\w+/))).toMatchObject({
      count: 0,
      notes: [expect.stringContaining("An older release wrote A."), expect.stringContaining("no name")],
    });
    expect(diff(fixture(`routes-${release}.json`), draw(/\d+/))).toHaveLength(1);
  });
});

test.each([
  ["{", "a.json is not what"],
  ['{"name":"app"}', 'it has no "routes"'],
  ['{"version":1,"settings":1,"routes":[]}', 'it has no valid "settings"'],
  ['{"version":2,"routes":[]}', "its version is 2"],
  ['{"version":1,"routes":[{"name":null}]}', 'its route 1 has no valid "verbs"'],
])("%s is refused", (json, message) => {
  expect(() => readTable(json, "a.json")).toThrow(message);
});

describe("the JSON of 0.3.0", () => {
  const stored = fixture("routes-0.3.0.json");

  test("is compared with today's table, in what it shows", () => {
    const notes = [
      expect.stringMatching(/loaders and settings.*\nAn older release/),
      expect.stringContaining("no name"),
    ];
    expect(report(stored, routes)).toMatchObject({ count: 0, notes });
    expect(report(routes, stored)).toMatchObject({ count: 0, notes });
    expect(diff(stored.replace('"tags"', '"sort"'), routes).join()).toContain("query keys: page, sort → page, tags");
    expect(diff(stored.replace('"auth"', '"staff"'), routes).join()).toContain("no name, staff → csrf(), auth");
  });

  test("is all in today's, but for its password and the names of the router's own middleware", () => {
    const expected = JSON.parse(stored.replace(/guest|made-up/g, "***"), (key, value) =>
      key === "source" ? undefined : value,
    );
    const today = jsonOf(routes).replaceAll("csrf()", "anonymous()").replaceAll("signer.verify", "verify");
    expect(JSON.parse(today)).toMatchObject(expected);
  });
});

test("the JSON holds no secret", () => {
  const defaultUrlOptions = { host: "kim:sesame@example.com", user: "kim", password: "sesame", key: "sesame" };
  const json = jsonOf(
    drawRoutes({ defaultUrlOptions }, (r) => {
      r.get("hook", { to: "hooks#show", defaults: { apiKey: "sesame" } });
      r.queryParams("hook", z.object({ token: z.literal("sesame"), to: z.url().default("https://kim:sesame@a.com") }));
      r.get("a", { to: redirect("https://kim:sesame@example.com/?access_token=sesame&page=2") });
      r.get("b", { to: redirect({ path: "/", params: { secret: "sesame" } }) });
    }),
  );
  expect(json).not.toContain("sesame");
  expect(json).toContain("access_token=***&page=2");
});
