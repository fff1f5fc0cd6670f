import { createLinks } from "@switchyard/link2";
import { createPolymorphic } from "@switchyard/polymorphic";
import { type AnyRouteSet, type RouteTable, RoutingError } from "@switchyard/router";
import { expect, test } from "vitest";
import { boundTableOfAny } from "../packages/router/src/route-set/bound-table.ts";
import { forRequest } from "../packages/router/src/route-set/current-request.ts";
import { generatedHelpers, generatedModule } from "../packages/router/test/evaluate-module.ts";
import { corePrograms, drawProgram, type Program, revive } from "./programs.ts";

type Case = readonly [helper: string, args: unknown[], expected: string | null];

/** A call's URL, or the code of its refusal. */
function answerOf(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (error instanceof RoutingError) return { refused: error.code };
    throw error;
  }
}

const programs = corePrograms().filter(({ helpers }) => Array.isArray(helpers) && helpers.length > 0);

test.each(programs)("generated helpers answer as the route set's do: $name", (program) => {
  const routes = drawProgram(program);
  const generated = generatedHelpers(routes);
  const named = routes.list.filter(({ name }) => name !== undefined);
  expect(Object.keys(generated)).toHaveLength(2 * named.length);

  // With that many exports, a helper that is not among them belongs to a `direct` block.
  for (const [helper, given, expected] of (program.helpers as Case[]).filter(([name]) => name in generated)) {
    const args = revive(given) as unknown[];
    const answer = answerOf(() => generated[helper]?.(...args));
    expect(answer, helper).toEqual(answerOf(() => routes.helpers[helper]?.(...args)));
    expect(answer, helper).toEqual(expected ?? { refused: expect.any(String) });
  }
});

type Question = (routes: AnyRouteSet | RouteTable) => unknown;

const casesOf = (program: Program, kind: string): never[][] => revive(program[kind] ?? []) as never[][];

/** Every case of a program that records or links can answer. */
function questionsOf(program: Program): Question[] {
  const linksAt = (routes: AnyRouteSet | RouteTable, path?: string) =>
    createLinks(routes).forView(path ? { request: new Request(new URL(path, "http://example.com")) } : {});
  return [
    ...casesOf(program, "polymorphic").flatMap(([form, target, options]): Question[] => [
      (routes) => createPolymorphic(routes)[form === "url" ? "polymorphicUrl" : "polymorphicPath"](target, options),
      (routes) => createPolymorphic(routes).formTarget(target, options),
      (routes) => `${linksAt(routes).link(target)}`,
      (routes) => `${linksAt(routes).button("delete", target)}`,
    ]),
    ...casesOf(program, "named").map(
      ([, name, params]): Question =>
        (routes) =>
          createPolymorphic(routes).polymorphicPath(name, params),
    ),
    ...casesOf(program, "pathFor").map(
      ([params, from]): Question =>
        (routes) =>
          linksAt(routes, from).linkTo("Here", params).href,
    ),
    ...casesOf(program, "modelName").map(
      ([name]): Question =>
        (routes) =>
          createPolymorphic(routes).modelName(name),
    ),
    ...casesOf(program, "tags").map(
      ([helper, args]): Question =>
        (routes) =>
          `${Reflect.apply(linksAt(routes)[helper], undefined, args)}`,
    ),
  ] as Question[];
}

const withQuestions = corePrograms().filter((program) => questionsOf(program).length > 0);

test.each(withQuestions)("a generated table answers as the route set does: $name", (program) => {
  const routes = drawProgram(program);
  const { table } = generatedModule(routes);
  const hasBlock = JSON.stringify(program.draw ?? []).includes('["resolve"');
  for (const [index, ask] of questionsOf(program).entries()) {
    const answer = answerOf(() => ask(table));
    const needsBlock = hasBlock && JSON.stringify(answer) === '{"refused":"block_not_generated"}';
    if (!needsBlock) expect(answer, `question ${index}`).toEqual(answerOf(() => ask(routes)));
  }
});

const withRequests = corePrograms().filter((program) => casesOf(program, "recognize").length > 0);

// A table holds no predicate, so it takes each one to pass.
const withoutPredicates = withRequests.filter(({ draw }) => !JSON.stringify(draw).includes('"$predicate":false'));

test.each(withoutPredicates)("a generated table knows the current page as the route set does: $name", (program) => {
  const routes = drawProgram(program);
  const { table } = generatedModule(routes);
  for (const [method, path] of program.recognize as [verb: string, path: string][]) {
    const request = { method, url: path.startsWith("/") ? `http://example.com${path}` : path } as Request;
    const [stored, drawn] = [table, routes].map((source) => {
      const view = boundTableOfAny(source);
      const match = forRequest(view, request).current?.match();
      // A table holds only the defaults that shape URLs, so only the path's own params are compared.
      const names = match?.route.pattern.match(/(?<=[:*])\w+/g) ?? [];
      return match && [view.table.list.indexOf(match.route), names.map((name) => match.params[name]), match.rest];
    });
    expect(stored, `${method} ${path}`).toEqual(drawn);
  }
});
