import { describe, expect, test } from "vitest";
import { errorOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks, html } from "../index.ts";

const links = createLinks(routes);
const { navLink, navLinkTo, linkToIf, linkToUnless, linkToUnlessCurrent, mailTo } = links.forView({
  request: requestTo("/posts/1?page=2"),
  resource: post,
});

describe("navLink and navLinkTo", () => {
  test("mark the current page, and print none of their options", () => {
    expect(`${navLink(post, { activeClass: "on", class: "tab" })}`).toBe(
      '<a class="show post id_1 tab on" href="/posts/1" aria-current="page">Show post</a>',
    );
    expect(`${navLinkTo("Blog", Post, { match: "section", activeClass: ["on", { off: false }] })}`).toBe(
      '<a href="/posts" class="on" aria-current="page">Blog</a>',
    );
    expect(`${navLinkTo("Blog", Post, { match: "exact", activeClass: "on" })}`).toBe('<a href="/posts">Blog</a>');
  });

  test.each([
    [["show"], "page"],
    [["index", { match: "section" }], "page"],
    [["index"], undefined],
    [["home", { match: "section" }], undefined],
    [["back"], undefined],
    [["delete", post], undefined],
    [[post, { page: 2 }, {}], "page"],
    [[post, { page: 3 }, {}], undefined],
    [[post, { checkParameters: true }], undefined],
    [[post, { confirm: "Sure?" }], "page"],
    [[post, { aria: { current: "step" } }], "step"],
  ])("%j has aria-current %s", (args, expected) => {
    expect(navLink(...args).attributes["aria-current"]).toBe(expected);
  });

  test("need a request", () => {
    expect(errorOf(() => links.navLink(post))).toMatchObject({ code: "missing_request" });
  });
});

describe("conditional links", () => {
  test("are a link or the escaped label", () => {
    const [linked, plain] = ['<a class="x" href="/posts/1">Q&amp;A</a>', "Q&amp;A"];
    const print = (helper, condition) => `${html`${helper(condition, "Q&A", post, { class: "x" })}`}`;
    expect([print(linkToIf, 1), print(linkToIf, 0)]).toEqual([linked, plain]);
    expect([print(linkToUnless, null), print(linkToUnless, "yes")]).toEqual([linked, plain]);
    expect(`${linkToUnlessCurrent("Q&A", post)}`).toBe(plain);
    expect(`${linkToUnlessCurrent("All", Post)}`).toBe('<a href="/posts">All</a>');
  });

  test("do not read the target of a link that is not made", () => {
    expect(`${linkToIf(null, "Nobody", null)}`).toBe("Nobody");
    expect(errorOf(() => linkToIf(true, "Nobody", null))).toMatchObject({ code: "invalid_target" });
  });

  test("use a function only in place of the lone label", () => {
    const bold = (label) => html`<b>${label}</b>`;
    expect(`${linkToUnlessCurrent("Q&A", post, bold)}`).toBe("<b>Q&amp;A</b>");
    expect(`${linkToIf(false, "A", post, {}, () => "<i>")}`).toBe("&lt;i&gt;");
    expect(`${linkToIf(true, "A", Post, bold)}`).toBe('<a href="/posts">A</a>');
  });

  test("keep a label's markup, and show the URL for no label", () => {
    expect(`${linkToIf(false, html`<b>A</b>`, post)}`).toBe("<b>A</b>");
    expect(`${linkToIf(false, null, post)}`).toBe("/posts/1");
  });
});

describe("mailTo", () => {
  test.each([
    [["ann@example.com"], '<a href="mailto:ann@example.com">ann@example.com</a>'],
    [["ann@example.com", "<Ann>", { class: "x" }], '<a class="x" href="mailto:ann@example.com">&lt;Ann&gt;</a>'],
    [
      ["a@b.c", { subject: "1 + 1", cc: "", id: "404" }],
      '<a id="404" href="mailto:a@b.c?subject=1%20%2B%201">a@b.c</a>',
    ],
    [["a@b.c", () => html`<b>A</b>`], '<a href="mailto:a@b.c"><b>A</b></a>'],
    [["a+b@c.d?bcc=e", "A"], '<a href="mailto:a%2Bb@c.d%3Fbcc%3De">A</a>'],
  ])("%j", (args, expected) => {
    expect(`${mailTo(...args)}`).toBe(expected);
  });

  test("writes its fields in Rails' order", () => {
    const fields = { replyTo: "r@x.y", subject: "A&B", body: "1\r\n2", bcc: "b@x.y", cc: ["c@x.y", "d@x.y"] };
    expect(mailTo("a@x.y", null, fields).href).toBe(
      "mailto:a@x.y?cc=c%40x.y,d%40x.y&bcc=b%40x.y&body=1%0D%0A2&subject=A%26B&reply-to=r%40x.y",
    );
  });

  test("refuses a missing address and a field that is no text", () => {
    expect(errorOf(() => mailTo(undefined, "Ann"))).toMatchObject({ code: "invalid_argument" });
    expect(errorOf(() => mailTo("a@b.c", { cc: post }))).toMatchObject({ code: "invalid_option" });
  });
});
