import { model } from "@switchyard/polymorphic";
import { createSigner } from "@switchyard/router/signed";
import { ref } from "@vue/reactivity";
import { expect, test } from "vitest";
import { CaptainMorgan, elementsOf, errorOf, fieldsOf, Post, post, routes } from "../../test/app.ts";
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

test.each([
  [{}, ["token"]],
  [{ authenticityToken: true }, ["token"]],
  [{ authenticityToken: false }, []],
  [{ authenticity_token: false }, []],
  [{ authenticityToken: "other" }, ["other"]],
  [{ authenticityToken: "other", method: "get" }, []],
])("a button with %j sends the tokens %j", (options, tokens) => {
  for (const tag of [buttonTo("Go", "/go", options), button("create", Post, options)]) {
    expect(fieldsOf(tag)).toEqual(tokens.map((token) => ["authenticity_token", token]));
    expect(Object.keys(tag.attributes).join()).not.toMatch(/token/);
  }
});

test("a token is a string", () => {
  expect(errorOf(() => buttonTo("Go", "/go", { authenticityToken: 1 }))).toMatchObject({ code: "invalid_option" });
});

test("a button takes URLSearchParams as its params", () => {
  const params = new URLSearchParams("b=1&a=2&b=3");
  expect(fieldsOf(buttonTo("Find", "/posts", { method: "get", params }))).toEqual([...params]);
});

class User {
  id = 7;
  passwordHash = "secret";

  toJSON() {
    return { ...this };
  }
}

test.each([
  ["an instance", new User()],
  ["an instance with a name", Object.assign(new CaptainMorgan(7), { passwordHash: "secret" })],
  ["a tagged row", model("User", { id: 7, passwordHash: "secret" })],
])("in data and in a form's params, %s gives its param and never its columns", (_, user) => {
  const data = { user, list: [user], nested: { by: { user }, at: new Date(0) } };
  expect(linkTo("Text", "/", { data, "data-own": user }).attributes).toEqual({
    href: "/",
    "data-user": "7",
    "data-own": "7",
    "data-list": '["7"]',
    "data-nested": '{"by":{"user":"7"},"at":"1970-01-01T00:00:00.000Z"}',
  });
  expect(fieldsOf(buttonTo("Text", "/", { method: "get", params: { user, by: [{ user }] } }))).toEqual([
    ["by[][user]", "7"],
    ["user", "7"],
  ]);
  for (const name of ["data", "aria", "class", "aria-label", "form", "params"]) {
    const { returned = "" } = errorOf(() => buttonTo("Text", "/", { [name]: user }));
    expect(returned).not.toMatch(/secret|password/i);
  }
});

test("a record with no id has no place in data", () => {
  const user = model("User", { passwordHash: "secret" });
  for (const data of [{ user }, { list: [user] }]) {
    expect(errorOf(() => linkTo("Text", "/", { data }))).toMatchObject({ code: "invalid_attribute" });
  }
});

test("a GET link with confirm names its verb, or Turbo would not ask", () => {
  expect(link("edit", post, { confirm: "Sure?" }).attributes["data-turbo-method"]).toBe("get");
});

test("links, buttons and markup print from inside a proxy, such as Vue makes", () => {
  for (const markup of [link("edit", post), button("delete", post), html`<b>${"&"}</b>`]) {
    for (const proxy of [new Proxy(markup, {}), ref(markup).value, ref([markup]).value[0]]) {
      expect([`${proxy}`, proxy.toHTML(), `${html`${proxy}`}`]).toEqual(Array(3).fill(`${markup}`));
    }
  }
});

test("the helpers, their view and their records work from inside Vue's proxies", () => {
  const state = ref({ links: createLinks(routes), view: { resource: post }, target: [model("Post", { id: 2 })] }).value;
  const { link } = state.links.forView(state.view);
  expect([link("edit").href, link("edit", state.target).href]).toEqual(["/posts/1/edit", "/posts/2/edit"]);
});

test.each([
  [{ id: "a", class: "b", title: "c", className: "d b" }, ' id="a" class="b d" title="c" href="/"'],
  [{ title: "a", class: "<", TITLE: "&" }, ' title="&amp;" class="&lt;" href="/"'],
  [{ confirm: "A", data: { turboConfirm: "B" } }, ' data-turbo-method="get" data-turbo-confirm="B" href="/"'],
  [{ constructor: "a", class: " b\n\tc " }, ' constructor="a" class="b c" href="/"'],
])("prints %j in the order given, and each attribute once", (given, printed) => {
  expect(`${linkTo("A", "/", given)}`).toBe(`<a${printed}>A</a>`);
});

test("a caller's classes never repeat a link's own, and a form keeps its own verb and URL", () => {
  expect(link("edit", post, { class: "id_1 edit id_2 post" }).attributes.class).toBe("edit post id_1 id_2");
  const tag = buttonTo("A", "/a", { method: "get", type: "reset", form: { action: "/b", method: "post", class: "c" } });
  expect(`${tag}`).toBe('<form class="c" action="/a" method="get"><button type="submit">A</button></form>');
});

test("a signed link is refused if Turbo would send it by another verb than GET", async () => {
  const { sign } = createSigner(routes, { secrets: ["the current secret, of over 32 bytes"] });
  for (const path of ["/posts/1", "/posts/1?force=1"]) {
    const url = await sign(path, { methods: ["GET", "DELETE"] });
    for (const options of [{ method: "delete" }, { data: { turboMethod: "DELETE" } }]) {
      expect(() => linkTo("Delete", url, options)).toThrow("Use button()");
    }
    const kept = [
      {},
      { confirm: "Sure?" },
      { data: { method: "delete" } },
      { method: "delete", data: { turbo: false } },
    ];
    expect(kept.map((options) => linkTo("Open", url, options).href)).toEqual(kept.map(() => url));
  }
});
