import { RoutingError } from "../errors/routing-error.ts";
import { createInflector, type Inflector } from "../inflect/inflector.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Route, RouteOrigin, SourceLocation } from "../routes/route.ts";
import { type CustomUrl, helperStem, showSource, type Table } from "../routes/table.ts";
import type { ResourceOptions, RoutesConfig } from "./options.ts";
import { type Scope, TOP_SCOPE } from "./scope.ts";
import type { CallSite } from "./source-location.ts";

export const isRouteName = (name: string): boolean => /^[a-z_]\w*$/i.test(name);

/** A route table in the making, and the place in the route file that drawing has reached. */
export class Drawing {
  readonly config: RoutesConfig;
  readonly inflector: Inflector;
  readonly concerns: Map<string, (options: ResourceOptions) => void> = new Map();
  scope: Scope = TOP_SCOPE;
  /** The mapper call that is running. */
  site: CallSite = () => undefined;
  /** Routes that share a path, a verb or their resources share what is made of it. */
  readonly patterns: Map<string, Pattern> = new Map();
  readonly verbs: Map<string, readonly string[]> = new Map();
  readonly origins: Map<Scope["resources"], RouteOrigin["resources"]> = new Map();

  readonly #list: Route[] = [];
  readonly #names = new Set<string>();
  readonly #named = new Map<string, Route>();
  readonly #translations = new Map<Route, ReadonlyMap<string, Route>>();
  readonly #directs = new Map<string, CustomUrl>();
  readonly #resolvers = new Map<string, CustomUrl>();
  #openScopes = 0;

  constructor(config: RoutesConfig) {
    this.config = config;
    this.inflector = createInflector(config.inflections);
  }

  get atTop(): boolean {
    return this.#openScopes === 0;
  }

  within(scope: Scope, draw: () => void): void {
    const outer = this.scope;
    this.scope = scope;
    this.#openScopes++;
    try {
      draw();
    } finally {
      this.scope = outer;
      this.#openScopes--;
    }
  }

  /** Runs a part of the route file, and returns the routes that it drew. */
  collect(draw: () => void): Route[] {
    const start = this.#list.length;
    draw();
    return this.#list.slice(start);
  }

  hasRoute(name: string): boolean {
    return this.#names.has(name);
  }

  addRoute(route: Route): void {
    if (route.name !== undefined) {
      this.#named.set(this.#claim(route.name), route);
      this.#names.add(route.name);
    }
    this.#list.push(route);
  }

  addDirect(direct: CustomUrl): void {
    this.#directs.set(this.#claim(direct.name), direct);
  }

  addResolver(key: string, resolver: CustomUrl): void {
    const earlier = this.#resolvers.get(key);
    if (earlier)
      refuseDuplicate(resolver.name, `The model "${resolver.name}" is already resolved`, earlier.source, "Remove one.");
    this.#resolvers.set(key, resolver);
  }

  finish(): Table {
    // A route's call site holds its block, and through the mapper all of this, for as long as the table lives.
    for (const scratch of [this.patterns, this.origins, this.concerns, this.#names]) scratch.clear();
    return Object.freeze({
      list: Object.freeze(this.#list),
      named: this.#named,
      translations: this.#translations,
      directs: this.#directs,
      resolvers: this.#resolvers,
      inflector: this.inflector,
      defaultUrlOptions: Object.freeze({ ...this.config.defaultUrlOptions }),
    });
  }

  /** Checks that a name is valid and its helpers free, and returns their stem. */
  #claim(name: string): string {
    if (!isRouteName(name)) {
      const message = `"${name}" cannot name a route. Use letters, digits and underscores, and no digit first.`;
      throw new RoutingError("invalid_route", message, { name });
    }
    const stem = helperStem(name);
    const earlier = this.#named.get(stem) ?? this.#directs.get(stem);
    if (!earlier) return stem;
    return refuseDuplicate(
      name,
      earlier.name === name
        ? `The name "${name}" is already taken`
        : `"${name}" would share ${stem}Path with "${earlier.name}"`,
      "origin" in earlier ? earlier.origin.source : earlier.source,
      "Choose another with `as`, or pass `as: null` for none.",
    );
  }
}

function refuseDuplicate(name: string, problem: string, earlier: SourceLocation | undefined, fix: string): never {
  throw new RoutingError("duplicate_name", `${problem}${earlier ? ` at ${showSource(earlier)}` : ""}. ${fix}`, {
    name,
    earlier,
  });
}
