import { expect, test } from "vitest";
import { refusalOf } from "../../../test/refusal.ts";
import { serve } from "../../../test/serve.ts";
import { drawRoutes, redirectToRoute } from "../../index.ts";

const forum = drawRoutes((r) => {
  r.get("threads/:id", { to: redirectToRoute("topic") });
  r.resources("topics");
});

function draw(r) {
  r.localized({ en: {}, de: { books: "buecher" } }, () => {
    r.get("old", { to: redirectToRoute("books") });
    r.get("old/:id", { to: redirectToRoute("book") });
    r.get("read/:slug", { to: redirectToRoute("book", { id: "%{slug}", from: "read", ref: null, anchor: "top" }) });
    r.get("help", { to: redirectToRoute("about", {}, { status: 302 }) });
    r.resources("books", { constraints: { id: /\d+/ } });
  });
  r.get("about", { to: "pages#about" });
  r.get("feed", { to: redirectToRoute("about"), defaults: { format: "xml" } });
  r.get("deutsch", { to: redirectToRoute("books", { locale: "de" }) });
  r.get("api", { to: redirectToRoute("docs") });
  r.get("docs", { to: "pages#docs", constraints: { subdomain: "docs" } });
  r.constraints({ subdomain: ":tenant" }, () => {
    r.get("bills/:id", { to: redirectToRoute("invoice") });
    r.resources("invoices");
  });
  r.mount(forum, { at: "/teams/:team" });
}

const LINES = [
  ["/old", "/books"],
  ["/de/old", "/de/buecher"],
  ["/de/old/1.json?b=2&a=1", "/de/buecher/1.json?b=2&a=1"],
  ["/de/read/7?ref=x&from=y&page=2", "/de/buecher/7?from=read&page=2#top"],
  ["/de/help", "/about"],
  ["/feed", "/about"],
  ["/deutsch", "/de/buecher"],
  ["/api", "http://docs.example.com/docs"],
  ["http://acme.example.com/bills/a%2Fb", "http://acme.example.com/invoices/a%2Fb"],
  ["/teams/a/threads/1", "/teams/a/topics/1"],
];

test.each([true, false].flatMap((strict) => LINES.map((line) => [...line, strict])))(
  "%s leads to %s (strict: %s)",
  async (from, to, strict) => {
    const response = await serve(draw, {}, { strict })(`GET ${from}`);
    expect(response.headers.get("location")).toBe(new URL(to, "http://example.com").href);
    expect(response.status).toBe(from === "/de/help" ? 302 : 301);
  },
);

test("the request's locale and host beat the defaults, and a prefix is kept", async () => {
  const defaultUrlOptions = { locale: "en", host: "other.test", scriptName: "/app" };
  const response = await serve(draw, {}, { defaultUrlOptions })("GET /app/de/old");
  expect(response.headers.get("location")).toBe("http://example.com/app/de/buecher");
});

test("a value that the new route does not take is the client's fault", async () => {
  expect((await serve(draw)("GET /old/abc")).status).toBe(400);
});

test.each([
  [() => redirectToRoute("boks"), 'Did you mean "books"'],
  [() => redirectToRoute("book", { id: "%{slug}" }), "%{slug}"],
  [() => redirectToRoute(undefined), "a route's name"],
  [() => redirectToRoute("books", {}, { status: 200 }), "301"],
])("a mistake is refused when it is drawn (%#)", (to, words) => {
  const { message } = refusalOf(() =>
    drawRoutes((r) => {
      r.get("old", { to: to() });
      r.resources("books");
    }),
  );
  expect(message).toContain(words);
  expect(message).toMatch(/redirect-to-route\.test\.ts:\d+/);
});
