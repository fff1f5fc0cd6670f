import { describe, expect, test } from "vitest";
import { generatedHelpers } from "../../test/evaluate-module.ts";
import { jsonOf, statusOf } from "../../test/serve.ts";
import { createHandler, drawRoutes } from "../index.ts";
import { createSigner } from "../signed.ts";
import { assertGenerates, assertRecognizes } from "../testing.ts";
import { showMiss } from "../tools/inspect/nearest-routes.ts";

const UK = { host: "example.co.uk", tldLength: 2 };
const LOCALES = { en: {}, de: { topics: "themen" } };

const topics = (r) => r.resources("topics", { only: "index" });
const underTenant = (r) => r.constraints({ subdomain: ":tenant" }, () => topics(r));
const localized = (r) => r.localized(LOCALES, () => topics(r));
const optionalLocale = (r) => r.scope("(:locale)", { locale: /en|de/ }, () => topics(r));

const siteWith = (defaultUrlOptions, forum, at = "/forum") =>
  drawRoutes({ defaultUrlOptions }, (r) => r.mount(forum, { at, as: "forum" }));

/** What the forum's action gives for a request to a URL. */
function served(site, url, show = ({ routes }) => routes.url("topics")) {
  const controllers = { topics: { index: (context) => Response.json(show(context)) } };
  return jsonOf(createHandler(site, { controllers })(new Request(url)));
}

describe.each([
  ["trailingSlash", { trailingSlash: true }, {}, topics, "http://example.com/forum/topics/"],
  ["format", { format: "json" }, {}, topics, "http://example.com/forum/topics.json"],
  ["subdomain", { subdomain: "www" }, {}, topics, "http://www.example.com/forum/topics"],
  ["domain", { domain: "example.org" }, {}, topics, "http://example.org/forum/topics"],
  ["protocol and port", { protocol: "https", port: 81 }, {}, topics, "https://example.com:81/forum/topics"],
  ["scriptName", { scriptName: "/app" }, {}, topics, "http://example.com/app/forum/topics"],
  ["a query key and anchor", { ref: "x", anchor: "a" }, {}, topics, "http://example.com/forum/topics?ref=x#a"],
  ["tldLength", { ...UK, pathParams: { tenant: "acme" } }, {}, underTenant, "http://acme.example.co.uk/forum/topics"],
  ["a translation's locale", { locale: "de" }, {}, localized, "http://example.com/forum/de/themen"],
  ["a regional locale", { locale: "de-AT" }, {}, localized, "http://example.com/forum/de/themen"],
  ["a segment's locale", { locale: "de" }, {}, optionalLocale, "http://example.com/forum/de/topics"],
  ["no locale in a query", { locale: "de" }, {}, topics, "http://example.com/forum/topics"],
  ["no locale that is not there", { locale: "fr" }, {}, localized, "http://example.com/forum/topics"],
  ["no locale that is refused", { locale: "fr" }, {}, optionalLocale, "http://example.com/forum/topics"],
  ["no format that is refused", { format: "json" }, { formats: [] }, topics, "http://example.com/forum/topics"],
  [
    "its own default first",
    { trailingSlash: true, locale: "en" },
    { defaultUrlOptions: { trailingSlash: false, locale: "de" } },
    localized,
    "http://example.com/forum/de/themen",
  ],
  [
    "no origin beside its own host",
    { ...UK, port: 81, subdomain: "www", trailingSlash: true },
    { defaultUrlOptions: { host: "forum.test" } },
    topics,
    "http://forum.test/forum/topics/",
  ],
])("a mounted set takes %s", (_, defaults, config, draw, url) => {
  const forum = drawRoutes(config, draw);
  const options = { host: "example.com", ...defaults };
  const site = siteWith(options, forum);

  test("through mounted(), when served, and in generated helpers", async () => {
    expect([
      site.mounted("forum").url("topics"),
      await served(site, url),
      generatedHelpers(site).forumTopicsUrl(),
    ]).toEqual([url, url, url]);
  });

  test("through a set between, and under a mount's param", async () => {
    const deep = siteWith(options, siteWith({}, forum), "/:team");
    const deepUrl = url.replace(/(?<!\/)\/forum/, "/red/forum");
    const written = deep.mounted("forum").mounted("forum").url("topics", { team: "red" });
    expect([written, await served(deep, deepUrl)]).toEqual([deepUrl, deepUrl]);
  });
});

test("what with() has chosen holds in an action, but for the mount's own params", async () => {
  const url = "http://example.com/blue/topics/";
  const chosen = (at) =>
    siteWith({}, drawRoutes(topics), at).with({ trailingSlash: true, pathParams: { team: "red" } });
  expect([await served(chosen("/blue"), url), await served(chosen("/:team"), url)]).toEqual([url, url]);
});

test("a page's own locale, and one that is chosen inside, beat an inherited one", async () => {
  const site = siteWith({ locale: "en" }, drawRoutes(localized));
  const url = "http://example.com/forum/de/themen";
  expect([
    await served(site, url),
    site.forRequest(new Request(url)).mounted("forum").url("topics"),
    site.mounted("forum").forRequest(new Request(url)).url("topics"),
    site.mounted("forum").with({ locale: "de" }).url("topics", { host: "example.com" }),
  ]).toEqual([url, url, url, url]);
});

test.each([
  [{ subdomain: "api" }, "/forum", {}],
  [{ subdomain: ":tenant" }, "/forum", { scriptName: "/forum" }],
  [{ host: ":tenant.example.com" }, "/forum", { scriptName: "/forum" }],
])("an action's URLs stay on the host of its mount: %o", async (constraints, at, defaultUrlOptions) => {
  const site = drawRoutes({ defaultUrlOptions: { host: "https://example.com" } }, (r) =>
    r.constraints(constraints, () => r.mount(drawRoutes({ defaultUrlOptions }, topics), { at })),
  );
  const url = "https://api.example.com/forum/topics";
  expect(await served(site, url)).toBe(url);
});

describe("a tenant inside a mount, under the outer tldLength", () => {
  const site = drawRoutes({ defaultUrlOptions: UK }, (r) => {
    r.constraints({ subdomain: ":tenant" }, () => r.resources("projects"));
    r.mount(drawRoutes(underTenant), { at: "/forum", as: "forum" });
  });
  const url = "http://acme.example.co.uk/forum/topics";

  test("comes from with(), or from a page on either side", () => {
    const page = site.forRequest(new Request(url));
    expect([
      site.with({ tenant: "acme" }).mounted("forum").url("topics"),
      site.forRequest(new Request("http://acme.example.co.uk/projects")).mounted("forum").url("topics"),
      page.mounted("forum").url("topics"),
      page.urlToSelf(),
      page.urlInLocale("de"),
    ]).toEqual(Array(5).fill(url));
  });

  test("is recognized by the mounted set and by the tools, and the bare domain has none", () => {
    expect(site.mounted("forum").recognize("GET", "http://acme.example.co.uk/topics")?.params.tenant).toBe("acme");
    expect(site.mounted("forum").recognize("GET", "http://example.co.uk/topics")).toBeUndefined();
    assertRecognizes(site, { controller: "topics", action: "index", tenant: "acme" }, `GET ${url}`);
    assertGenerates(site, url, { controller: "topics", action: "index", tenant: "acme" });
    expect(showMiss(site, { method: "GET", path: "/forum/topics" })).toContain('subdomain must match ":tenant"');
  });
});

describe("a signature inside a mount, under the outer tldLength", () => {
  const forum = drawRoutes((r) => r.constraints({ subdomain: /^shop/, domain: /uk$/ }, () => topics(r)));
  const site = drawRoutes({ defaultUrlOptions: UK }, (r) => r.use("signed", () => r.mount(forum, { at: "/forum" })));
  const signer = createSigner(site, { secrets: ["the current secret, of over 32 bytes"] });
  const controllers = { topics: { index: () => new Response() } };
  const handler = createHandler(site, { controllers, middleware: { signed: signer.verify } });
  const statusAt = (host, url) => statusOf(handler(new Request(Object.assign(new URL(url), { host }))));

  test("holds for its own host alone", async () => {
    const url = await signer.sign("http://shop.a.example.co.uk/forum/topics");
    const hosts = ["shop.a.example.co.uk", "shop.a.other.co.uk", "shop.a.co.uk", "shop.b.example.co.uk"];
    expect(await Promise.all(hosts.map((host) => statusAt(host, url)))).toEqual([200, 403, 403, 403]);
  });

  test("opens if 0.3.0 made it", async () => {
    const url =
      "http://shop.example.co.uk/forum/topics?_signature=WzAsWyJHRVQiXSxbXSxbXV0.HcI-itEpyNj7vm_WrrehEm2iY2O7aq5o5ieGRhoENkg.Qi_t-oXl5YdsXxodK1_RKBdaLh5OW_xd6BTH_nYp1xY";
    expect([await statusAt("shop.example.co.uk", url), await statusAt("shop2.example.co.uk", url)]).toEqual([200, 403]);
  });
});
