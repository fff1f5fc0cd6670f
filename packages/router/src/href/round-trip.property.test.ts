import fc from "fast-check";
import { expect, test } from "vitest";
import { generatedHelpers } from "../../test/evaluate-module.ts";
import { unlessRefused } from "../../test/refusal.ts";
import { drawRoutes } from "../index.ts";

const CONSTRAINTS = [
  undefined,
  /\d+/,
  /\p{L}+/u,
  /[^/]+/,
  /[\w%]+/,
  /[a-z ü]+/i,
  /\w+(\.\w+)*/,
  ["a b", "grün", "1.json"],
];

/** A table whose one member route has a constraint, and some of the features that change how a URL is spelled. */
const tables = fc.record({
  constraint: fc.constantFrom(...CONSTRAINTS),
  formats: fc.constantFrom(undefined, [], ["json", "xml"]),
  action: fc.constantFrom("show", "edit"),
  nested: fc.boolean(),
  locale: fc.constantFrom(undefined, "en", "de"),
  tenant: fc.constantFrom(undefined, "acme"),
});

const values = fc
  .array(fc.constantFrom("a", "Z", "1", "ü", "😀", " ", ".", ".json", "%", "%41", "/", "?", "+", "-", "a b", "grün"), {
    minLength: 1,
    maxLength: 3,
  })
  .map((pieces) => pieces.join(""))
  .filter((value) => !/^\.\.?$/.test(value));

function draw({ constraint, formats, action, nested, locale, tenant }) {
  return drawRoutes({ formats, defaultUrlOptions: { host: "example.com" } }, (r) => {
    const tags = () => r.resources("tags", { only: action, constraints: constraint && { id: constraint } });
    const parent = () => (nested ? r.scope("posts/:post_id", tags) : tags());
    const translated = () => (locale ? r.localized({ en: {}, de: { tags: "schlagwörter" } }, parent) : parent());
    if (tenant) r.constraints({ subdomain: ":tenant" }, translated);
    else translated();
  });
}

test("a required segment accepts the same values when written as when recognized", () => {
  fc.assert(
    fc.property(tables, values, (table, id) => {
      // As in Rails, a dot starts the format unless `formats` or a constraint says otherwise.
      fc.pre(!id.includes(".") || table.formats !== undefined);
      const routes = draw(table);
      const { locale, tenant, nested, action } = table;
      const others = { ...(locale && { locale }), ...(tenant && { tenant }), ...(nested && { post_id: "7" }) };
      const helper = action === "edit" ? "editTagUrl" : "tagUrl";
      const written = unlessRefused(() => routes.helpers[helper](id, others));
      expect(unlessRefused(() => generatedHelpers(routes)[helper](id, others))).toBe(written);

      // The URL that the value would have, were there no constraint.
      const url = draw({ ...table, constraint: undefined }).helpers[helper](id, others);
      const params = routes.recognize("GET", url)?.params;
      expect(params?.id === id, url).toBe(written !== undefined);
      if (written !== undefined)
        expect([written, params]).toEqual([url, { controller: "tags", action, id, ...others }]);
    }),
  );
});
