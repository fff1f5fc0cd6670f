import { fileURLToPath } from "node:url";
import { createHandler, type Route, type RouteSet } from "../packages/router/src/index.ts";
import { importFile, tableOf } from "../packages/router/test/import-ruby.ts";
import { ruby as runRuby } from "./ruby.ts";

export interface RouteFile {
  readonly ruby: string;
  readonly drawn?: Record<string, string>;
  /** Each as `VERB url`. By default, some for every route. */
  readonly requests?: string[];
}

export interface Comparison {
  /** Why Rails cannot draw the file, if it cannot. */
  readonly error: string | undefined;
  /** Each request that is served against Rails' answer, and each route that is no stub and is not Rails'. */
  readonly faults: string[];
  readonly stubCount: number;
}

interface Drawn {
  readonly error?: string;
  readonly table?: string[];
  readonly answers?: (string | null)[];
}

const ORIGINS = ["http://example.com", "https://api.example.com:3000"];

/** Requests that fit each route's pattern: with numbers and words, and with and without its optional parts. */
function requestsFor({ list }: RouteSet): string[] {
  const requests = list.flatMap(({ pattern, verbs: [verb = "GET"] }) =>
    [pattern.replace(/\(.*?\)+/g, ""), pattern.replace(/[()]/g, "")].flatMap((form) =>
      ["1", "json"].flatMap((value) => {
        const path = form.replace(/[:*]\w+/g, value).replace(/\/+/g, "/");
        return ORIGINS.map((origin) => `${verb} ${origin}${path}`);
      }),
    ),
  );
  return [...new Set(requests)];
}

/** The action that serves each request, "redirect", or `null`. */
function answersOf(routes: RouteSet, requests: string[]): Promise<(string | null)[]> {
  const controllers: Record<string, Record<string, () => Response>> = {};
  for (const { kind, defaults } of routes.list) {
    const [name, action] = [`${defaults.controller}`, `${defaults.action}`];
    if (kind === "action")
      controllers[name] = { ...controllers[name], [action]: () => new Response(`${name}#${action}`) };
  }
  const handle = createHandler(routes, { controllers });
  return Promise.all(
    requests.map(async (request) => {
      const [method = "", url = ""] = request.split(" ");
      const response = await handle(new Request(url, { method }));
      return response.ok ? response.text() : response.status === 301 ? "redirect" : null;
    }),
  );
}

const hasStub = ({ middleware, predicates, constraints, kind }: Route): boolean =>
  middleware.length + predicates.length > 0 || kind === "app" || Object.values(constraints).join().includes("(?!)");

/** Has each file drawn by the importer and by Action Pack, in production, and sends both the same requests. */
export async function compareWithRails(files: readonly RouteFile[]): Promise<Comparison[]> {
  const imports = [];
  for (const { ruby, drawn = {}, requests: given } of files) {
    const { load, stubs } = await importFile(ruby, drawn);
    const routes = load({ NODE_ENV: "production" });
    const requests = given ?? requestsFor(routes);
    imports.push({ routes, stubs, answers: await answersOf(routes, requests), job: { ruby, drawn, requests } });
  }
  const script = fileURLToPath(new URL("importer.rb", import.meta.url));
  const jobs = imports.map(({ job }) => job);
  const lines = runRuby([script], { input: JSON.stringify(jobs) }).split("\n");

  return imports.map(({ routes, stubs, answers, job }, index) => {
    const { error, table = [], answers: expected = [] }: Drawn = JSON.parse(`${lines[index]}`);
    const rows = tableOf(routes);
    const plain = routes.list.flatMap((route, at) => (hasStub(route) ? [] : `${rows[at]}`));
    // Past a stub that matches nothing, a later route may serve what Rails serves with that one.
    const wronglyServed = job.requests.flatMap((request, at) => {
      const isWrong = answers[at] && (stubs.length > 0 ? !expected[at] : expected[at] !== answers[at]);
      return isWrong ? `${request} is served by ${answers[at]}, and in Rails by ${expected[at]}` : [];
    });
    const faults = [
      ...wronglyServed,
      ...plain.filter((row) => !table.includes(row)).map((row) => `Rails has no ${row}`),
      ...(stubs.length > 0 ? [] : table.filter((row) => !rows.includes(row)).map((row) => `Only Rails has ${row}`)),
    ];
    return { error, faults, stubCount: stubs.length };
  });
}
