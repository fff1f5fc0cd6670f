import type { RouteSet } from "@switchyard/router";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { loadPeers } from "./peers.ts";
import { type PlainRoute, plainRoutes, type Sample, sampleRequests, Traffic } from "./requests.ts";
import type { NamedTable } from "./tables.ts";

const REQUESTS = 10_000;

export function recognizing(routes: RouteSet, samples: readonly Sample[]): Entrant {
  const traffic = new Traffic(samples);
  return {
    calls: samples.length,
    prepare: traffic.refresh,
    loop() {
      const { verbs, paths } = traffic;
      let hits = 0;
      for (let i = 0; i < paths.length; i++) if (routes.recognize(verbs[i] as string, paths[i] as string)) hits++;
      return hits;
    },
  };
}

const valuesOf = ({ names }: PlainRoute, params: object = {}): unknown[] =>
  names.map((name) => Reflect.get(params, name));

/** `recognize` against the fastest peer, on requests that all of them send to the same route. */
export function benchAgainstPeers({ name, routes }: NamedTable): Row[] {
  const plains = plainRoutes(routes);
  const peers = Object.entries(loadPeers(plains));
  // A peer prefers text to a param where we prefer the route drawn first.
  const samples = sampleRequests(routes, plains, REQUESTS).filter(({ plain, path }) =>
    peers.every(([, peer]) => peer.answer(plain.verb, path)[0] === plain),
  );
  for (const { plain, path, params } of samples) {
    checkAnswer(path, valuesOf(plain, routes.recognize(plain.verb, path)?.params), valuesOf(plain, params));
    for (const [peerName, peer] of peers) {
      checkAnswer(`${peerName} on ${path}`, valuesOf(plain, peer.answer(plain.verb, path)[1]), valuesOf(plain, params));
    }
  }

  const traffic = new Traffic(samples);
  const entrants = peers.map(([peerName, { loop }]) => [
    peerName,
    { calls: samples.length, prepare: traffic.refresh, loop: () => loop(traffic) },
  ]);
  const times = measure<string>({ switchyard: recognizing(routes, samples), ...Object.fromEntries(entrants) });
  const [ours = 0, ...theirs] = Object.values(times);
  const detail = `${showTimes(times)}; ${samples.length} requests, ${routes.list.length} routes`;
  return [
    {
      what: `${name}: recognize against the fastest peer`,
      value: Math.min(...theirs) / ours,
      unit: "× as fast",
      atLeast: 1.25,
      detail,
    },
  ];
}

/** Misses, formats and constraints against plain hits. */
export function benchOtherRequests({ name, routes }: NamedTable): Row[] {
  const plains = plainRoutes(routes);
  const isConstrained = ({ route, names }: PlainRoute): boolean =>
    names.some((segment) => segment in route.constraints);
  const free = plains.filter((plain) => !isConstrained(plain));
  const hits = sampleRequests(routes, free, REQUESTS);
  const kinds = {
    "a miss": hits
      .map((hit, index) => ({ ...hit, path: index % 2 ? `${hit.path}/no/such` : `/nowhere${hit.path}` }))
      .filter(({ plain, path }) => !routes.recognize(plain.verb, path)),
    "a hit with .json": sampleRequests(routes, free, REQUESTS, ".json"),
    "a constrained hit": sampleRequests(routes, plains.filter(isConstrained), REQUESTS),
  };
  return Object.entries(kinds)
    .filter(([, samples]) => samples.length > 0)
    .map(([kind, samples]) => {
      const times = measure({ this: recognizing(routes, samples), "a plain hit": recognizing(routes, hits) });
      return {
        what: `${name}: ${kind}`,
        value: times.this / times["a plain hit"],
        unit: "× a plain hit",
        atMost: kind === "a constrained hit" ? 2.5 : 2,
        detail: showTimes(times),
      };
    });
}
