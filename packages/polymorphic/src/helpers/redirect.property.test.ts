import { drawRoutes, parseQuery } from "@switchyard/router";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createPolymorphic, model } from "../index.ts";

const PAGE = "https://example.com/posts";
const ELSEWHERE = "https://b.test/";

function draw(r) {
  r.resources("posts", () => r.resources("comments"));
  r.constraints({ subdomain: ":tenant" }, () => r.resources("projects"));
  r.get("status", { to: "status#show", as: "status", constraints: { host: "b.test" } });
  r.resolve("Site", (site) => site.url);
  r.resolve("Shop", (shop) => `https://${shop.owner.host}/`);
  r.resolve("Comment", { parent: "post" });
}

const KEYS = ["__typename", "kind", "id", "url", "owner", "host", "tenant", "controller", "action", "postId", "params"];
const ODD_KEYS = ["__proto__", "constructor", "toString", "toParam", "toModel", "then", "protocol", "port", "anchor"];
const MODELS = ["Site", "Shop", "Post", "Comment", "Project"];
const TEXTS = [...MODELS, "posts", "status", "index", "1", "", "..", "b.test", "//b.test", ELSEWHERE, "\ud800"];

const text = fc.constantFrom(...TEXTS);
const key = fc.constantFrom(...KEYS, ...ODD_KEYS);

/** What a query's parser or its schema may give. Rows are spelt out, since chance would seldom name a model. */
const { value: queryValue } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, tie("scalar"), tie("row"), tie("list"), tie("object")),
  scalar: fc.oneof(text, fc.constantFrom(null, 0, 1, -1.5, true, false, 1n, new Date(0))),
  list: fc.array(tie("value"), { maxLength: 3 }),
  object: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
  row: fc.record(
    {
      __typename: fc.constantFrom(...MODELS),
      kind: fc.constantFrom(...MODELS),
      id: fc.constantFrom(1, "1"),
      url: fc.constantFrom(ELSEWHERE, "//b.test", "/\\b.test", "javascript:1", "/posts"),
      owner: fc.dictionary(fc.constant("host"), text),
      tenant: text,
    },
    { requiredKeys: ["id"] },
  ),
}));

describe.each([true, false])("with strict: %s", (strict) => {
  const routes = drawRoutes({ strict }, draw).forRequest(new Request(PAGE));
  const { redirectTo } = createPolymorphic(routes, { identify: (row) => row.kind?.trim() });
  const follow = (...args) => new URL(redirectTo(...args).headers.get("location"), PAGE).href;

  test("nothing that a query can spell throws or leaves the site", () => {
    const property = fc.property(fc.array(queryValue, { minLength: 10 }), (values) => {
      for (const next of values) expect(follow(next, { fallback: "/" })).toMatch(/^https:\/\/example\.com\//);
    });
    fc.assert(property);
  });

  test.each([
    ["next", "/home"],
    ["next[]", "/home"],
    ["next[]=x", "/home"],
    ["next[]=status", "/home"],
    ["next[a]=1", "/home"],
    ["next[controller]=nope", "/home"],
    ["next[__typename]=Shop&next[id]=1", "/home"],
    [`next[__typename]=Site&next[id]=1&next[url]=${ELSEWHERE}`, "/home"],
    [`next[kind]=Site&next[id]=1&next[url]=${ELSEWHERE}`, "/home"],
    ["next[]=posts", "/posts"],
    ["next[__typename]=Post&next[id]=1", "/posts/1"],
  ])("?%s leads to %s", (query, path) => {
    expect(follow(parseQuery(query).next, { fallback: "/home" })).toBe(`https://example.com${path}`);
  });

  test("with no fallback, a parsed row that leaves the site is refused", () => {
    const { next } = parseQuery(`next[__typename]=Site&next[id]=1&next[url]=${ELSEWHERE}`);
    expect(() => redirectTo(next)).toThrow(expect.objectContaining({ code: "unsafe_redirect" }));
  });

  test("a real record follows its resolve to another host, and its mistakes are not hidden", () => {
    class Site {}
    const row = { id: 1, url: ELSEWHERE };
    for (const site of [Object.assign(new Site(), row), model("Site", row), { toModel: () => model("Site", row) }]) {
      expect([follow(site), follow(site, { fallback: "/" })]).toEqual([ELSEWHERE, ELSEWHERE]);
    }
    expect([follow({ __typename: "Site", ...row }), follow({ kind: "Site", ...row })]).toEqual([ELSEWHERE, ELSEWHERE]);
    expect(() => redirectTo([model("Post", row), "nope"], { fallback: "/" })).toThrow(/nope/);
  });
});
