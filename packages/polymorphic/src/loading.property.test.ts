// There and back: loading a record's URL gives that record, and under any other parent it gives 404.
import { createHandler, drawRoutes } from "@switchyard/router";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createPolymorphic, model } from "./index.ts";

const NAMES = [
  ["projects", "project"],
  ["line_items", "lineItem"],
  ["people", "person"],
] as const;

const level = fc.record({
  param: fc.constantFrom("id", "slug"),
  path: fc.constantFrom(undefined, "renamed", ":tab/under"),
  /** The types of its key, and of its children's foreign keys. */
  types: fc.tuple(fc.constantFrom(Number, BigInt, String), fc.constantFrom(Number, BigInt, String)),
  slug: fc.stringMatching(/^[a-z %/?#ü_]{1,4}$/),
  canonical: fc.boolean(),
});
const site = fc.record({
  levels: fc.array(level, { minLength: 1, maxLength: 3 }),
  around: fc.constantFrom("nothing", "locale", "tenant", "mount"),
  shallow: fc.boolean(),
  strict: fc.boolean(),
  paramCase: fc.constantFrom("snake", "camel"),
  /** For each level, which of its two families the URL names. */
  families: fc.tuple(fc.nat(1), fc.nat(1), fc.nat(1)),
});

function draw({ levels, around, shallow, strict, paramCase }) {
  const nest = (r, depth = 0) => {
    if (!levels[depth]) return;
    const { param, path } = levels[depth];
    const options = { param, shallow, controller: "all", path: path?.replace(":tab", `:tab${depth}`).concat(depth) };
    r.resources(NAMES[depth]?.[0], options, () => nest(r, depth + 1));
  };
  const own = drawRoutes({ strict, paramCase }, (r) => {
    if (around === "locale") r.localized({ en: {}, de: { projects: "projekte" } }, () => nest(r));
    else if (around === "tenant") r.constraints({ subdomain: ":tenant" }, () => nest(r));
    else nest(r);
  });
  const served = around === "mount" ? drawRoutes((r) => r.mount(own, { at: "/app", as: "app" })) : own;
  const defaults = { host: "example.com", tab0: "a", tab1: "b", tab2: "c", tenant: "acme", locale: "de" };
  return { served, urls: createPolymorphic((around === "mount" ? served.mounted("app") : own).with(defaults)) };
}

/** Two families, each with a record at every level. A child's own id is that of the other family's parent. */
const rowsOf = (levels) =>
  levels.map(({ types, slug }, depth) =>
    [0, 1].map((family) => ({
      id: types[0]((family + depth) % 2),
      slug: `${slug}-${family}`,
      ...(depth > 0 && { [`${NAMES[depth - 1]?.[1]}Id`]: levels[depth - 1].types[1]((family + depth - 1) % 2) }),
    })),
  );

test("a record's URL loads that record, under its own parents only", async () => {
  await fc.assert(
    fc.asyncProperty(site, async (site) => {
      const { levels, families, shallow } = site;
      const { served, urls } = draw(site);
      const rows = rowsOf(levels);
      // These loaders know nothing of parents.
      const load = Object.fromEntries(
        levels.map(({ param, canonical }, depth) => [
          NAMES[depth]?.[1],
          { canonical, find: ({ value }) => rows[depth].find((row) => `${row[param]}` === value) },
        ]),
      );
      let loaded: object[] = [];
      const show = ({ records }) => {
        loaded = Object.values(records);
        return new Response(urls.polymorphicUrl(loaded.at(-1) as object));
      };
      const handler = createHandler(served, { controllers: { all: { show } }, load, rethrow: true });

      const chosen = rows.map((pair, depth) => pair[families[depth] ?? 0]).slice(shallow ? -1 : 0);
      const url = urls.polymorphicUrl(
        chosen.map((row, at) => model(NAMES[levels.length - chosen.length + at]?.[0] ?? "", row)),
      );
      const response = await handler(new Request(url));
      const isOneFamily = shallow || new Set(families.slice(0, levels.length)).size === 1;
      expect([response.status, loaded]).toEqual(isOneFamily ? [200, chosen] : [404, []]);
      // The loaded row needs neither its model nor its parents to lead back.
      if (isOneFamily) expect(await response.text()).toBe(url);
    }),
  );
});
