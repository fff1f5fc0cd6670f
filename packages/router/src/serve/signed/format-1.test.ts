// URLs that 0.3.0 signed. People keep such links in their mail, so never sign these again to make a test pass.
import { Hono } from "hono";
import { afterEach, expect, test, vi } from "vitest";
import { jsonOf, statusOf } from "../../../test/serve.ts";
import { toHonoMiddleware } from "../../hono.ts";
import { createHandler, drawRoutes } from "../../index.ts";
import { createSigner } from "../../signed.ts";

const [CURRENT, PREVIOUS] = ["the current secret, of over 32 bytes", "a previous secret, of över 32 bytes"];

const forum = drawRoutes((r) => r.resources("topics", { only: "show" }));
const routes = drawRoutes({ strict: true, defaultUrlOptions: { host: "https://example.com" } }, (r) => {
  r.use("signed", () => {
    r.resources("links", { only: ["show", "update", "destroy"] });
    r.get("files/*path", { to: "links#show" });
    r.get("pages(/:page)", { to: "links#show" });
    r.localized({ en: {}, de: { invites: "einladungen" } }, () => r.get("invites/:id", { to: "links#show" }));
    r.constraints({ subdomain: ":tenant" }, () => r.get("bills/:id", { to: "links#show" }));
    r.get("shop", { to: "links#show", constraints: { subdomain: /^shop/ } });
    r.mount(forum, { at: "/teams/:team" });
    r.mount((request) => Response.json(new URL(request.url).pathname), { at: "/assets" });
  });
});

const SIGNED = {
  plain:
    "/links/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.ZP-VK-3k6qxMdnibovht4ROCsErQKhJjRE93HGe3Zx8.BPjaJ65s9KlkLvGZczTNim1otrqP35tBHWUBxTbk-bI",
  anchor:
    "https://example.com/links/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.ZP-VK-3k6qxMdnibovht4ROCsErQKhJjRE93HGe3Zx8.BPjaJ65s9KlkLvGZczTNim1otrqP35tBHWUBxTbk-bI#top",
  format:
    "/links/1.json?_signature=WzAsWyJHRVQiXSxbXSxbXV0.-sC08W8gJpwMu8EHfnHqpq7mPxRw36J63A2ulJuHNBw.SmEkz0F9pXz2f48WGF1gspxCEJLvj28zsa9TXwD5pjA",
  escapes:
    "/links/caf%C3%A9%20au%2Flait?_signature=WzAsWyJHRVQiXSxbXSxbXV0.OTTgNahnuiMX98UIoqTenRGKokkrCFKQaN-YxAK4GQs.QPIMzQH7IERDajVQHU8kfwz1w_0W79fSKrvb_JOzvN8",
  query:
    "/links/1?z=%C3%A9+x&tags%5B%5D=b&tags%5B%5D=a&f%5Bs%5D=open&bare&empty=&_signature=WzAsWyJHRVQiXSxbInoiLCJ0YWdzIiwiZltzXSIsImJhcmUiLCJlbXB0eSJdLFs0XV0.4E-AbXGno_TzTu6nYKTbBG1Sm7RQima2iPFFcrTgeYw.xL2n6fmwDiFPZPQW2uhgOCr56f3ja6OIDf5TByEPdWM",
  glob: "/files/a/b%20c?_signature=WzAsWyJHRVQiXSxbXSxbXV0.T5WK8e2q0bx6GSQ6r-xg3RwG_k4im3qE-agZfmfTvz0.R5Cohrq6KG-TlhCUu2Rvc2J6d9FUg37qkdX1xAmLlZw",
  optional:
    "/pages?_signature=WzAsWyJHRVQiXSxbXSxbXV0.vug6j3V_esk8t8kY04H98AeNvpL0G0jcSOIp5jaPEgw.OwUhjGvrxI8FjILtvALkKDzM_pIFhx5-Pb4h8NGLUDk",
  locale:
    "/de/einladungen/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.z1MGvZ3OuOKSqRwM0PVr-w_b5SmnV29FdXRhLaAkn7A.wZpG2OyGJ1-M1UoGDusPSdh6XVLT6aofDuy_tOYudIw",
  tenant:
    "https://acme.example.com/bills/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.xUMEGkzVqz2IsZSAnBHcosR_usU0hLv4fyOq58GpkN8.vWHTzLQqdfcs0zIsXSGAnE2ulxhlXb184wINKKC5lkE",
  host: "https://shop2.example.com/shop?_signature=WzAsWyJHRVQiXSxbXSxbXV0.kTo93QhwJteo6lEfyHNglXMwUYjkBHP9iN2Is07tu4U.Zz8JgWxAa2chupcxX8G6zI1YrMkeBOdG86b5Z-PC9Wg",
  mount:
    "/teams/red/topics/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.9dgnpH19z7cScwRoo82FzmIAKqqA0cBA1H9cEICj_AA.bYqdxQqYuxSMYBR9ZvXN4YhMggqb52CILrEEF-zusro",
  mountedApp:
    "/assets/css/app.css?_signature=WzAsWyJHRVQiXSxbXSxbXV0.L4yKDrDl8Sp-5YvDTmWx4gRkNCZntDUHm8F0dQRRZag.1LOTHx0tuB_SWqN1uEkxbHRN_4a-b0411R4PO-R1_Ns",
  scriptName:
    "/app/links/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.ZP-VK-3k6qxMdnibovht4ROCsErQKhJjRE93HGe3Zx8.BPjaJ65s9KlkLvGZczTNim1otrqP35tBHWUBxTbk-bI",
  hostPrefix:
    "/blog/links/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.UTNs2qbLCeT07DIOpUr7S-HYhi-Vv4gOtF7kGfJ3stI.V4Wj6TSMjD1nsQNlF_QqIObapvwv_zmcVt3NI00cDo4",
  verbs:
    "/links/1?_signature=WzAsWyJHRVQiLCJERUxFVEUiXSxbXSxbXV0.ZP-VK-3k6qxMdnibovht4ROCsErQKhJjRE93HGe3Zx8.VtP9FkH2hyOdvI4BcRZcakh7LE5x6RnE7E0Qtb1nx8g.Q2Sr8YHzzpIh4cOvyLVV7sfiSkWe2aU25ENB2S8TgiQ",
  expiring:
    "/links/1?_signature=WzE3NjcyMjkyMDAsWyJHRVQiXSxbXSxbXV0.ZP-VK-3k6qxMdnibovht4ROCsErQKhJjRE93HGe3Zx8.apNjdjO7R1n9MFj8tXnfv_-fpToa8BsfCdtlz-jVDkY",
  previousSecret:
    "/links/1?_signature=WzAsWyJHRVQiXSxbXSxbXV0.ZP-VK-3k6qxMdnibovht4ROCsErQKhJjRE93HGe3Zx8.-ayt5NjoDzAT18Q39fBNrTe_JKrlGshxt6VAvz3h3i4",
};

const echo = ({ params, query }) => Response.json({ params, query });
const controllers = { links: { show: echo, update: echo, destroy: echo }, topics: { show: echo } };
const handlerFor = (set, secrets = [CURRENT]) =>
  createHandler(set, { controllers, middleware: { signed: createSigner(set, { secrets }).verify } });
const requestTo = (url, init?) => new Request(new URL(url, "https://example.com"), init);
const open = (url, init?) => handlerFor(routes)(requestTo(url, init));

afterEach(() => void vi.useRealTimers());

test.each([
  ["plain", { id: "1" }],
  ["anchor", { id: "1" }],
  ["format", { id: "1", format: "json" }],
  ["escapes", { id: "café au/lait" }],
  ["glob", { path: "a/b c" }],
  ["optional", {}],
  ["locale", { id: "1", locale: "de" }],
  ["tenant", { id: "1", tenant: "acme" }],
  ["host", {}],
  ["mount", { controller: "topics", team: "red", id: "1" }],
])("%s opens", async (name, params) => {
  expect(await jsonOf(open(SIGNED[name]))).toEqual({
    params: { controller: "links", action: "show", ...params },
    query: {},
  });
});

test("a query opens whole, and without a key that was added", async () => {
  const query = { z: "é x", tags: ["b", "a"], f: { s: "open" }, bare: null, empty: "" };
  expect(await jsonOf(open(`${SIGNED.query}&added=1`))).toEqual({ params: expect.anything(), query });
});

test("a mounted app's URL opens", async () => {
  expect(await jsonOf(open(SIGNED.mountedApp))).toBe("/css/app.css");
});

test("a URL opens under a scriptName", async () => {
  expect(await statusOf(handlerFor(routes.with({ scriptName: "/app" }))(requestTo(SIGNED.scriptName)))).toBe(200);
});

test("a URL opens under a framework's prefix, and only there", async () => {
  const app = new Hono().use("/blog/*", toHonoMiddleware(handlerFor(routes)));
  expect((await app.fetch(requestTo(SIGNED.hostPrefix))).status).toBe(200);
  expect(await statusOf(open(SIGNED.hostPrefix.replace("/blog", "")))).toBe(403);
});

test("a form's URL opens by its verbs, and by no other", async () => {
  const submit = (_method) => open(SIGNED.verbs, { method: "POST", body: new URLSearchParams({ _method }) });
  expect(await jsonOf(open(SIGNED.verbs))).toMatchObject({ params: { action: "show" } });
  expect(await jsonOf(submit("delete"))).toMatchObject({ params: { action: "destroy" } });
  expect(await statusOf(submit("patch"))).toBe(403);
});

test.each([
  ["2026-01-01T00:59:59Z", 200],
  ["2026-01-01T01:00:00Z", 410],
])("a URL that was signed at midnight for an hour is, at %s, a %i", async (now, status) => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(now) });
  expect(await statusOf(open(SIGNED.expiring))).toBe(status);
});

test("a URL of a previous secret opens until that secret is dropped", async () => {
  expect(await statusOf(handlerFor(routes, [CURRENT, PREVIOUS])(requestTo(SIGNED.previousSecret)))).toBe(200);
  expect(await statusOf(open(SIGNED.previousSecret))).toBe(403);
});

test.each([
  ["plain", "/1", "/2"],
  ["query", "open", "closed"],
  ["locale", "de/einladungen", "invites"],
  ["tenant", "acme", "other"],
  ["host", "shop2", "shop3"],
  ["mount", "red", "blue"],
  ["mountedApp", "app.css", "other.css"],
])("%s is refused with %s changed to %s", async (name, from, to) => {
  expect(await statusOf(open(SIGNED[name].replace(from, to)))).toBe(403);
});
