import { expect, test } from "vitest";
import { elementsOf, errorOf, fieldsOf, Post, post, routes } from "../../test/app.ts";
import { createLinks, html } from "../index.ts";

const { link, button, linkTo, buttonTo } = createLinks(routes).forView({ csrfToken: "token" });

test.each([
  [
    { data: { turboFrame: "a", user_id: 0, off: false } },
    { "data-turbo-frame": "a", "data-user-id": "0", "data-off": "false" },
  ],
  [{ aria: { describedby: ["a", { b: true, c: false }], current: null } }, { "aria-describedby": "a b" }],
  [{ class: "a", className: ["b", false, ["a", "c"]] }, { class: "a b c" }],
  [{ class: [], hidden: false, draggable: false }, { draggable: "false" }],
  [
    { download: true, rel: ["a", "b"] },
    { download: "", rel: "a b" },
  ],
  [
    { "@click.prevent": "go", onClick: "go()" },
    { "@click.prevent": "go", onclick: "go()" },
  ],
  [{ title: html`<b>` }, { title: "<b>" }],
  [{ HREF: "/other" }, { href: "/other" }],
])("writes the attributes %j", (given, expected) => {
  expect(elementsOf(linkTo("Text", "/", given))[0].attributes).toEqual({ href: "/", ...expected });
});

test.each([
  { "": 1 },
  { "a b": 1 },
  { 'a"': 1 },
  { "a=b": 1 },
  { "><b": 1 },
  { data: { "a onclick": 1 } },
  { onclick: () => {} },
  { style: { color: "red" } },
  { data: { big: [1n] } },
])("refuses the attributes %o", (given) => {
  expect(errorOf(() => linkTo("Text", "/", given))).toMatchObject({ code: "invalid_attribute" });
  expect(errorOf(() => buttonTo("Text", "/", { form: given }))).toMatchObject({ code: "invalid_attribute" });
});

test.each([
  "javascript:alert(1)",
  "javascript:history.back()",
  " \u0001JaVa\tScr\nipt:alert(1)",
  "\uFEFFvbscript:x",
  "data:text/html,x",
  new URL("javascript:alert(1)"),
])("%j becomes about:invalid", (url) => {
  const mapped = createLinks(routes, { mappings: { site: () => url } });
  const tags = [link("Text", url), linkTo("Text", url), linkTo("Text", "/", { href: url }), mapped.link("site")];
  expect(tags.map((tag) => elementsOf(tag)[0].attributes.href)).toEqual(tags.map(() => "about:invalid"));
  const [form, submit] = elementsOf(buttonTo("Text", url, { formAction: url }));
  expect([form.attributes.action, submit.attributes.formaction]).toEqual(["about:invalid", "about:invalid"]);
});

test("a GET button keeps its query as fields, and sends no token", () => {
  const tag = buttonTo("Find", "/posts?q=a+b&tags%5B%5D=1&tags%5B%5D=2#list", { method: "get", params: { page: 2 } });
  expect(elementsOf(tag)[0].attributes.action).toBe("/posts#list");
  expect(fieldsOf(tag)).toEqual([
    ["q", "a b"],
    ["tags[]", "1"],
    ["tags[]", "2"],
    ["page", "2"],
  ]);
});

test("any other button keeps its query in the URL", () => {
  expect(`${button("delete", post, { soft: 1 }, { confirm: "Sure?", formClass: "inline", params: { a: 1 } })}`).toBe(
    '<form class="inline" data-turbo-confirm="Sure?" method="post" action="/posts/1?soft=1">' +
      '<input type="hidden" name="_method" value="delete" />' +
      '<button class="delete post id_1" type="submit">Delete post</button>' +
      '<input type="hidden" name="authenticity_token" value="token" /><input type="hidden" name="a" value="1" /></form>',
  );
});

test("buttonTo patches a saved record, and posts to anything else", () => {
  const targets = [post, ["admin", post], new Post(), Post, "/posts/1"];
  expect(targets.map((target) => buttonTo("Go", target).method)).toEqual(["patch", "patch", "post", "post", "post"]);
});
