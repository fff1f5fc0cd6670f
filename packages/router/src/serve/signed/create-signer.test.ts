import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { expressVersions, frameworks, listen } from "../../../test/hosts.ts";
import { refusalOf } from "../../../test/refusal.ts";
import { jsonOf, statusOf } from "../../../test/serve.ts";
import { toExpressRouter } from "../../express.ts";
import { createHandler, drawRoutes, parseQuery } from "../../index.ts";
import { createSigner } from "../../signed.ts";

const [SECRET, OLD] = ["0123456789abcdef0123456789abcdef", "an older secret, of over 32 bytes"];
const HOST = "https://example.com";

const forum = drawRoutes((r) => r.resources("topics", { only: "show" }));
const draw = (r) => {
  r.get("mail/:id", { to: (_, { routes }) => sign(routes.path("link", { id: 1 })).then((url) => new Response(url)) });
  r.use("signed", () => {
    r.get("links/:id", { to: "links#show", as: "link" });
    r.post("links/:id", { to: "links#update" });
    r.delete("links/:id", { to: "links#destroy" });
    r.post("hooks", { to: "links#update" });
    r.get("files/:id", { to: "links#show", constraints: (request) => request.headers.has("x-beta"), as: "beta" });
    r.get("files/:name", { to: "links#show" });
    r.get("petitions/:signature", { to: "links#show", as: "petition" });
    r.localized({ en: {}, de: { invites: "einladungen" } }, () =>
      r.get("invites/:id", { to: "links#show", as: "invite" }),
    );
    r.constraints({ subdomain: ":tenant" }, () => r.get("bills/:id", { to: "links#show", as: "bill" }));
    r.get("shop", { to: "links#show", constraints: { subdomain: /^shop/ } });
    r.mount(forum, { at: "/forum", as: "forum" });
    r.mount(forum, { at: "/staff", as: "staff" });
    r.mount(forum, { at: "/teams/:team", as: "team" });
    r.mount((request) => new Response(request.url), { at: "/assets" });
  });
};
const routes = drawRoutes({ defaultUrlOptions: { host: HOST } }, draw);
const { sign, verify } = createSigner(routes, { secrets: [SECRET] });

const show = ({ query }) => Response.json(query);
const controllers = { links: { show, update: show, destroy: show }, topics: { show } };
const handlerWith = (signed, options?) => createHandler(routes, { controllers, middleware: { signed }, ...options });
const handler = handlerWith(verify);
const send = (url, init?, to = handler) => to(new Request(new URL(url, HOST), init));
const status = (...args: Parameters<typeof send>) => statusOf(send(...args));

afterEach(() => void vi.useRealTimers());

test("a signed URL keeps its form and its anchor, and only it gets through", async () => {
  const url = await sign(routes.url("link", { id: 1, list: "news", anchor: "top" }));
  expect(url).toMatch(/^https:\/\/example\.com\/links\/1\?list=news&_signature=[\w.-]+#top$/);
  expect(await sign("/links/1")).toMatch(/^\/links\/1\?_signature=/);
  expect(await jsonOf(send(url))).toEqual({ list: "news" });
  expect(await status("/links/1?list=news")).toBe(403);
});

test("a link that has been sent keeps opening", async () => {
  const sent =
    "/links/1?a=1&_signature=WzAsWyJHRVQiXSxbImEiXSxbXV0.nP82aMnWoGrmLAWhCbdjnyi_jRfxPPIL11lDASCd3E0.Px1VIRwPX12TkmdONgL6HxPe0enSxYBg_LQgWd1Nl00";
  expect(await jsonOf(send(sent))).toEqual({ a: "1" });
});

test.each([
  ["/links/1", "/links/1", "/links/2"],
  ["/links/1", "/links/1", "/links/1.json"],
  ["/links/1", "links", "files"],
  ["/links/1?a=1", "a=1", "a=2"],
  ["/links/1?a=1", "a=1&", ""],
  ["/links/1?a=", "a=&", ""],
  ["/links/1?a=1", "a=1", "a=1&a=2"],
  ["/links/1?a=1", "a=1", "a=1&%61=2"],
  ["/links/1?a=1&a=2", "a=1&a=2", "a=2&a=1"],
  ["/links/1?a[]=1", "a[]=1", "a[]=1&a[]=2"],
  ["/links/1?a[][x]=1&a[][y]=2&a[][x]=3", "a[][y]=2&a[][x]=3", "a[][x]=3&a[][y]=2"],
  ["/links/1?a=1%26b%3D2", "%26b%3D", "&b="],
  ["/links/1", /_signature=.*/, "$&&$&"],
  ["/de/einladungen/1", "/de/einladungen", "/invites"],
  ["https://acme.example.com/bills/1", "acme", "other"],
  ["https://shop1.example.com/shop", "shop1", "shop2"],
  ["/forum/topics/1", "forum", "staff"],
  ["/forum/topics/1", "topics/1", "topics/2"],
  ["/teams/a/topics/1", "/a/", "/b/"],
  ["/assets/a/b.png", "b.png", "c.png"],
  ["/assets/a/b.png", "a/b", "a%2Fb"],
])("%s is refused with %s changed to %s", async (path, from, to) => {
  const url = await sign(path);
  expect([await status(url), await status(url.replace(from, to))]).toEqual([200, 403]);
});

test("no letter of a signature can be changed, and none cut off", async () => {
  const url = await sign("/links/1?a=1", { expiresIn: 60, methods: ["GET", "POST"] });
  for (let at = url.lastIndexOf("=") + 1; at < url.length; at++) {
    const next = String.fromCharCode(url.charCodeAt(at) + 1);
    expect(await status(url.slice(0, at) + next + url.slice(at + 1))).toBe(403);
    expect(await status(url.slice(0, at))).toBe(403);
  }
});

test("a signature is for one route, even where another has the same path", async () => {
  expect(await status(await sign("/files/1"), { headers: { "x-beta": "1" } })).toBe(403);
});

describe("what happens to a link on its way changes nothing:", () => {
  test("a proxy that ends TLS, and calls an inner host", async () => {
    const url = await sign(routes.url("link", { id: 1 }));
    expect(await status(url.replace(HOST, "http://app.internal:3000"))).toBe(200);
  });

  test("a prefix, whether a proxy takes it off or not", async () => {
    const underApp = drawRoutes({ defaultUrlOptions: { host: HOST, scriptName: "/app" } }, draw);
    const signer = createSigner(underApp, { secrets: [SECRET] });
    const to = createHandler(underApp, { controllers, middleware: { signed: signer.verify } });
    const url = await signer.sign(underApp.url("link", { id: 1 }));
    const bare = url.replace("/app/", "/");
    expect(bare).not.toBe(url);
    expect([await status(url, {}, to), await status(bare, {}, to), await status(bare)]).toEqual([200, 200, 200]);
  });

  test.each([
    ["tracking keys", "a=1", "utm_source=mail&a=1&fbclid=x", { a: "1" }],
    ["keys inside a signed one", "f[a]=1", "f[a]=1&f[admin]=1", { f: { a: "1" } }],
    ["reordered keys", "b=1&f[y]=2&f[x]=3", "f[x]=3&f[y]=2&b=1", { b: "1", f: { x: "3", y: "2" } }],
    ["empty keys", "a=&b", "a&&b=", { a: "", b: null }],
    ["repeated keys", "a[]=1&b=1&b=2&a[]=2", "a[]=1&a[]=2&b=1&b=2", { a: ["1", "2"], b: "2" }],
    ["other escapes", "a%5B%5D=x+%C3%A9%40", "a[]=x%20%c3%a9@", { a: ["x é@"] }],
  ])("%s", async (_, signed, sent, query) => {
    const url = await sign(`/links/1?${signed}`);
    expect(await jsonOf(send(url))).toEqual(query);
    expect(await jsonOf(send(url.replace(signed, sent)))).toEqual(query);
  });

  test("other escapes in the path", async () => {
    expect(await status((await sign("/links/a@b")).replace("@", "%40"))).toBe(200);
  });
});

test("signature and expires are names like any other", async () => {
  const url = await sign(routes.path("petition", { signature: "a", params: { signature: "b", expires: "c" } }));
  expect(await jsonOf(send(url))).toEqual({ signature: "b", expires: "c" });
  expect(await status(url.replace("signature=b", "signature=x"))).toBe(403);
  expect(await status(url.replace("petitions/a", "petitions/x"))).toBe(403);
});

test("whatever is added, an action gets the query that was signed, or does not run", async () => {
  const name = fc.constantFrom("a", "b", "a[]", "c[x]", "c[y]", "c[]", "d[][x]", "d[][y]", "?a", "__proto__", "");
  const pair = fc.tuple(name, fc.constantFrom("", "=", "=1", "=2", "=a=b", "=%26")).map((parts) => parts.join(""));
  const text = fc.array(pair, { maxLength: 4 }).map((pairs) => pairs.join("&"));
  const property = fc.asyncProperty(text, text, async (signed, added) => {
    const url = await sign(`/links/1?${signed}`);
    const [plain, changed] = [await send(url), await send(`${url}&${added}`)];
    fc.pre(plain.status !== 400);
    const query = parseQuery(`?${signed}`);
    expect(await plain.json()).toEqual(JSON.parse(JSON.stringify(query)));
    if (changed.ok) expect(await changed.json()).toEqual(JSON.parse(JSON.stringify(query)));
    else expect([400, 403]).toContain(changed.status);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("later middleware has only the signed keys too, and request.url stays whole", async () => {
  const seen: unknown[] = [];
  const spy = ({ query, request }, next) => {
    seen.push({ ...query }, request.url);
    return next();
  };
  const inner = drawRoutes((r) => r.use(spy, () => r.get("a", { to: "links#show" })));
  const outer = drawRoutes((r) => r.use("signed", () => r.use(spy, () => r.mount(inner, { at: "/in" }))));
  const signer = createSigner(outer, { secrets: [SECRET] });
  const url = `${await signer.sign(`${HOST}/in/a?a=1`)}&b=2`;
  await send(url, {}, createHandler(outer, { controllers, middleware: { signed: signer.verify } }));
  expect(seen).toEqual([{ a: "1" }, url, { a: "1" }, url]);
});

test("a strict query schema sees only the signed keys, in the handler and in Express", async () => {
  const schema = z.strictObject({ page: z.int(), tags: z.array(z.string()), admin: z.boolean().default(false) });
  const typed = drawRoutes((r) => {
    r.use("signed", () => r.get("a", { to: "links#show" }));
    r.queryParams("links#show", schema);
  });
  const signer = createSigner(typed, { secrets: [SECRET] });
  const middleware = { signed: signer.verify };
  const url = `${await signer.sign("/a?page=2&tags=a&tags=b")}&admin=true&utm=x`;
  const router = toExpressRouter(typed, {
    controllers: { links: { show: (req, res) => res.json(req.query) } },
    middleware,
  });
  const answers = [
    await jsonOf(send(url, {}, createHandler(typed, { controllers, middleware }))),
    await jsonOf(fetch((await listen(expressVersions["Express 5"]().use(router))) + url)),
  ];
  expect(answers).toEqual(Array(2).fill({ page: 2, tags: ["a", "b"], admin: false }));
});

test("it is for GET and HEAD, unless it names its verbs", async () => {
  const statuses = (url) => Promise.all(["GET", "HEAD", "POST", "DELETE"].map((method) => status(url, { method })));
  expect(await statuses(await sign("/links/1"))).toEqual([200, 200, 403, 403]);
  expect(await statuses(await sign("/links/1", { methods: ["post"] }))).toEqual([403, 403, 200, 403]);
  const both = await sign("/links/1", { methods: ["GET", "POST"] });
  expect(await statuses(both)).toEqual([200, 200, 200, 403]);
  expect(await status(both, { method: "POST", body: new URLSearchParams("_method=delete") })).toBe(403);
});

test("it expires in seconds, and only a right signature is said to have", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: 1_000_000 });
  const [url, lasting] = [await sign("/links/1", { expiresIn: 60 }), await sign("/links/1")];
  vi.setSystemTime(1_059_999);
  expect(await status(url)).toBe(200);
  vi.setSystemTime(1_060_000);
  expect([await status(url), await status(url.replace("/1", "/2")), await status(lasting)]).toEqual([410, 403, 200]);
});

test("an app words the refusal, and the middleware around gets it as a response", async () => {
  const around = async (_, next) => new Response(`${(await next()).status}`);
  const guarded = drawRoutes((r) => r.use(around, () => r.use("signed", () => r.get("a", { to: "links#show" }))));
  expect(await jsonOf(send("/a", {}, createHandler(guarded, { middleware: { signed: verify } })))).toBe(403);
  const onClientError = ({ code }) => Response.json(code);
  expect(await jsonOf(send("/links/1", {}, handlerWith(verify, { onClientError })))).toBe("invalid_signature");
});

test("the first secret signs, and any verifies", async () => {
  const [old, both] = [[OLD], [SECRET, OLD]].map((secrets) => createSigner(routes, { secrets }));
  const sent = await old.sign("/links/1");
  expect([await status(sent, {}, handlerWith(both.verify)), await status(sent)]).toEqual([200, 403]);
  expect(await status(await both.sign("/links/1"))).toBe(200);
});

test("a mounted set may have the signer", async () => {
  const reached = createSigner(routes.mounted("forum"), { secrets: [SECRET] });
  expect(await status(await reached.sign(routes.mounted("forum").url("topic", { id: 1 })))).toBe(200);

  const own = createSigner(forum, { secrets: [SECRET] });
  const [url, to] = [await own.sign("/forum/topics/1"), handlerWith(own.verify)];
  expect([await status(url, {}, to), await status(url.replace("forum", "staff"), {}, to)]).toEqual([200, 403]);
  expect(await status(`/teams/a${await own.sign("/topics/1")}`, {}, to)).toBe(403);
});

test.each([
  [[routes, { secrets: ["hunter2"] }], "shorter than 32 bytes"],
  [[routes, { secrets: [SECRET, undefined] }], "secrets[1]"],
  [[routes, { secrets: [] }], "a list of secrets"],
  [[routes, { secrets: "hunter2" }], "a list of secrets"],
  [[routes, { secret: "hunter2" }], "{ secrets: [current] }"],
  [[routes, "hunter2"], "{ secrets: [current] }"],
  [["hunter2"], "the route set"],
])("bad settings are refused, and no secret is quoted (%#)", (args, words) => {
  const { message, details } = refusalOf(() => createSigner(...args));
  expect(message).toContain(words);
  expect(JSON.stringify([message, details])).not.toMatch(/hunter2|0123/);
});

test.each([
  ["/nope", {}, "no_route", "No route takes"],
  ["/nope/nope/links/1", {}, "no_route", "scriptName"],
  ["/bills/1", {}, "no_route", "sign the full URL"],
  ["/hooks", {}, "no_route", '{ methods: ["POST"] }'],
  ["/links/1?_signature=x", {}, "invalid_argument", "already"],
  ["links/1", {}, "invalid_argument", "URL or path"],
  [undefined, {}, "invalid_argument", "URL or path"],
  ["/links/1", { expiresIn: "1h" }, "invalid_option", "seconds"],
  ["/links/1", { expiresIn: Number.NaN }, "invalid_option", "seconds"],
  ["/links/1", { expires: 60 }, "invalid_option", "no option"],
  ["/links/1", { methods: [] }, "invalid_option", "a list"],
])("sign(%j, %o) is refused", async (url, options, code, words) => {
  await expect(sign(url, options)).rejects.toMatchObject({ code, message: expect.stringContaining(words) });
});

test.each(Object.entries(frameworks))("under a prefix in %s", async (_, host) => {
  const origin = await host(handler, "/blog");
  expect(await jsonOf(fetch(`${origin}/blog${await sign("/links/1?a=1")}&utm=x`))).toEqual({ a: "1" });
  const fromAction = await (await fetch(`${origin}/blog/mail/1`)).text();
  expect(fromAction).toMatch(/^\/blog\/links\/1\?/);
  expect(await statusOf(fetch(origin + fromAction))).toBe(200);
  expect(await statusOf(fetch(origin + fromAction.replace("/1", "/2")))).toBe(403);
  expect(await status(fromAction.replace("/blog", ""))).toBe(403);
});

describe.each(Object.entries(expressVersions))("%s", (_, express) => {
  test("toExpressRouter takes the same middleware", async () => {
    const show = (req, res) => res.json(req.query);
    const options = { controllers: { links: { show }, topics: { show } }, middleware: { signed: verify } };
    const base = `${await listen(express().use("/blog", toExpressRouter(routes, options)))}/blog`;
    const url = await sign("/links/1?a=1&a=2", { expiresIn: 60 });
    expect(await jsonOf(fetch(`${base}${url}&b=1&[a]=3`))).toEqual({ a: ["1", "2"] });
    expect(await jsonOf(fetch(`${base}${await sign("/teams/a/topics/1")}&b=1`))).toEqual({});
    expect(await statusOf(fetch(base + url.replace("a=2", "a=3")))).toBe(403);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 62_000 });
    expect(await statusOf(fetch(base + url))).toBe(410);
  });

  test("outside the router it lets nothing through, and says why", async () => {
    const app = express().use(verify, (_req, res) => res.end());
    app.use((error, _req, res, _next) => res.status(503).json(error.message));
    expect(await jsonOf(fetch(`${await listen(app)}${await sign("/links/1")}`))).toContain("toExpressRouter()");
  });
});

test.each([
  ["answered", show, 200],
  ["failed", () => Promise.reject(new Error("The action failed.")), 500],
])("once the action has %s, the next handler of the same request sees its whole query", async (_, action, answer) => {
  const request = new Request(`${await sign(`${HOST}/links/1?a=1`)}&b=2`);
  const links = { ...controllers.links, show: action };
  const onError = () => new Response(null, { status: 500 });
  expect(await statusOf(handlerWith(verify, { controllers: { ...controllers, links }, onError })(request))).toBe(
    answer,
  );
  const second = createHandler(
    drawRoutes((r) => r.get("links/:id", { to: "links#show" })),
    { controllers },
  );
  expect(await jsonOf(second(request))).toEqual({ a: "1", b: "2", _signature: expect.any(String) });
});
