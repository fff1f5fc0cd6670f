import { expect, test } from "vitest";
import { errorOf, post, routes } from "../test/app.ts";
import { createLinks } from "./index.ts";

const links = { edit: "Change" };

test.each([{ links }, { models: { post: "Entry" } }, { links, posts: { links } }])(
  "refuses the translations %j, which have no locale",
  (translations) => {
    const error = errorOf(() => createLinks(routes, { translations }));
    expect(error).toMatchObject({ code: "invalid_option", message: expect.stringContaining("{ en: { links:") });
  },
);

test.each([
  ["pirate", { pirate: { links } }],
  ["de_AT", { de_AT: { links }, links }],
])("takes the locale %s in %j", (locale, translations) => {
  expect(createLinks(routes, { translations, locale }).link("edit", post).label).toBe("Change");
});

test.each([{}, { method: "GET", url: "/posts" }, new URL("http://example.com/")])(
  "forView refuses %j as a request, in its own name",
  (request) => {
    const error = errorOf(() => createLinks(routes).forView({ request }));
    expect(error).toMatchObject({ code: "invalid_argument", message: expect.stringMatching(/^forView\(\) takes/) });
  },
);
