import fc from "fast-check";
import { expect, test } from "vitest";
import { generatedModule } from "../evaluate-module.ts";
import { unlessRefused } from "../refusal.ts";
import {
  argumentsFor,
  createApp,
  editNode,
  generatedName,
  helperName,
  routesFor,
  runs,
  tours,
  visitOf,
} from "../tables/index.ts";
import { inProcess } from "../tables/servers.ts";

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

const values = fc
  .array(fc.constantFrom("a", "Z", "1", "ü", "😀", " ", ".", ".json", "%", "%41", "/", "?", "+", "-", "a b", "grün"), {
    minLength: 1,
    maxLength: 3,
  })
  .map((pieces) => pieces.join(""))
  .filter((value) => !/^\.\.?$/.test(value));

const members = tours(1, ({ node, name, action }) => node.kind === "resources" && name && /^(show|edit)$/.test(action));

test("law 1, round trip: a required segment accepts the same values when written as when recognized", async () => {
  const someValues = fc.array(values, { minLength: 1, maxLength: 10, size: "max" });
  const property = fc.asyncProperty(
    members,
    fc.constantFrom(...CONSTRAINTS),
    someValues,
    async (tour, constraint, values) => {
      const [{ endpoint, choices, slots }] = tour.visits;
      const { level, param } = slots.at(-1);
      // No row has these values, so nothing is loaded.
      const spec = { ...tour.spec, settings: { ...tour.spec.settings, loaders: false } };
      const unconstrained = createApp(spec);
      const app = createApp(editNode(spec, endpoint.node.name, { constraint }));
      const generated = generatedModule(app.routes);
      const send = inProcess(app);

      // As in Rails, a dot starts the format unless `formats` or a constraint says otherwise.
      for (const value of values.filter((one) => !one.includes(".") || spec.settings.formats)) {
        // With no format, which a constraint that takes dots would take too.
        const visit = visitOf(spec, endpoint, { ...choices, format: undefined }, new Map([[level, value]]));
        const args = argumentsFor(visit);
        const writeBy = ({ routes }) => routesFor(visit, routes).helpers[helperName(visit, "Url")](...args);
        const written = unlessRefused(() => writeBy(app));
        generated.setUrlDefaults(visit.defaults);
        expect(unlessRefused(() => generated.helpers[generatedName(visit, "Url")](...args))).toBe(written);

        // The URL that the value would have, were there no constraint.
        const url = writeBy(unconstrained);
        const { status, body } = await send(await unconstrained.urlFor(visit, url));
        const { params } = status === 200 ? JSON.parse(body) : {};
        expect(params?.[param] === value, url).toBe(written !== undefined);
        const { controller, action } = endpoint;
        if (written !== undefined) expect([written, params]).toEqual([url, { controller, action, ...visit.params }]);
      }
    },
  );
  await fc.assert(property, runs(1 / 3));
});
