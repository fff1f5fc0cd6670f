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

  test("scopes may call the model a resource", () => {
    const labelBy = (scope) => createLinks(routes, { translations, scopes: [scope] }).link("edit", post).label;
    expect(labelBy("{{resources}}.links.{{action}}")).toBe("Rewrite");
    expect(labelBy("{{resource}}s.links.{{action}}")).toBe("Rewrite");
  });

  test("a text that needs a model makes no label for a link without one", () => {
    expect(links.link("drink", "/x").label).toBe("Drink");
    expect(links.link("drink", "/x", { values: { name: "tea", resource: "milk" } }).label).toBe("Sip tea & milk");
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

const kickLabel = (translations, values, locale) =>
  createLinks(routes, { translations }).forView({ locale }).link("kick", post, { values }).label;

describe("i18next fills its own texts", () => {
  const labelOf = (kick, values, options) => {
    const en = { app: "Blog", hello: "Hi {{who}}", n_one: "one", n_other: "{{count}} of them", links: { kick } };
    const instance = i18nextWith({ en }, options);
    instance.services.formatter.add("shout", (text) => text.toUpperCase());
    return kickLabel(instance, values);
  };

  test.each([
    ["{{who, list}}", { who: ["Ann", "Bo", "Cy"] }, "Ann, Bo, and Cy"],
    ["{{p, currency(USD)}}", { p: "12.50" }, "$12.50"],
    ["{{p, currency}}", { p: 3, formatParams: { p: { currency: "EUR" } } }, "€3.00"],
    ["{{on, datetime(timeZone: UTC)}}", { on: new Date(0) }, "1/1/1970"],
    ["{{user.name}}", { user: { name: "A & B" } }, "A & B"],
    ["{{resource, shout}} {{- resources}}", undefined, "POST posts"],
    ['$t(n, {"count": {{total}} })', { total: 3 }, "3 of them"],
    ["$t({{key}})", { key: "app" }, "Blog"],
    ["{{none}}|{{missing}}|100%%", { none: null }, "|{{missing}}|100%%"],
  ])("%s with %j", (text, values, label) => {
    expect(labelOf(text, values)).toBe(label);
  });

  test.each(["{{secret}}", "{{- secret}}", "%{secret}", "$t(app)", "$&", '", "who": "x', "a') \\", "[[secret]]"])(
    "the value %s stays text",
    (who) => {
      const values = { who, user: { who }, all: [who], secret: "!" };
      const text =
        '{{who}} {{- who}} {{user.who}} {{all, list}} %{who} $t(hello) $t(hello, {"who": "{{who}}"}) {{secret}}';
      const label = `${who} ${who} ${who} ${who} ${who} Hi ${who} Hi ${who} !`;
      expect(labelOf(text, values)).toBe(label);
      expect(labelOf(text, values, { interpolation: { skipOnVariables: false } })).toBe(label);
      const brackets = { interpolation: { prefix: "[[", suffix: "]]" } };
      expect(labelOf("[[who]] [[- who]] [[secret]]", values, brackets)).toBe(`${who} ${who} !`);
    },
  );

  test("a nested text is in the view's language, and the app's own calls still escape", () => {
    const instance = i18nextWith({ en: { it: "it {{x}}" }, de: { it: "es", links: { kick: "Tritt $t(it)" } } });
    expect(kickLabel(instance, undefined, "de")).toBe("Tritt es");
    expect(instance.t("it", { x: "<" })).toBe("it &lt;");
  });

  test("ordinals and contexts choose the key", () => {
    const links = { kick_ordinal_two: "{{count}}nd kick", kick_soft: "Nudge" };
    expect(kickLabel(i18nextWith({ en: { links } }), { count: 22, ordinal: true })).toBe("22nd kick");
    expect(kickLabel(i18nextWith({ en: { links } }), { context: "soft" })).toBe("Nudge");
  });
});

test("a model's name may stand under i18next's plural keys", () => {
  const en = { models: { post_one: "story", post_other: "stories" } };
  for (const translations of [{ en }, i18nextWith({ en })]) {
    const { link } = createLinks(routes, { translations });
    expect([link(post).label, link(Post).label]).toEqual(["Show story", "Index of stories"]);
  }
});

test.each([[{ post_other: "投稿" }], [{ post: { other: "投稿" } }]])(
  "a language with no singular needs only %j",
  (models) => {
    const texts = { ja: { links: { edit: "{{resource}}を編集" }, models }, en: { models } };
    for (const translations of [texts, i18nextWith(texts)]) {
      const labelIn = (locale) => createLinks(routes, { translations }).forView({ locale }).link("edit", post).label;
      expect(["ja", "ja-JP", "en"].map(labelIn)).toEqual(["投稿を編集", "投稿を編集", "Edit post"]);
    }
  },
);

test.each([
  ["en", 0, "Never"],
  ["en", 1, "Once"],
  ["en", "1", "Once"],
  ["en", 2, "2 times"],
  ["en", undefined, "Kick"],
  ["pl", 0, "0 razy!"],
  ["pl", 22, "22 razy"],
  ["pl", 1, "inaczej"],
  ["de", 2, "Treten"],
])("in %s, a count of %j chooses %j", (locale, count, label) => {
  const translations = {
    en: { links: { kick: { zero: "Never", one: "Once", other: "%{count} times" } } },
    pl: { links: { kick: { few: "%{count} razy", many: "%{count} razy!", other: "inaczej" } } },
    de: { links: { kick: "Treten" } },
  };
  expect(kickLabel(translations, { count }, locale)).toBe(label);
});

test.each([
  ["%%{p} is %{p}%%", 5, "%{p} is 5%"],
  ["%<p>.2f", 1234.5, "1234.50"],
  ["%<p>.2f", "12.5", "12.50"],
  ["%<p>.2f", 0.125, "0.12"],
  ["%<p>f", 1, "1.000000"],
  ["%<p>d items", 3.9, "3 items"],
  ["%<p>05d", -42, "-0042"],
  ["%<p>+.3d", 7, "+007"],
  ["[%<p>-4d|%<p>4d|%<p> d]", 7, "[7   |   7| 7]"],
  ["%<p>x %<p>X %<p>o %<p>b", 10, "a A 12 1010"],
  ["%<p>.1e", 1500, "1.5e+03"],
  ["%<p>5.2s", "abc", "   ab"],
  ["%<p>.2f", "%{p} each", "%{p} each"],
  ["%<q>.2f", 1, "%<q>.2f"],
])("Ruby's %s of %j is %j", (kick, p, label) => {
  expect(kickLabel({ en: { links: { kick } } }, { p })).toBe(label);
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
