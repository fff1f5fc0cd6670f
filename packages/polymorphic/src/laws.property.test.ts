import { drawRoutes } from "@switchyard/router";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf } from "../test/app.ts";
import { createPolymorphic, model } from "./index.ts";

/** Each model has an id of its own, so that a URL shows whose id stands where. */
const IDS = { account: 1, post: 2, comment: 3, like: 4 };
const NAMES = ["post", "comment", "like"];

const tables = fc.record({
  scope: fc.constantFrom("", ":account_id", "(:locale)", "(:locale)/:account_id"),
  levels: fc.tuple(...NAMES.map(() => fc.constantFrom("plural", "plural", "shallow", "singular"))),
  knowsAccount: fc.constantFrom("no", "by view", "by request"),
  kind: fc.constantFrom("tagged", "instance"),
  hasForeignKeys: fc.boolean(),
});

function draw({ scope, levels, knowsAccount }) {
  const routes = drawRoutes((r) => {
    const nest = (depth) => {
      const [name, level] = [NAMES[depth], levels[depth]];
      if (level === "singular") r.resource(name, () => nest(depth + 1));
      else if (level) r.resources(`${name}s`, level === "shallow" ? { shallow: true } : {}, () => nest(depth + 1));
    };
    r.scope(scope, () => nest(0));
    r.get("home/:account_id", { to: "home#show" });
  });
  if (knowsAccount === "by request") return routes.forRequest(new Request(`http://example.com/home/${IDS.account}`));
  return knowsAccount === "by view" && scope.includes("account") ? routes.with({ account_id: IDS.account }) : routes;
}

function recordOf(name, { kind, hasForeignKeys }) {
  const parents = hasForeignKeys ? NAMES.slice(0, NAMES.indexOf(name)) : [];
  const row = {
    id: IDS[name],
    password: "secret",
    ...Object.fromEntries(parents.map((parent) => [`${parent}Id`, IDS[parent]])),
  };
  return kind === "tagged"
    ? model(name, row)
    : Object.assign(new (Object.assign(class {}, { modelName: name }))(), row);
}

test("a record's id fills only its own segment", () => {
  fc.assert(
    fc.property(
      tables,
      fc.subarray(NAMES, { minLength: 1 }),
      fc.constantFrom(undefined, "edit"),
      (table, names, action) => {
        const routes = draw(table);
        const records = names.map((name) => recordOf(name, table));
        const outcome = errorOf(() =>
          createPolymorphic(routes).polymorphicPath(records.length > 1 ? records : records[0], { action }),
        );
        if (outcome.returned === undefined) expect(outcome.code).toBe("no_route");

        const [path] = (outcome.returned ?? "").split("?");
        for (const [, owner, id] of path.matchAll(/(?:\/(\D+?)s)?\/(\d+)/g)) {
          expect(Number(id), path).toBe(IDS[owner?.split("/").at(-1) ?? "account"]);
        }
      },
    ),
  );
});

test("a form never falls back to a parent because its last item is missing", () => {
  fc.assert(
    fc.property(
      tables,
      fc.subarray(NAMES, { minLength: 1 }),
      fc.constantFrom(null, undefined),
      (table, names, missing) => {
        const target = [...names.map((name) => recordOf(name, table)), missing];
        expect(errorOf(() => createPolymorphic(draw(table)).formTarget(target)).code).toBe("invalid_target");
      },
    ),
  );
});

test("a record gives its param and never its columns, wherever it stands", () => {
  const wrappers = fc.array(
    fc.constantFrom(
      (inner) => [inner],
      (inner) => ({ by: inner }),
      (inner) => [{ a: 1 }, inner],
    ),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(tables, wrappers, fc.constantFrom("query", "params", "defaults"), (table, wrap, place) => {
      const author = wrap.reduce((inner, wrapper) => wrapper(inner), recordOf("like", table));
      const routes = draw(table).with({ account_id: 1, ...(place === "defaults" && { author }) });
      const options = { query: { author }, params: { params: { author } }, defaults: {} }[place];
      for (const url of [
        routes.path("new_post", options),
        createPolymorphic(routes).newPolymorphicPath(model("Post"), options),
      ]) {
        expect(url).toMatch(/author[^&]*=4(&|$)/);
        expect(url).not.toMatch(/secret|password|Id/);
      }
    }),
  );
});
