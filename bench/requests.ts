import type { Route, RouteSet } from "@switchyard/router";

/** A route as the peers can express it: one verb, whole-segment params, no format and no constraints. */
export interface PlainRoute {
  readonly route: Route;
  readonly verb: string;
  readonly pattern: string;
  readonly names: readonly string[];
}

export interface Sample {
  readonly plain: PlainRoute;
  readonly path: string;
  readonly params: Readonly<Record<string, string>>;
}

export function plainRoutes({ list }: RouteSet): PlainRoute[] {
  const seen = new Set<string>();
  return list.flatMap((route) => {
    const pattern = route.pattern.replace("(.:format)", "");
    if (!route.anchored || !/^(\/|(\/([\w.-]+|:\w+))+)$/.test(pattern)) return [];
    const names = pattern.match(/(?<=:)\w+/g) ?? [];
    // Some peers refuse a second route of the same shape, and others let it win.
    const verbs = route.verbs.filter((verb) => seen.size < seen.add(verb + pattern.replace(/:\w+/g, ":")).size);
    return verbs.map((verb) => ({ route, verb, pattern, names }));
  });
}

/** The same numbers on every run. */
export function seededIds(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return 1 + (state % 999_983);
  };
}

/** Requests with varied ids for routes in random order, less those that another route takes or a constraint refuses. */
export function sampleRequests(routes: RouteSet, plains: readonly PlainRoute[], count: number, suffix = ""): Sample[] {
  const nextId = seededIds();
  return Array.from({ length: plains.length > 0 ? count : 0 }, () => {
    const plain = plains[nextId() % plains.length] as PlainRoute;
    const params = Object.fromEntries(plain.names.map((name) => [name, `${nextId()}`]));
    return { plain, params, path: plain.pattern.replace(/:(\w+)/g, (_, name) => params[name] ?? "") + suffix };
  }).filter(({ plain, path }) => routes.recognize(plain.verb, path)?.route === plain.route);
}

/**
 * Verbs and paths for a loop. `refresh` builds each path anew, as a server's parser does, so that none has a cached
 * hash.
 */
export class Traffic {
  readonly verbs: readonly string[];
  paths: readonly string[];

  constructor(samples: readonly Pick<Sample, "plain" | "path">[]) {
    this.verbs = samples.map(({ plain }) => plain.verb);
    this.paths = samples.map(({ path }) => path);
  }

  readonly refresh = (): void => {
    this.paths = this.paths.map((path) => Buffer.from(path).toString("latin1"));
  };
}
