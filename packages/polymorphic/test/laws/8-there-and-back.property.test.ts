import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createApp,
  FETCH_STYLE,
  hasRepeatedModel,
  routesFor,
  runs,
  segmentOf,
  tours,
  visitOf,
} from "../../../router/test/tables/index.ts";
import { inProcess } from "../../../router/test/tables/servers.ts";
import { createPolymorphic } from "../../src/index.ts";
import { loneTargetOf, recordKind, targetOf } from "../records.ts";

const isLoadedPage = ({ node, action }, { settings }) =>
  settings.loaders && node.kind === "resources" && action === "show";

/** The same visit, with other text in one of its segments or as its tenant. */
const withSegment = ({ spec, endpoint, choices }, level, text) =>
  visitOf(spec, endpoint, choices, new Map([[level, text]]));

/** The visit to the other family's rows, if this one has their URL. A number is the same in both families. */
function twinOf({ spec, endpoint, choices, url }) {
  const twin = visitOf(spec, endpoint, { ...choices, family: 1 - choices.family });
  return twin.url === url ? twin : undefined;
}

/** The other family's values for a visit's tenant and scopes. */
const otherOwners = ({ slots }) =>
  Object.fromEntries(
    slots.flatMap(({ param, level, row }) => (level.resource ? [] : [[param, level.rows[1 - row.family].id]])),
  );

describe("law 8, there and back", () => {
  test("a record's URL loads that record, which leads back to the URL", async () => {
    const property = fc.asyncProperty(tours(4, isLoadedPage), recordKind, async ({ spec, visits }, kind) => {
      let loaded: Record<string, object>;
      const action = (id) => (context) => {
        loaded = context.records;
        return FETCH_STYLE.action(id)(context);
      };
      const app = createApp(spec, { ...FETCH_STYLE, action });
      const send = inProcess(app);
      for (const visit of visits) {
        const { polymorphicUrl } = createPolymorphic(routesFor(visit, app.routes));
        expect(polymorphicUrl(targetOf(kind, visit))).toBe(visit.url);

        const { status, body } = await send(await app.urlFor(visit));
        expect(status, body).toBe(200);
        expect(JSON.parse(body).records).toEqual(visit.records);

        if (hasRepeatedModel(spec)) continue;
        // The loaded row needs neither its model nor its parents, and keeps to its own tenant and scopes.
        const target = loneTargetOf(visit, Object.values(loaded).at(-1));
        const elsewhere = createPolymorphic(routesFor(visit, app.routes).with(otherOwners(visit)));
        expect([polymorphicUrl(target), elsewhere.polymorphicUrl(target)]).toEqual([visit.url, visit.url]);
      }
    });
    await fc.assert(property, runs(1 / 2));
  });

  test("with one segment or the tenant changed to another record's, it gives that record's own child or 404", async () => {
    const property = fc.asyncProperty(tours(4, isLoadedPage), async ({ spec, visits }) => {
      const app = createApp(spec);
      const send = inProcess(app);
      for (const visit of visits) {
        for (const { level, row, value } of visit.slots) {
          const text = segmentOf(level, level.rows[1 - row.family]);
          if (text === value) continue;
          const changed = withSegment(visit, level, text);
          const { status, body } = await send(await app.urlFor(changed));
          const outcome = status === 200 ? JSON.parse(body).records : status;
          expect(outcome, changed.url).toEqual(twinOf(changed)?.records ?? 404);
        }
      }
    });
    await fc.assert(property, runs(1));
  });

  test("a URL with an old slug opens the record, at its present URL if it is canonical and not signed", async () => {
    const pages = tours(
      4,
      (endpoint, spec) =>
        isLoadedPage(endpoint, spec) && endpoint.parts.some(({ level }) => level?.resource?.key === "slug"),
    );
    const property = fc.asyncProperty(pages, async ({ spec, visits }) => {
      const app = createApp(spec);
      const send = inProcess(app);
      for (const visit of visits) {
        for (const { level, row } of visit.slots.filter(({ row }) => row.oldSlug)) {
          let answer = await send(await app.urlFor(withSegment(visit, level, row.oldSlug)));
          if (level.resource.canonical && !visit.endpoint.signed) {
            expect([answer.status, answer.location?.split("?")[0]]).toEqual([301, visit.url]);
            answer = await send(answer.location);
          }
          expect(answer.status).toBe(200);
          expect(JSON.parse(answer.body)).toMatchObject({ records: visit.records, query: visit.query.parsed });
        }
      }
    });
    await fc.assert(property, runs(1 / 3));
  });
});
