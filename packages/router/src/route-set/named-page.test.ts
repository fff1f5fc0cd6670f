import express from "express";
import { describe, expect, test } from "vitest";
import { listen } from "../../test/hosts.ts";
import { refusalOf } from "../../test/refusal.ts";
import { jsonOf } from "../../test/serve.ts";
import { toExpressRouter } from "../express.ts";
import { createHandler, drawRoutes } from "../index.ts";
import { createSigner } from "../signed.ts";

const LOCALES = { en: {}, de: { posts: "beitraege", new: "neu", forum: "treff" } };
const posts = (r) => r.localized(LOCALES, () => r.resources("posts"));
const plain = drawRoutes((r) => r.resources("posts"));
const mountAt = (at, set) => (r) => r.mount(set, { at });

function shown(routes) {
  const page = routes.forPage(routes.path("new_post", { draft: 1 }));
  return [page.pathToSelf({ a: 2 }), page.urlInLocale("en"), routes.pathToSelf()];
}

const controllers = { posts: { create: ({ routes }) => Response.json(shown(routes)) } };

describe.each([
  ["at the top", posts, "/de", ""],
  ["under a tenant", (r) => r.constraints({ subdomain: ":tenant" }, () => posts(r)), "/de", ""],
  ["in a mount", mountAt("/blog", drawRoutes(posts)), "/blog/de", "/blog"],
  ["in a mount with a param", mountAt("/:team", drawRoutes(posts)), "/red/de", "/red"],
  ["two mounts deep", mountAt("/:team", drawRoutes(mountAt("/b", drawRoutes(posts)))), "/red/b/de", "/red/b"],
  [
    "after a mount that passes it on",
    (r) => [
      r.mount(
        drawRoutes((r) => r.resources("tags")),
        { at: "/" },
      ),
      posts(r),
    ],
    "/de",
    "",
  ],
])("a page that is named %s", (_, draw, german, english) => {
  const expected = (origin, prefix) => [
    `${prefix}${german}/beitraege/neu?a=2&draft=1`,
    `${origin}${prefix}${english}/posts/new?draft=1`,
    `${prefix}${german}/beitraege?sent=1`,
  ];

  test.each(["", "/app"])("by an action, under the scriptName %j", async (scriptName) => {
    const handler = createHandler(drawRoutes({ defaultUrlOptions: { scriptName } }, draw), { controllers });
    const request = new Request(`http://acme.example.com${scriptName}${german}/beitraege?sent=1`, { method: "POST" });
    expect(await jsonOf(handler(request))).toEqual(expected("http://acme.example.com", scriptName));
  });

  test("under toExpressRouter, with a prefix", async () => {
    const create = (_, res) => res.json(shown(res.locals.routes));
    const router = toExpressRouter(drawRoutes(draw), { controllers: { posts: { create } } });
    const origin = await listen(express().set("trust proxy", true).use("/app", router));
    const init = { method: "POST", headers: { "x-forwarded-host": "acme.example.com" } };
    const answer = fetch(`${origin}/app${german}/beitraege?sent=1`, init);
    expect(await jsonOf(answer)).toEqual(expected("http://acme.example.com", "/app"));
  });
});

test("inside a localized mount, the page may lie in it or outside it", async () => {
  const site = drawRoutes((r) => {
    r.localized(LOCALES, () => r.mount(plain, { at: "/forum" }));
    r.mount(plain, { at: "/fixed" });
    posts(r);
  });
  const create = ({ routes }) => {
    const [inside, outside] = [routes.path("post", { id: 7 }), "/de/beitraege/neu"].map(routes.forPage);
    return Response.json([inside.helpers.editPostPath(), outside.pathToSelf(), outside.pathInLocale("en")]);
  };
  const handler = createHandler(site, { controllers: { posts: { create } } });
  for (const prefix of ["/de/treff", "/fixed"]) {
    const answer = handler(new Request(`http://example.com${prefix}/posts`, { method: "POST" }));
    expect(await jsonOf(answer)).toEqual([`${prefix}/posts/7/edit`, "/de/beitraege/neu", "/posts/new"]);
  }
});

test("a page stays on the request's host, and needs a request and a path", () => {
  const here = plain.forRequest(new Request("https://example.com/posts?a=1", { method: "POST" }));
  const urls = ["http://other.test/posts/new#top", "//other.test/posts/new", new URL("http://a.test/posts/new")];
  for (const url of urls) expect(here.forPage(url).urlToSelf()).toBe("https://example.com/posts/new");
  for (const bad of ["new_post", "", "http://", undefined, { id: 1 }]) {
    expect(refusalOf(() => here.forPage(bad)).code).toBe("invalid_argument");
  }
  expect(refusalOf(() => plain.forPage("/posts/new")).code).toBe("missing_request");
});

test("a signature is checked for the request, whatever page is named", async () => {
  const routes = drawRoutes((r) => r.use("signed", () => r.resources("posts")));
  const { sign, verify } = createSigner(routes, { secrets: ["the current secret, of over 32 bytes"] });
  const [link, other] = [await sign("/posts/1"), await sign("/posts/3")];
  const handler = createHandler(routes, {
    controllers: { posts: { show: () => new Response() } },
    middleware: { signed: (context, next) => verify({ ...context, routes: context.routes.forPage(other) }, next) },
  });
  const signed = (req, res, next) => {
    res.locals.routes = res.locals.routes.forPage(other);
    return verify(req, res, next);
  };
  const router = toExpressRouter(routes, {
    controllers: { posts: { show: (_, res) => res.end() } },
    middleware: { signed },
  });
  const origin = await listen(express().use(router));
  for (const send of [handler, fetch]) {
    const paths = [link, "/posts/2", other.replace("/3", "/2")];
    const answers = await Promise.all(paths.map((path) => send(new Request(origin + path))));
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 403]);
  }
});
