import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { jsonOf, pasted, report, suggestedRedirects } from "../../../test/diff.ts";
import { EDITS, editedTables, MOVES } from "../../../test/tables/edits.ts";
import { createApp, endpointsOf, FETCH_STYLE, runs, tableSpec, visitOf } from "../../../test/tables/index.ts";
import { inProcess } from "../../../test/tables/servers.ts";

const CHOICES = [
  { family: 0, locale: undefined, format: undefined },
  { family: 1, locale: "de", format: "json" },
] as const;

const visitsTo = (spec) => endpointsOf(spec).flatMap((endpoint) => CHOICES.map((one) => visitOf(spec, endpoint, one)));

/** Serves a table, with guards that sign the response, so that a dropped one shows. */
function serve(spec, drawLast?) {
  const guard = (name) => {
    const middleware = async (_, next) => {
      const { status, headers, body } = await next();
      return new Response(`${await new Response(body).text()}\n${name}`, { status, headers });
    };
    return Object.defineProperty(middleware, "name", { value: name });
  };
  const app = createApp(spec, { ...FETCH_STYLE, guard, drawLast });
  const middleware = { ...app.options.middleware, signed: guard("signed") };
  return { routes: app.routes, send: inProcess({ ...app, options: { ...app.options, middleware } }) };
}

/** The first of both tables' own requests that they answer differently. */
async function differingRequest(pair, [a, b]) {
  for (const spec of pair) {
    for (const { origin, path, query, endpoint } of visitsTo(spec)) {
      const url = `${origin}${spec.settings.scriptName ?? ""}${path}?${query.search}`;
      const [one, other] = await Promise.all([a, b].map(({ send }) => send(url, { method: endpoint.verb })));
      if (JSON.stringify(one) !== JSON.stringify(other)) return `${endpoint.verb} ${url}`;
    }
  }
  return undefined;
}

test("a table never differs from itself, or from its own JSON", () => {
  const anyTable = fc.oneof(tableSpec, ...Object.values(EDITS).map((edit) => editedTables(edit).map(([, b]) => b)));
  const property = fc.property(anyTable, (spec) => {
    const [{ routes }, again] = [createApp(spec), createApp(spec)];
    expect(report(routes, again.routes).paragraphs).toEqual([]);
    expect(report(jsonOf(routes), again.routes).paragraphs).toEqual([]);
  });
  fc.assert(property, runs(1 / 5));
});

describe.each(Object.entries(EDITS))("a change of %s", (_, edit) => {
  test("is reported if some request gets another answer", async () => {
    const property = fc.asyncProperty(editedTables(edit), async (pair) => {
      const [a, b] = pair.map((spec) => serve(spec));
      if (report(jsonOf(a.routes), b.routes).count === 0) expect(await differingRequest(pair, [a, b])).toBeUndefined();
    });
    await fc.assert(property, runs(1 / 30));
  });

  // The seed is fixed, since this tests that the property above could fail.
  test("can give a request another answer", async () => {
    let request: string | undefined;
    for (const pair of fc.sample(editedTables(edit), { seed: 1, numRuns: 30 })) {
      request ??= await differingRequest(
        pair,
        pair.map((spec) => serve(spec)),
      );
    }
    expect(request).toBeDefined();
  });
});

const queryIn = ({ body }) => JSON.parse(body.split("\n")[0]).query;

test.each(Object.entries(MOVES))("after a change of %s, the printed redirects lead to each page", async (_, edit) => {
  const property = fc.asyncProperty(editedTables(edit), async ([before, after]) => {
    // The open route's URLs hold the names of controllers, and no route says that those have changed.
    const [old, moved] = [before, after].map((spec) => ({ ...spec, settings: { ...spec.settings, openRoute: false } }));
    const lines = suggestedRedirects(serve(old).routes, serve(moved).routes);
    const [{ send: sendOld }, { send }] = [serve(old), serve(moved, pasted(lines))];
    const newVisits = visitsTo(moved);
    for (const [index, { url, query, endpoint }] of visitsTo(old).entries()) {
      const oldUrl = `${url}?${query.search}`;
      const first = endpoint.verb === "GET" ? await sendOld(oldUrl) : undefined;
      if (first?.status !== 200) continue;
      const { status, location = oldUrl } = await send(oldUrl);
      const newUrl = newVisits[index].url;
      expect([status, location.split("?")[0]], `${url}\n${lines}`).toEqual([newUrl === url ? 200 : 301, newUrl]);
      // A redirect may spell the query in the table's own way.
      expect(queryIn(await send(location))).toEqual(queryIn(first));
    }
  });
  await fc.assert(property, runs(1 / 15));
});
