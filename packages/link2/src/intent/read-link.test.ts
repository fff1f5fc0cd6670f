import { model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import { CaptainMorgan, errorOf, Post, post, routes } from "../../test/app.ts";
import { createLinks, html } from "../index.ts";

const { link, button, linkTo, buttonTo } = createLinks(routes).forView({ resource: post });

test.each([
  [["/about"], "/about", "/about"],
  [["#top"], "#top", "#top"],
  [["mailto:a@example.org"], "mailto:a@example.org", "mailto:a@example.org"],
  [[new URL("https://example.org")], "https://example.org/", "https://example.org/"],
  [["Yes/No"], "#", "Yes/No"],
  [["Note: this"], "#", "Note: this"],
  [["#1 fan"], "#", "#1 fan"],
  [["iPhone", "/phones"], "/phones", "iPhone"],
  [["constructor", "/x"], "/x", "constructor"],
  [["edit", "/x"], "/x", "Edit"],
  [["browse", "posts"], "/posts", "Browse"],
  [["new", "posts"], "/posts/new", "New post"],
  [["view", "basket"], "/basket", "View"],
  [["edit", "basket"], "/basket/edit", "Edit basket"],
  [["Write", "new", "post"], "/posts/new", "Write"],
  [["touch_up", "edit", post], "/posts/1/edit", "Touch up"],
  [[html`<b>Hi</b>`, post], "/posts/1", "<b>Hi</b>"],
  [["edit", post, undefined], "/posts/1/edit", "Edit post"],
  [["edit", post, { label: "delete" }], "/posts/1/edit", "delete"],
  [["edit", post, { page: 2, anchor: "top" }, {}], "/posts/1/edit?page=2#top", "Edit post"],
  [["Docs", "/docs?v=1", { page: 2, anchor: "top" }, {}], "/docs?page=2&v=1#top", "Docs"],
  [["post", { id: 5 }, {}], "/posts/5", "Post"],
  [["edit", post, { class: "x" }, (label) => `${label}!`], "/posts/1/edit", "Edit post!"],
])("reads %j", (args, href, label) => {
  expect(link(...args)).toMatchObject({ href, label });
});

test("tells a model written as a function from a block", () => {
  // biome-ignore lint/correctness/noComponentHookFactories: a constructor, not a React component
  function Post() {}
  function content() {
    return "Text";
  }
  expect(link("new", Post, content)).toMatchObject({ href: "/posts/new", label: "Text" });
});

test("method and confirm are options, not attributes", () => {
  expect(link("Out", "/out", { method: "DELETE", confirm: "Sure?" }).attributes).toEqual({
    href: "/out",
    "data-turbo-method": "delete",
    "data-turbo-confirm": "Sure?",
  });
});

test.each([
  [[], "invalid_argument", /It takes/],
  [[null], "invalid_argument", /Argument 1 of the link is null/],
  [["delete", null], "invalid_argument", /Argument 2/],
  [["delete", undefined], "invalid_argument", /Argument 2/],
  [["Website", undefined], "invalid_argument", /Argument 2/],
  [["Remove", "delete", undefined], "invalid_argument", /Argument 3/],
  [["delete", [post, null]], "invalid_target", /last item/],
  [["My first post", post], "unknown_action", /linkTo/],
  [["Delete", post], "unknown_action", /linkTo/],
  [["http://example.org", post], "unknown_action", /linkTo/],
  [["home", post], "unknown_action", /linkTo/],
  [["edti", post], "unknown_action", /Did you mean "edit".*linkTo/],
  [["trems"], "unknown_action", /Did you mean "terms"/],
  [["Remove", "delete"], "unsafe_method", /GET links only/],
  [["Bye", "logout"], "unsafe_method", /GET links only/],
  [[post, post], "invalid_argument", /It takes/],
  [["edit", post, post], "invalid_argument", /It takes/],
  [["edit", post, { method: "de lete" }], "invalid_option", /verb/],
  [["edit", post, { confirm: true }], "invalid_option", /question/],
  [["edit", post, async () => "x"], "invalid_argument", /Await/],
])("refuses %j", (args, code, message) => {
  for (const helper of [link, button]) {
    expect(errorOf(() => helper(...args))).toMatchObject({ code, message: expect.stringMatching(message) });
  }
});

test.each([
  { id: 7 },
  { id: 7, title: "Hello" },
  { id: "7", title: "Hello" },
  { id: "0b9c2f4e-8d1a-4c3b-9e7f-5a6b7c8d9e0f", name: "Ann" },
  { id: "ck9x", passwordDigest: "x" },
  { _id: "a", title: "Hello" },
  { id: "clx3k2j9a0000abcd1234efgh", name: "ts" },
])("the unnamed row %j is no list of attributes or URL options", (row) => {
  for (const call of [
    () => link("edit", row),
    () => link("edit", row, {}),
    () => link("Read more", row),
    () => link("post", row),
    () => linkTo("Text", row),
  ]) {
    expect(errorOf(call)).toMatchObject({ code: "unknown_model", message: expect.stringContaining('model("Post"') });
  }
});

test.each([{ id: "404" }, { id: "e", tooltip: "t" }, { id: 7 }, { userId: 3 }])(
  "once a call has its target, %j is attributes",
  (attributes) => {
    const tags = [
      linkTo("Text", "/", attributes),
      linkTo(post, attributes),
      buttonTo("Text", post, attributes),
      link("edit", post, attributes),
      link(post, attributes),
      link("new", "post", attributes),
      link("/about", attributes),
      link("About", "/about", attributes),
      link("terms", attributes),
      link("home", attributes),
    ];
    const expected = Object.fromEntries(
      Object.entries(attributes).map(([key, value]) => [key.toLowerCase(), `${value}`]),
    );
    for (const tag of tags) expect(tag.attributes).toMatchObject(expected);
  },
);

test("a row is also known by its resource's param, and attributes by their names", () => {
  const bySlug = createLinks(drawRoutes((r) => r.resources("posts", { param: "slug" })));
  expect(errorOf(() => bySlug.link("hello", { slug: "a", title: "A" }))).toMatchObject({ code: "unknown_model" });
  expect(link("edit", { id: "main", title: "Tip", "hx-get": "/" }).attributes.id).toBe("main");
});

test.each([
  { id: "ts", name: "ts" },
  { tagId: 4, name: "ts" },
])("the row %j does not get the view's record deleted", (row) => {
  expect(errorOf(() => link("delete", row))).toMatchObject({ code: "unknown_model" });
});

test("linkTo infers nothing", () => {
  expect(`${linkTo("delete", post)}`).toBe('<a href="/posts/1">delete</a>');
  expect(`${linkTo("home", "back")}`).toBe('<a href="back">home</a>');
  expect(`${linkTo(0, Post)}`).toBe('<a href="/posts">0</a>');
});

test("linkTo takes its label from a record, the URL or a block", () => {
  const captain = new CaptainMorgan(8);
  expect(`${linkTo(captain, { class: "x" })}`).toBe('<a class="x" href="/captain_morgans/8">Captain #8</a>');
  expect(linkTo(captain, "/x").label).toBe("Captain #8");
  expect(linkTo(post).label).toBe("/posts/1");
  expect(linkTo(null, captain).label).toBe("/captain_morgans/8");
  expect(`${linkTo("/x", { class: "x" }, () => html`<b>B</b>`)}`).toBe('<a class="x" href="/x"><b>B</b></a>');
  expect(linkTo("A", post, (label) => `${label}B`).label).toBe("AB");
});

test.each([
  [["Text", undefined], "invalid_target"],
  [["Text", null], "invalid_target"],
  [["Text", { id: 1 }], "unknown_model"],
  [["Text", "/", model("Post", { id: 1 })], "invalid_argument"],
  [["Text", "/", {}, {}], "invalid_argument"],
])("linkTo refuses %j", (args, code) => {
  expect(errorOf(() => linkTo(...args))).toMatchObject({ code });
});
