import { describe, expect, test } from "vitest";
import { expressVersions, hosts, listen } from "../../../test/hosts.ts";
import { toExpressRouter } from "../../express.ts";
import { createHandler, drawRoutes } from "../../index.ts";
import { createSigner } from "../../signed.ts";

const posts = (r) => r.resources("posts", { only: "show", param: "slug" });
const load = {
  post: { canonical: true, find: ({ value }) => (value === "other" ? { slug: value } : { slug: "now" }) },
};
const behind = createHandler(drawRoutes(posts), { load, controllers: { posts: { show: () => new Response("now") } } });
const routes = drawRoutes((r) => {
  r.use("signed", () => {
    posts(r);
    r.mount(drawRoutes(posts), { at: "/set" });
    r.mount(behind, { at: "/handler" });
  });
  r.scope("open", { as: "open" }, () => posts(r));
});
const { sign, verify } = createSigner(routes, { secrets: ["the current secret, of over 32 bytes"] });
const options = { load, middleware: { signed: verify } };

const show = ({ records }) => new Response(records.post.slug);
const handler = createHandler(routes, { ...options, controllers: { posts: { show } } });
const router = toExpressRouter(routes, {
  ...options,
  controllers: { posts: { show: (_, res) => res.send(res.locals.records.post.slug) } },
});

describe.each([
  ...Object.entries(hosts).map(([name, start]) => [name, () => start(handler)]),
  ...Object.entries(expressVersions).map(([name, app]) => [`${name}'s router`, () => listen(app().use(router))]),
])("a link that was signed with an old slug, on %s", (_, start) => {
  test("opens where it is, and its signature holds for no other URL", async () => {
    const origin = await start();
    const answerTo = async (path) => {
      const response = await fetch(origin + path, { redirect: "manual" });
      return response.ok ? response.text() : response.status;
    };
    for (const prefix of ["", "/set", "/handler"]) {
      const link = await sign(`${prefix}/posts/old`);
      const paths = [link, link.replace("/old", "/now"), link.replace("/old", "/other"), `${prefix}/posts/old`];
      expect(await Promise.all(paths.map(answerTo)), prefix).toEqual(["now", 403, 403, 403]);
    }
    expect(await answerTo("/open/posts/old?_signature=unchecked")).toBe(301);
  });
});
