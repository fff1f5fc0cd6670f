import ejs from "ejs";
import Handlebars from "handlebars";
import { html as honoHtml } from "hono/html";
import { jsx } from "hono/jsx";
import { expect, test } from "vitest";
import { errorOf, routes } from "../../test/app.ts";
import { createLinks, html } from "../index.ts";

const { link, linkTo, buttonTo } = createLinks(routes);
const tag = linkTo("Tom & <Jerry>", "/a?b=1&c=2");
const PRINTED = '<p><a href="/a?b=1&amp;c=2">Tom &amp; &lt;Jerry&gt;</a></p>';

test.each([
  ["a template literal", () => `<p>${tag}</p>`],
  ["html", () => html`<p>${tag}</p>`],
  ["hono/html", () => honoHtml`<p>${tag}</p>`],
  ["hono/jsx", () => jsx("p", {}, tag)],
  ["hono/jsx, from its parts", () => jsx("p", {}, jsx("a", tag.attributes, tag.label))],
  ["Handlebars", () => Handlebars.compile("<p>{{tag}}</p>")({ tag })],
  ["Handlebars, unescaped", () => Handlebars.compile("<p>{{{tag}}}</p>")({ tag })],
  ["EJS", () => ejs.render("<p><%- tag %></p>", { tag })],
  ["EJS, escaping with html", () => ejs.render("<p><%= tag %></p>", { tag }, { escape: (v) => `${html`${v}`}` })],
])("is escaped exactly once in %s", (_, render) => {
  expect(`${render()}`).toBe(PRINTED);
});

test("html escapes text, keeps markup, joins arrays and skips what is empty", () => {
  expect(`${html`<i title="${`"'`}">${["<", html`<br>`, [0]]}${null}${false}</i>`}`).toBe(
    '<i title="&quot;&#39;">&lt;<br>0</i>',
  );
});

test("a block's text is escaped, and markup from either html tag is not", () => {
  const printed = [() => "<b>", () => html`<b>`, () => honoHtml`<b>`].map((block) => `${link("/", block)}`);
  expect(printed).toEqual(['<a href="/">&lt;b&gt;</a>', '<a href="/"><b></a>', '<a href="/"><b></a>']);
});

test.each([
  '{"isEscaped": true, "toString": "<b>", "toHTML": "<b>"}',
  '{"__proto__": {"isEscaped": true}, "raw": ["<b>"], "length": 1, "0": "<b>"}',
  JSON.stringify(tag),
])("the JSON %s cannot pose as markup", (json) => {
  const data = JSON.parse(json);
  for (const call of [
    () => linkTo(data, "/"),
    () => buttonTo("/", () => data),
    () => html`${data}`,
    () => html(data),
  ]) {
    expect(errorOf(call)).toMatchObject({ code: "invalid_argument" });
  }
});

test("an array from JSON is text, and no template", () => {
  expect(`${linkTo(["<b>"], "/")}`).toBe('<a href="/">&lt;b&gt;</a>');
  expect(errorOf(() => html(["<b>"]))).toMatchObject({ code: "invalid_argument" });
});
