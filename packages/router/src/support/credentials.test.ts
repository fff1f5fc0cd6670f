import { describe, expect, test } from "vitest";
import { generatedHelpers } from "../../test/evaluate-module.ts";
import { drawRoutes, redirect, redirectToRoute } from "../index.ts";
import { writeJavaScriptModule, writeModule } from "../tools/codegen/write-module.ts";
import { formatJson } from "../tools/inspect/format-json.ts";
import { listRoutes } from "../tools/inspect/list-routes.ts";
import { toRow } from "../tools/inspect/rows.ts";
import { maskCredentials } from "./credentials.ts";

const SECRETS = /kim|hunter/;
const page = (r, options) => r.get("page", { to: "pages#show", as: "page", ...options });
const withPage = (options) => drawRoutes((r) => page(r, options));
const mounting = (inner, options) => drawRoutes((r) => r.mount(inner, { at: "in", as: "in", ...options }));
const localized = (r, block) => r.localized({ en: {}, de: {} }, block);

/** All that is written about a table, or the error that refuses it. */
function publishedBy(draw) {
  try {
    const routes = draw();
    const list = listRoutes(routes.list);
    const { code, declarations } = writeJavaScriptModule(routes, "switchyard");
    return [writeModule(routes, "switchyard"), code, declarations, formatJson(list, String), list.map(toRow)];
  } catch (error) {
    // Any other error would be this test's mistake.
    if (!/\*\*\*|cannot have a param here/.test(error.message)) throw error;
    return [error.message, error.details];
  }
}

const expectNoSecret = (draw) => expect(JSON.stringify(publishedBy(draw))).not.toMatch(SECRETS);

describe.each([
  "https://kim:hunter2@example.com",
  "kim:hunter2@example.com",
  "kim:2hunter@example.com",
  "//kim@example.com",
  "https://kim:a/b@hunter#2@example.com:8443",
])("the host %s", (host) => {
  test.each(
    Object.entries({
      defaultUrlOptions: () => drawRoutes({ defaultUrlOptions: { host } }, page),
      "a default domain": () => drawRoutes({ defaultUrlOptions: { host: "a.test", domain: host } }, page),
      "with()": () => withPage().with({ host }),
      "a route's option": () => withPage({ host }),
      "a route's defaults": () => withPage({ defaults: { host } }),
      "a constraint": () => withPage({ constraints: { host } }),
      "a hostname constraint": () => withPage({ constraints: { hostname: host } }),
      "a list of constraints": () => withPage({ constraints: { host: ["a.test", host] } }),
      "a host pattern": () => withPage({ constraints: { host: host.replace("example", ":tenant.example") } }),
      "a localized route": () => drawRoutes((r) => localized(r, () => page(r, { defaults: { host } }))),
      "a localized constraint": () => drawRoutes((r) => localized(r, () => page(r, { constraints: { host } }))),
      "a mount": () => mounting(withPage(), { defaults: { host } }),
      "a mounted route": () => mounting(withPage({ defaults: { host } })),
      "a mounted set": () => mounting(drawRoutes({ defaultUrlOptions: { host } }, page)),
      resolve: () => drawRoutes((r) => r.resolve("Site", { host }, ["page"])),
      "a redirect": () => withPage({ to: redirect({ host }) }),
      redirectToRoute: () => withPage({ to: redirectToRoute("page", { host }) }),
    }),
  )("is not published from %s", (_, draw) => expectNoSecret(draw));

  test("is refused alike by a helper and a generated one, and neither quotes it", () => {
    const routes = drawRoutes({ defaultUrlOptions: { host } }, page);
    for (const { pageUrl, pagePath } of [routes.helpers, generatedHelpers(routes)]) {
      expect(pagePath()).toBe("/page");
      expect(pageUrl).toThrow(/^A URL cannot take "\*{3}@example\.com[:\d]*" for "host"/);
    }
  });
});

const url = "https://kim:hunter2@example.com/feed";

test.each(
  Object.entries({
    "a URL object": () => drawRoutes({ defaultUrlOptions: { host: new URL(url) } }, page),
    "a RegExp for the host": () => withPage({ constraints: { host: /kim:hunter2@example\.com/ } }),
    "a default query": () => drawRoutes({ defaultUrlOptions: { params: { feeds: [{ url }] } } }, page),
    "a segment's default": () => drawRoutes((r) => r.get("go(/*url)", { to: "a#b", as: "go", defaults: { url } })),
    "an action's default": () => withPage({ defaults: { feeds: [url] } }),
    "a route's user and password": () => withPage({ defaults: { user: "kim", password: "hunter2" } }),
    "a redirect's URL": () => withPage({ to: redirect(url) }),
    "a redirect's options": () => withPage({ to: redirect({ host: "a.test", user: "kim", password: "hunter2" }) }),
    "a URL given as an endpoint": () => withPage({ to: url }),
  }),
)("credentials are not published from %s", (_, draw) => expectNoSecret(draw));

test.each(["kim@example.com", "mailto:kim@example.com", "https://example.com/@kim", "https://a.test?to=kim@b.test"])(
  "%s has no credentials",
  (text) => expect(maskCredentials(text)).toBe(text),
);
