import FindMyWay, { type HTTPMethod } from "find-my-way";
import { TrieRouter } from "hono/router/trie-router";
import { Memoirist } from "memoirist";
import { addRoute, createRouter, findRoute } from "rou3";
import { compileRouter } from "rou3/compiler";
import type { PlainRoute, Traffic } from "./requests.ts";

/** Another router, loaded with a table. Each has a loop of its own, so that no call site sees two routers. */
export interface Peer {
  readonly answer: (verb: string, path: string) => readonly [PlainRoute | undefined, object | undefined];
  readonly loop: (traffic: Traffic) => number;
}

export function loadFindMyWay(plains: readonly Pick<PlainRoute, "verb" | "pattern">[]): ReturnType<typeof FindMyWay> {
  const router = FindMyWay();
  for (const plain of plains) router.on(plain.verb as HTTPMethod, plain.pattern, () => {}, plain);
  return router;
}

export function loadPeers(plains: readonly PlainRoute[]): Record<string, Peer> {
  const memoirist = new Memoirist<PlainRoute>();
  const rou3 = createRouter<PlainRoute>();
  const hono = new TrieRouter<PlainRoute>();
  for (const plain of plains) {
    memoirist.add(plain.verb, plain.pattern, plain);
    addRoute(rou3, plain.verb, plain.pattern, plain);
    hono.add(plain.verb, plain.pattern, plain);
  }
  const compiled = compileRouter(rou3);
  const findMyWay = loadFindMyWay(plains);

  return {
    memoirist: {
      answer: (verb, path) => [memoirist.find(verb, path)?.store, memoirist.find(verb, path)?.params],
      loop({ verbs, paths }) {
        let hits = 0;
        for (let i = 0; i < paths.length; i++) if (memoirist.find(verbs[i] as string, paths[i] as string)) hits++;
        return hits;
      },
    },
    "rou3 compiled": {
      answer: (verb, path) => [compiled(verb, path)?.data, compiled(verb, path)?.params],
      loop({ verbs, paths }) {
        let hits = 0;
        for (let i = 0; i < paths.length; i++) if (compiled(verbs[i] as string, paths[i] as string)) hits++;
        return hits;
      },
    },
    rou3: {
      answer: (verb, path) => [findRoute(rou3, verb, path)?.data, findRoute(rou3, verb, path)?.params],
      loop({ verbs, paths }) {
        let hits = 0;
        for (let i = 0; i < paths.length; i++) if (findRoute(rou3, verbs[i], paths[i] as string)) hits++;
        return hits;
      },
    },
    "find-my-way": {
      answer: (verb, path) => [
        findMyWay.find(verb as HTTPMethod, path)?.store,
        findMyWay.find(verb as HTTPMethod, path)?.params,
      ],
      loop({ verbs, paths }) {
        let hits = 0;
        for (let i = 0; i < paths.length; i++) if (findMyWay.find(verbs[i] as HTTPMethod, paths[i] as string)) hits++;
        return hits;
      },
    },
    hono: {
      answer: (verb, path) => hono.match(verb, path)[0][0] ?? [undefined, undefined],
      loop({ verbs, paths }) {
        let hits = 0;
        for (let i = 0; i < paths.length; i++) hits += hono.match(verbs[i] as string, paths[i] as string)[0].length;
        return hits;
      },
    },
  };
}
