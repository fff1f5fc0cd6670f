import { expect, test, vi } from "vitest";
import { serve } from "../../../test/serve.ts";
import { redirect } from "../../index.ts";

function follow(target, path, scriptName, options) {
  const draw = (r) => r.get("go(/*to)", { to: redirect(target), format: false });
  return serve(draw, options, { defaultUrlOptions: { scriptName } })(`GET http://example.com:81${path}`);
}
const locationOf = async (...args) =>
  (await follow(...args)).headers.get("location")?.replace("http://example.com:81", "");

test.each([
  ["/new/%{to}", "/go/a/b%20c?x=1", "/new/a/b%20c"],
  ["/new/%{to}/end", "/go", "/new/end"],
  ["/s?q=%{to}#%{to}", "/go/a&b%23c", "/s?q=a%26b%23c#a&b%23c"],
  ["/café", "/go", "/caf%C3%A9"],
  ["//cdn.test/%{to}", "/go/a", "http://cdn.test/a"],
  ["https://%{to}.example.org/", "/go/acme", "https://acme.example.org/"],
  [{ path: "/new/%{to}" }, "/go/a?x=1&x=2", "/new/a?x=1&x=2"],
  [{ path: "/s?q=%{to}" }, "/go/a?x=1", "/s?q=a&x=1"],
  [{ params: { y: [2] }, anchor: "top" }, "/go/a?x=1", "/go/a?y%5B%5D=2#top"],
  [{ params: {} }, "/go/a?x=1", "/go/a"],
  [{ subdomain: "www" }, "/go/a?x=1", "http://www.example.com:81/go/a?x=1"],
  [{ host: "b.test" }, "/go", "http://b.test:81/go"],
  [{ host: "https://b.test" }, "/go", "https://b.test/go"],
  [{ protocol: "https", port: null }, "/go", "https://example.com/go"],
  [async ({ to }, request) => `/${to}/${request.method}`, "/go/a", "/a/GET"],
  [() => new URL("https://b.test/a"), "/go", "https://b.test/a"],
])("redirect(%o) sends %s to %s", async (target, path, location) => {
  expect(await locationOf(target, path)).toBe(location);
});

test.each([
  ["/new", "/new"],
  ["new", "/app/new"],
  ["", "/app"],
  ["?x=1", "/app?x=1"],
  [() => "new", "/app/new"],
  [{ path: "new" }, "/app/new"],
  [{ anchor: "a" }, "/app/go#a"],
  [{ scriptName: "/other" }, "/other/go"],
  [{ host: "b.test:82", path: "new" }, "http://b.test:82/new"],
])("under a scriptName, redirect(%o) leads to %s", async (target, location) => {
  expect(await locationOf(target, "/app/go", "/app")).toBe(location);
});

const hostile = [
  "%2Fevil.test",
  "%2F%2Fevil.test",
  "%5Cevil.test",
  "%09%2Fevil.test",
  "http:%2F%2Fevil.test",
  "@evil.test",
  "a%0D%0AX:1",
];

test.each(["/%{to}", "%{to}", { path: "/%{to}" }, { path: "%{to}" }, ({ to }) => `/${to}`])(
  "no value takes redirect(%o) off the host",
  async (target) => {
    for (const value of hostile) expect(await locationOf(target, `/go/${value}`)).toMatch(/^\/[^/\\\s]\S*$/);
  },
);

test.each([
  ["/new/%{to}", "/go/..%2Fadmin"],
  [{ path: "new/%{to}" }, "/go/a%2F.."],
  ["https://%{to}.example.org/", "/go/evil.test%2F"],
  ["https://example.org%{to}", "/go/anic"],
  ["https://%{to}/", "/go/localhost"],
  [({ to }) => `https://${to}`, "/go/a%20b"],
])("redirect(%o) refuses %s", async (target, path) => {
  expect((await follow(target, path)).status).toBe(400);
});

test.each([
  ["wiki(*tail)", "/docs%{tail}", "/wiki/a/b", "/docs/a/b"],
  ["wiki(*tail)", "/docs%{tail}", "/wiki", "/docs"],
  ["wiki(*tail)", "/docs/%{tail}", "/wiki/a/b", "/docs/a/b"],
  ["wiki(*tail)", { path: "/docs%{tail}" }, "/wiki/a/b?x=1", "/docs/a/b?x=1"],
  ["wiki(*tail)", "%{tail}", "/wiki/%2Fevil.test", "/%2F%2Fevil.test"],
  ["wiki(*tail)", "https://docs.test%{tail}?a=1", "/wiki/a/b", "https://docs.test/a/b?a=1"],
  ["wiki(*tail)", "https://docs.test%{tail}", "/wiki", "https://docs.test/"],
  ["wiki(*tail)", "https://docs.test%{tail}", "/wiki.evil.test", undefined],
  ["old/:id", "/notes/%{id}", "/old/a%2Fb", "/notes/a%2Fb"],
  ["old/:id", { path: "/notes/%{id}" }, "/old/a%2Fb", "/notes/a%2Fb"],
  ["old/:id", "https://b.test/%{id}", "/old/%2E%2E%2Fadmin", "https://b.test/..%2Fadmin"],
  ["old/:id/*rest", "/%{id}/%{rest}", "/old/a%2Fb/c/d", "/a%2Fb/c/d"],
])("only a glob's slashes are slashes: %s to %o sends %s to %s", async (pattern, target, path, location) => {
  const response = await serve((r) => r.get(pattern, { to: redirect(target), format: false }))(`GET ${path}`);
  expect(response.headers.get("location")?.replace("http://example.com", "")).toBe(location);
});

test("a host that cannot be written back is the client's fault", async () => {
  const send = serve((r) => r.get("a", { to: redirect({ subdomain: "www" }) }));
  expect((await send("GET http://a.b!c/a")).status).toBe(400);
});

test("the status is the redirect's", async () => {
  expect((await serve((r) => r.post("a", { to: redirect("/b", { status: 308 }) }))("POST /a")).status).toBe(308);
});

test("a function that gives no URL is the app's fault", async () => {
  const onError = vi.fn();
  expect((await follow(() => undefined, "/go", undefined, { onError })).status).toBe(500);
  expect(onError.mock.calls[0][0].code).toBe("invalid_response");
});
