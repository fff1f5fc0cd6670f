import fc from "fast-check";
import { expect, test } from "vitest";
import { unlessRefused } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const routes = drawRoutes({ defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.resources("posts", { only: [] }, () => r.resources("comments", { only: "show" }));
  r.get("users/:name", { to: "users#show", as: "user", name: /[^/]+/ });
  r.get("*path", { to: "pages#show", as: "page", format: false });
});
const { postCommentPath, postCommentUrl, userPath, pagePath, pageUrl } = routes.helpers;

const character = fc.oneof(
  fc.constantFrom(..."/\\.%?#@: \t\n2eEF+&"),
  fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
);
const text = fc.string({ unit: character, minLength: 1 });
// As in Rails, a dot ends an unconstrained segment and starts the format.
const dotless = text.map((value) => value.replaceAll(".", "-"));

test("recognize undoes generate", () => {
  fc.assert(
    fc.property(dotless, dotless, text, (a, b, any) => {
      expect(routes.recognize("GET", postCommentPath(a, b)).params).toMatchObject({ post_id: a, id: b });
      if (/(^|\/)\.\.?(\/|$)/.test(any)) return;
      if (!any.includes("/")) expect(routes.recognize("GET", userPath(any)).params.name).toBe(any);
      // A glob's slashes are the path's own, and a last one says nothing.
      if (!any.endsWith("/")) expect(routes.recognize("GET", pagePath(any)).params.path).toBe(any);
    }),
  );
});

test("a helper writes what `path` does", () => {
  const value = fc.oneof(text, fc.stringMatching(/^[\w.~-]{0,4}$/), fc.integer(), fc.double(), fc.bigInt());
  fc.assert(
    fc.property(value, value, (post_id, id) => {
      const expected = unlessRefused(() => routes.path("post_comment", { post_id, id }));
      expect(unlessRefused(() => postCommentPath(post_id, { id }))).toBe(expected);
    }),
  );
});

test("a generated URL keeps its host, path, query and anchor when it is parsed", () => {
  fc.assert(
    fc.property(text, text, text, (value, q, anchor) => {
      for (const [toUrl, toPath] of [
        [postCommentUrl.bind(null, 1), postCommentPath.bind(null, 1)],
        [pageUrl, pagePath],
      ]) {
        const path = unlessRefused(() => toPath(value));
        for (const written of path ? [toUrl(value, { q, anchor }), toPath(value, { q, anchor })] : []) {
          const { host, pathname, searchParams, hash } = new URL(written, "http://example.com/elsewhere/");
          expect([host, pathname, [...searchParams], decodeURIComponent(hash)]).toEqual([
            "example.com",
            path,
            [["q", q]],
            `#${anchor}`,
          ]);
        }
      }
    }),
  );
});
