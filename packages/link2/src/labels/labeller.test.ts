import { model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import { createInstance } from "i18next";
import { describe, expect, test } from "vitest";
import { CaptainMorgan, comment, Draft, errorOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";

const TEXTS = {
  en: {
    links: { kick: "Kick %{name} {{ times }} times", drink: "Sip {{name}} & %{resource}", hint: "{{constructor}}" },
    posts: { links: { trash: "Bin this {{resource}}", edit: "Rewrite" } },
    admin: { posts: { edit: "Moderate" } },
  },
  de: {
    links: { edit: "{{resource}} bearbeiten", index: "Alle %{resources}", destroy: "Weg damit" },
    models: { post: { one: "Beitrag", other: "Beiträge" } },
    activerecord: { models: { comment: { one: "Kommentar", other: "Kommentare" } } },
  },
  "de-AT": { links: { back: "Retour" } },
};

function i18nextWith(texts, options = {}) {
  const resources = Object.fromEntries(Object.entries(texts).map(([locale, translation]) => [locale, { translation }]));
  const instance = createInstance();
  instance.init({ resources, lng: "en", fallbackLng: "en", initAsync: false, showSupportNotice: false, ...options });
  return instance;
}

describe.each([
  ["plain texts", TEXTS],
  ["i18next", i18nextWith(TEXTS)],
])("with %s", (_, translations) => {
  const links = createLinks(routes, { translations });

  test.each([
    [undefined, ["edit", post], "Rewrite"],
    [undefined, ["edit", new Draft(1)], "Rewrite"],
    [undefined, ["edit", [post, comment]], "Edit comment"],
    [undefined, ["trash", post], "Bin this post"],
    [undefined, ["trash", post, { values: { resource: "thing" } }], "Bin this thing"],
    [undefined, ["kick", post, { values: { times: 0 } }], "Kick post 0 times"],
    [undefined, ["hint", "/x"], "{{constructor}}"],
    [undefined, ["constructor", "/x"], "constructor"],
    ["de", ["edit", post], "Beitrag bearbeiten"],
    ["de", [Post], "Alle Beiträge"],
    ["de", ["index", [post, comment]], "Alle Kommentare"],
    ["de", ["delete", post], "Weg damit"],
    ["de", ["back"], "Back"],
    ["de", ["trash", post], "Bin this Beitrag"],
    ["de-AT", ["back"], "Retour"],
    ["de-AT", ["edit", post], "Beitrag bearbeiten"],
    ["fr", ["edit", post], "Rewrite"],
    ["__proto__", ["edit", post], "Rewrite"],
  ])("in %s, %j is %j", (locale, args, label) => {
    expect(links.forView({ locale }).link(...args).label).toBe(label);
  });

  test("views of different locales do not disturb one another", () => {
    const [german, english] = [links.forView({ locale: "de" }), links.forView({ locale: "en" })];
    const labels = [german, english, german, links].map(({ link }) => link("edit", post).label);
    expect(labels).toEqual(["Beitrag bearbeiten", "Rewrite", "Beitrag bearbeiten", "Rewrite"]);
  });

  test("locale sets the default, which comes after the built-in English for an English view", () => {
    const german = createLinks(routes, { translations, locale: "de" });
    const labels = [undefined, "fr", "en-GB"].map((locale) => german.forView({ locale }).link(Post).label);
    expect(labels).toEqual(["Alle Beiträge", "Alle Beiträge", "Index of posts"]);
  });

  test("a record's name is escaped once, and is never read as a template", () => {
    const captain = Object.assign(new CaptainMorgan(8), { toString: () => "<{{resource}} %{name} $t(links.hint) $&>" });
    expect(`${links.link("drink", captain)}`).toContain(
      ">Sip &lt;{{resource}} %{name} $t(links.hint) $&amp;&gt; &amp; captain morgan</a>",
    );
  });

  test("scopes may use the request's controller", () => {
    const scoped = createLinks(routes, { translations, scopes: ["{{controller}}.%{action}"] });
    const labelOn = (path) => scoped.forView({ request: requestTo(path) }).link("edit", post).label;
    expect(["/admin/posts", "/posts", "/admin/posts"].map(labelOn)).toEqual(["Moderate", "Edit post", "Moderate"]);
  });
});

test("i18next keeps its plurals, nesting and formats, and its language is followed but never changed", async () => {
  const en = { app: "Blog", links: { kick_one: "$t(app): once", kick_other: "$t(app): {{count, number}} kicks" } };
  const instance = i18nextWith({ en, de: TEXTS.de });
  const links = createLinks(routes, { translations: instance });
  expect(links.link("kick", post, { values: { count: 1 } }).label).toBe("Blog: once");
  expect(links.link("kick", post, { values: { count: 1200 } }).label).toBe("Blog: 1,200 kicks");
  expect(links.forView({ locale: "de" }).link("edit", post).label).toBe("Beitrag bearbeiten");
  expect(links.link("edit", post).label).toBe("Edit post");
  await instance.changeLanguage("de");
  expect(links.link("edit", post).label).toBe("Beitrag bearbeiten");
});

test("a locale may be spelled in any case, and with an underscore", () => {
  expect(createLinks(routes, { translations: TEXTS, locale: "DE_at" }).link("back").label).toBe("Retour");
});

test("an untranslated model's name keeps its acronyms", () => {
  const { link } = createLinks(drawRoutes({ inflections: { acronyms: ["API"] } }, (r) => r.resources("api_keys")));
  expect(link(model("APIKey")).label).toBe("Index of API keys");
});

test.each(["{{modle}}.{{action}}", "links.%{name}", "links.{{action}"])("the scope %s is refused", (scope) => {
  expect(errorOf(() => createLinks(routes, { scopes: [scope] }))).toMatchObject({
    code: "invalid_option",
    details: { scope },
  });
});

test("translations that hold themselves are refused", () => {
  const en = {};
  en.links = en;
  expect(errorOf(() => createLinks(routes, { translations: { en } }))).toMatchObject({ code: "too_deep" });
});
