import { createHandler, drawRoutes } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import {
  Caipirinha,
  CaptainMorgan,
  comment,
  elementsOf,
  errorOf,
  fieldsOf,
  Post,
  post,
  requestTo,
  routes,
  UserSession,
} from "../../test/app.ts";
import { createLinks, html } from "../index.ts";

const translations = {
  en: {
    links: { order: "Bartender!", drink: "Drink your {{resource}} now" },
    captain_morgans: { links: { drink: "Sip {{name}} slowly" } },
  },
};
const request = requestTo("/posts/1", { headers: { referer: "https://example.org/from" } });
const view = createLinks(routes, { translations }).forView({ request, resource: post, csrfToken: "secret" });

const CALLS = [
  [["No operation"], "#", "No operation"],
  [["http://example.org"], "http://example.org", "http://example.org"],
  [["Funny", "http://example.org"], "http://example.org", "Funny"],
  [["home"], "/", "Home", "home"],
  [["home", "/intro"], "/intro", "Home", "home"],
  [["back"], "https://example.org/from", "Back", "back"],
  [["go_back", "back"], "https://example.org/from", "Go back", "back"],
  [["terms"], "/terms", "Terms", "terms"],
  [["index"], "/posts", "Index of posts", "index post"],
  [[Post], "/posts", "Index of posts", "index post"],
  [["All items", "index"], "/posts", "All items", "index post"],
  [["trash"], "/posts/1/trash", "Trash", "trash post id_1"],
  [[post], "/posts/1", "Show post", "show post id_1"],
  [[[post, comment]], "/posts/1/comments/2", "Show comment", "show comment id_2"],
  [["new", Post], "/posts/new", "New post", "new post"],
  [["new", "post"], "/posts/new", "New post", "new post"],
  [["new"], "/posts/new?id=1", "New post", "new post id_1"],
  [["new", post], "/posts/new?id=1", "New post", "new post id_1"],
  [["edit", post], "/posts/1/edit", "Edit post", "edit post id_1"],
  [["edit", [post, comment]], "/posts/1/comments/2/edit", "Edit comment", "edit comment id_2"],
  [["kick", post], "/posts/1/kick", "Kick", "kick post id_1"],
  [["delete", post], "/posts/1", "Delete post", "delete post id_1", "delete"],
  [["destroy", post], "/posts/1", "Delete post", "delete post id_1", "delete"],
  [["New one!", "new", Post], "/posts/new", "New one!", "new post"],
  [["new", UserSession, () => html`Sign &amp; in`], "/user_sessions/new", "Sign & in", "new user_session"],
  [["hello", { onclick: "greet()" }], "#", "Hello", "hello"],
  [["drink", new Caipirinha(3)], "/caipirinhas/3/drink", "Drink your caipirinha now", "drink caipirinha id_3"],
  [["drink", new CaptainMorgan(8)], "/captain_morgans/8/drink", "Sip Captain #8 slowly", "drink captain_morgan id_8"],
  [["order", Caipirinha], "/caipirinhas/new", "Bartender!", "order caipirinha"],
  [["markRead", post], "/posts/1/mark_read", "Mark read", "mark_read post id_1", "patch"],
  [["create", Post], "/posts", "Create", "create post", "post"],
  [["logout"], "/logout", "Logout", "logout", "delete"],
].map(([args, href, label, classes, method = "get"]) => ({ args, href, label, classes, method }));

describe.each(CALLS)("$args.0 → $href", ({ args, href, label, classes, method }) => {
  test("as a link", () => {
    const tag = view.link(...args);
    const [anchor, ...others] = elementsOf(tag);
    expect([anchor.name, anchor.text, others]).toEqual(["a", label, []]);
    expect(anchor.attributes).toEqual({
      href,
      class: classes,
      onclick: args[1]?.onclick,
      "data-turbo-method": method === "get" ? undefined : method,
    });
    expect(tag).toMatchObject({ href, method, attributes: anchor.attributes });
  });

  test("as a button", () => {
    const tag = view.button(...args);
    const elements = elementsOf(tag);
    const [action, query] = href.split("?");
    expect(elements[0].attributes).toEqual({ class: "button_to", method: method === "get" ? "get" : "post", action });
    const button = elements.find(({ name }) => name === "button");
    expect([button.text, button.attributes.class]).toEqual([label, classes]);
    const override = method === "post" ? [] : [["_method", method]];
    const token = ["authenticity_token", "secret"];
    expect(fieldsOf(tag)).toEqual(method === "get" ? [...new URLSearchParams(query)] : [...override, token]);
    expect(tag).toMatchObject({ href, method, attributes: button.attributes });
  });
});

test("link2 and button2 are other names", () => {
  expect([view.link2, view.button2]).toEqual([view.link, view.button]);
});

test("domSelectors: false leaves only the caller's classes", () => {
  const { link } = createLinks(routes, { domSelectors: false });
  expect(`${link("edit", post)}`).toBe('<a href="/posts/1/edit">Edit post</a>');
  expect(link("edit", post, { class: "btn" }).attributes.class).toBe("btn");
  expect(view.link("edit", post, { class: ["btn", "post"] }).attributes.class).toBe("edit post id_1 btn");
});

test("identify names plain rows", () => {
  const { link } = createLinks(routes, { identify: (row) => row.kind });
  expect(link("edit", { kind: "Post", id: 4 }, { class: "x" }).attributes.class).toBe("edit post id_4 x");
});

test("a view adds to the one that it came from, and leaves that as it was", () => {
  const other = view.forView({ resource: new Post(9) });
  expect([other.link("edit").href, view.link("edit").href]).toEqual(["/posts/9/edit", "/posts/1/edit"]);
  expect(other.isCurrentPage("/posts/1")).toBe(true);
});

test("a route set's own request and options carry over", () => {
  const localized = drawRoutes((r) => r.scope(":locale", () => r.resources("posts")));
  expect(createLinks(localized.with({ locale: "de" })).link("edit", post).href).toBe("/de/posts/1/edit");
  const { link, isCurrentPage } = createLinks(localized.forRequest(requestTo("/fr/posts")));
  expect([link("edit", post).href, isCurrentPage(Post)]).toEqual(["/fr/posts/1/edit", true]);
});

test.each([
  [() => createLinks({}), "invalid_argument", /drawRoutes/],
  [() => createLinks(routes, { translation: {} }), "invalid_option", /Did you mean "translations"/],
  [() => createLinks(routes, { translations: { links: "x" } }), "invalid_option", /by locale/],
  [() => createLinks(routes, { mappings: { help: 1 } }), "invalid_option", /URLs and functions/],
  [() => createLinks(routes, { mappings: { "Sign in": "/in" } }), "invalid_option", /with a word/],
  [() => view.forView({ resorce: post }), "invalid_option", /Did you mean "resource"/],
  [() => view.forView({ resource: Promise.resolve(post) }), "invalid_option", /await/],
  [() => view.forView({ request: { url: "/" } }), "invalid_argument", /Fetch Request/],
])("refuses a bad set-up: %s", (call, code, message) => {
  expect(errorOf(call)).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("links that were set up once follow a served request's mount and locale", async () => {
  const blog = drawRoutes((r) => r.scope("(:locale)", { locale: /de/ }, () => r.resources("posts")));
  const links = createLinks(blog);
  function show({ request }) {
    const { link, isCurrentPage } = links.forView({ request });
    return Response.json([link("edit", post).href, isCurrentPage(post)]);
  }
  const site = drawRoutes((r) => r.mount(blog, { at: "/blog" }));
  const response = await createHandler(site, { controllers: { posts: { show } } })(requestTo("/blog/de/posts/1"));
  expect(await response.json()).toEqual(["/blog/de/posts/1/edit", true]);
  expect(links.link("edit", post).href).toBe("/posts/1/edit");
});
