import { createLinks } from "@switchyard/link2";
import { createPolymorphic } from "@switchyard/polymorphic";
import { createHandler, RoutingError } from "@switchyard/router";
import { describe, expect, test } from "vitest";
import { corePrograms, drawProgram, revive } from "./programs.ts";

const ORIGIN = "http://example.com";

/** An answer of `null` stands for a refusal. */
function expectAnswer(run, expected, row) {
  if (expected === null) expect(run, JSON.stringify(row)).toThrow(RoutingError);
  else expect(run(), JSON.stringify(row)).toBe(expected);
}

const withoutNulls = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== null));

/** Tags and text, with each tag's attributes in order of name. */
const readMarkup = (html) =>
  html.split(/(<[^>]*>)/).map((piece) => (piece[0] === "<" ? piece.match(/[\w-]+(="[^"]*")?/g).sort() : piece));

const CHECKS = {
  async recognize(routes, [verb, path, expected]) {
    // Rails keeps no earlier value of a repeated name.
    const found = routes.recognize(verb, path);
    const match = found && { ...found, earlierValues: undefined };
    const wanted = expected && {
      route: routes.list[expected.route],
      params: withoutNulls(expected.params),
      rest: expected.rest,
    };
    expect(match, `${verb} ${path}`).toEqual(wanted ?? undefined);
    if (!expected?.redirect) return;
    const url = path.startsWith("/") ? ORIGIN + path : path;
    const { status, headers } = await createHandler(routes, { controllers: {} })(new Request(url, { method: verb }));
    expect([status, new URL(headers.get("location"), url).href]).toEqual([
      expected.redirect[0],
      new URL(expected.redirect[1]).href,
    ]);
  },
  helpers: (routes, [name, args, expected], row) => expectAnswer(() => routes.helpers[name](...args), expected, row),
  named: (routes, [form, name, params, expected], row) => expectAnswer(() => routes[form](name, params), expected, row),
  pathFor(routes, [params, from, expected], row) {
    const view = from ? routes.forRequest(new Request(ORIGIN + from)) : routes;
    expectAnswer(() => view.pathFor(params), expected, row);
  },
  polymorphic(routes, [form, target, options, expected], row) {
    const write = createPolymorphic(routes)[form === "url" ? "polymorphicUrl" : "polymorphicPath"];
    expectAnswer(() => write(target, options), expected, row);
    if (Object.keys(options).length === 0) expectAnswer(() => write(target), expected, row);
  },
  nouns({ inflector }, [one, many]) {
    expect([inflector.singularize(one), inflector.singularize(many), inflector.pluralize(one)]).toEqual([
      one,
      one,
      many,
    ]);
  },
  modelName: (routes, [name, expected]) => expect(createPolymorphic(routes).modelName(name)).toMatchObject(expected),
  tags: (routes, [helper, args, expected]) =>
    expect(readMarkup(`${createLinks(routes)[helper](...args)}`)).toEqual(readMarkup(expected)),
};

describe.each(corePrograms())("$name", (program) => {
  if (program.refused) test("is refused", () => expect(() => drawProgram(program)).toThrow(RoutingError));

  if (program.routes) {
    test("routes", () => {
      const rows = drawProgram(program).list.map(({ name = null, verbs, pattern, kind, defaults }) => {
        const { controller = ":controller", action = ":action" } = defaults;
        return [name, verbs.join("|"), pattern, kind === "action" ? `${controller}#${action}` : kind];
      });
      expect(rows).toEqual(program.routes);
    });
  }

  for (const kind of Object.keys(CHECKS).filter((kind) => program[kind]?.length > 0)) {
    test(kind, async () => {
      const routes = drawProgram(program);
      for (const row of program[kind]) await CHECKS[kind](routes, revive(row), row);
    });
  }
});
