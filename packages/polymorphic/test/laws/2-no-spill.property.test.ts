import fc from "fast-check";
import { expect, test } from "vitest";
import { unlessRefused } from "../../../router/test/refusal.ts";
import { allArgumentsFor, createApp, helperName, routesFor, runs, tours } from "../../../router/test/tables/index.ts";
import { createPolymorphic } from "../../src/index.ts";
import { recordKind, recordOf, targetOf } from "../records.ts";

const WRAPPERS = [(inner) => [inner], (inner) => ({ by: inner }), (inner) => [{ a: 1 }, inner]];
const wrappers = fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 });
const places = fc.constantFrom("query", "params", "defaults");
const pages = tours(3, ({ name, action }) => name && ["show", "edit", "index"].includes(action));

test("law 2, no spill: a record gives its param and never its columns, wherever it stands", () => {
  const property = fc.property(pages, recordKind, wrappers, places, ({ spec, visits }, kind, wrap, place) => {
    const app = createApp(spec);
    // A GraphQL object is a plain one, which in a query is a nested query.
    const user = recordOf(
      kind === "graphql" ? "tagged" : kind,
      { model: "user" },
      { id: 4, password: "secret", teamId: 3 },
    );
    const author = wrap.reduce((inner, wrapper) => wrapper(inner), user);
    const options = { query: { author }, params: { params: { author } }, defaults: {} }[place];

    for (const visit of visits) {
      const { name, action } = visit.endpoint;
      const routes = routesFor(visit, app.routes).with(place === "defaults" ? { author } : {});
      const records = allArgumentsFor(visit, ({ level, row }) => recordOf(kind, level, row));
      const writers = [
        () => routes.path(name, { ...visit.allParams, ...options }),
        () => routes.helpers[helperName(visit, "Path")](...records, options),
        () =>
          createPolymorphic(routes).polymorphicPath(targetOf(kind, visit), {
            ...options,
            ...(action === "edit" && { action }),
          }),
      ];
      for (const write of writers) {
        // `strict` refuses a list that would be read back as something else.
        const written = spec.settings.strict && wrap.length > 0 ? unlessRefused(write) : write();
        if (written === undefined) continue;
        const [path, query] = written.split("?");
        expect(path).toBe(visit.path);
        expect(query).toMatch(/author[^&]*=4(&|$)/);
        expect(query).not.toMatch(/secret|password|Id|label|family/);
      }
    }
  });
  fc.assert(property, runs(1 / 2));
});
