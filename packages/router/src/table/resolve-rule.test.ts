import { createPolymorphic, model } from "@switchyard/polymorphic";
import { expect, test } from "vitest";
import { refusalOf } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const { polymorphicPath } = createPolymorphic(
  drawRoutes((r) => {
    r.resource("basket");
    r.resources(["posts", "photos", "comments"]);
    r.resolve("Cart", { anchor: "items" }, ["basket"]);
    r.resolve("Comment", { parent: "post", anchor: "comment_%{id}" });
  }),
);
const comment = (fields) => model("Comment", { id: 7, ...fields });

test.each([
  [model("Cart", { id: 1 }), { page: 2 }, "/basket?page=2#items"],
  [comment({ postId: 1 }), {}, "/posts/1#comment_7"],
  [comment({ post_id: 1 }), { page: 2 }, "/posts/1?page=2#comment_7"],
  [comment({ post: { id: 2, title: "x" } }), {}, "/posts/2#comment_7"],
  [comment({ post: model("Photo", { id: 3 }) }), {}, "/photos/3#comment_7"],
  [comment({ postId: 1 }), { anchor: "top" }, "/posts/1#top"],
  [comment({ postId: 1 }), { action: "edit" }, "/comments/7/edit"],
])("%j with %j is at %s", (record, options, path) => {
  expect(polymorphicPath(record, options)).toBe(path);
});

test("a record without its parent or the anchor's field is refused", () => {
  expect(refusalOf(() => polymorphicPath(comment({}))).message).toContain("no post or postId");
  expect(refusalOf(() => polymorphicPath(comment({ id: null, postId: 1 }))).code).toBe("missing_keys");
});

test.each([[[]], [[1]], [{ anchor: "a" }], [{ parent: "post", ancor: "a" }], [undefined]])("%j is no rule", (rule) => {
  expect(refusalOf(() => drawRoutes((r) => r.resolve("Cart", rule))).details.source).toBeDefined();
});
