import { model } from "@switchyard/polymorphic";
import fc from "fast-check";
import { expect, test } from "vitest";
import { elementsOf, errorOf, fieldsOf, requestTo, routes } from "../test/app.ts";
import { createLinks } from "./index.ts";

const PIECES = [
  ..."<>\"'&=/\\ \t\n#?%:;é😀a1",
  "<script>",
  "</a>",
  "<!--",
  "&amp;",
  "{{name}}",
  "%{x}",
  "$&",
  " onclick=",
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 });
const SCHEMES = ["javascript:", "JAVA", "script:", "data:", "vbscript:", "\t", "\n", " ", "\u0001", "/", "x", '"'];
const url = fc.string({ unit: fc.constantFrom(...SCHEMES), maxLength: 5 });

test("a link has one element, with only the intended attributes and the text that it was given", () => {
  const translations = { en: { links: { edit: "{{name}}|%{extra}" } } };
  const { link } = createLinks(routes, { translations });
  fc.assert(
    fc.property(text, text, text, text, (id, name, extra, title) => {
      const record = model("Post", { id, toString: () => name });
      const [anchor, ...others] = elementsOf(
        link("edit", record, { title, confirm: title, values: { extra }, data: { list: [title] } }),
      );
      expect([anchor.name, anchor.text, others]).toEqual(["a", `${name}|${extra}`, []]);
      expect(anchor.attributes).toEqual({
        class: expect.stringMatching(/^edit post id_\S+$/),
        href: routes.helpers.editPostPath(id),
        title,
        "data-turbo-method": "get",
        "data-turbo-confirm": title,
        "data-list": JSON.stringify([title]),
      });
    }),
  );
});

test("a button has its form, its button and its fields, and nothing else", () => {
  fc.assert(
    fc.property(text, text, text, text, (label, csrfToken, key, value) => {
      const { buttonTo } = createLinks(routes).forView({ csrfToken });
      const tag = buttonTo(label, `/${value}`, { method: "put", params: { [key]: value }, form: { title: label } });
      expect(elementsOf(tag).filter(({ name }) => name !== "input")).toEqual([
        {
          name: "form",
          text: "",
          attributes: { class: "button_to", title: label, method: "post", action: `/${value}` },
        },
        { name: "button", text: label, attributes: { type: "submit" } },
      ]);
      expect(fieldsOf(tag)).toEqual([
        ["_method", "put"],
        ["authenticity_token", csrfToken],
        [key, value],
      ]);
    }),
  );
});

test("an attribute's name is refused, or makes exactly one attribute", () => {
  const { linkTo } = createLinks(routes);
  fc.assert(
    fc.property(text, (name) => {
      const { code, returned } = errorOf(() => linkTo("Text", "/", { [name]: "x" }));
      if (code) expect(code).toBe("invalid_attribute");
      else expect(elementsOf(returned)).toEqual([{ name: "a", text: "Text", attributes: { [name]: "x", href: "/" } }]);
    }),
  );
});

test("no URL runs a script, as a browser reads it", () => {
  const { linkTo } = createLinks(routes);
  fc.assert(
    fc.property(url, (given) => {
      const { href } = elementsOf(linkTo("Text", given))[0].attributes;
      const base = "http://example.com";
      if (URL.canParse(href, base)) expect(new URL(href, base).protocol).not.toMatch(/^(javascript|vbscript|data):/);
    }),
  );
});

test("linkToSelf stays on the current page, whatever its path and query", () => {
  fc.assert(
    fc.property(text, (rest) => {
      const request = requestTo(`/${rest}`);
      const { linkToSelf, isCurrentPage } = createLinks(routes).forView({ request });
      const [anchor, ...others] = elementsOf(linkToSelf("Here"));
      expect([Object.keys(anchor.attributes), others]).toEqual([["href"], []]);
      expect(new URL(anchor.attributes.href, request.url).host).toBe("example.com");
      expect(isCurrentPage(anchor.attributes.href, { checkParameters: true })).toBe(true);
    }),
  );
});
