import fc from "fast-check";
import { type ActionContext, drawRoutes, type Mapper, type Middleware, type RouteSet, redirect } from "../src/index.ts";

const ACTIONS = ["index", "destroy", "mark_read"] as const;
type ActionName = (typeof ACTIONS)[number];

type Node =
  | { readonly kind: "resources" | "dynamic" | "function" | "redirect" | "app" }
  | { readonly kind: "scope" | "tenant" | "set"; readonly children: readonly Node[] }
  | {
      readonly kind: "use";
      readonly named: boolean;
      readonly filter: "only" | "except" | undefined;
      readonly action: ActionName;
      readonly children: readonly Node[];
    };

/** One way to reach an endpoint of a random table, and what the table says must happen on the way. */
export interface Endpoint {
  readonly id: string;
  readonly kind: Node["kind"];
  readonly verb: string;
  /** Each param in it is `7`. */
  readonly path: string;
  /** The middleware drawn around it, outermost first. */
  readonly guards: readonly string[];
}

interface Guard {
  readonly name: string;
  covers(action: ActionName | undefined): boolean;
}

const { node } = fc.letrec<{ node: Node; children: Node[] }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constantFrom("resources", "dynamic", "function", "redirect", "app") }),
    fc.record({ kind: fc.constantFrom("scope", "tenant", "set"), children: tie("children") }),
    fc.record({
      kind: fc.constant("use"),
      named: fc.boolean(),
      filter: fc.constantFrom("only", "except", undefined),
      action: fc.constantFrom(...ACTIONS),
      children: tie("children"),
    }),
  ),
  children: fc.array(tie("node"), { minLength: 1, maxLength: 2 }),
}));

const answerAs =
  (id: string) =>
  ({ request }: ActionContext): Response =>
    Response.json({ id, url: request.url });

/** Each middleware adds its name to the response's `x-guards` header. */
function createGuard(name: string): Middleware {
  return async (_, next) => {
    const response = await next();
    response.headers.set("x-guards", `${name} ${response.headers.get("x-guards") ?? ""}`.trim());
    return response;
  };
}

/** Draws a tree of nodes, and works out apart from the router which middleware stands around each endpoint. */
class RandomTable {
  readonly controllers: Record<string, object> = {};
  readonly middleware: Record<string, Middleware> = {};
  readonly endpoints: Endpoint[] = [];
  readonly routes: RouteSet;
  readonly #nodes: readonly Node[];
  #count = 0;

  constructor(nodes: readonly Node[]) {
    this.#nodes = nodes;
    this.routes = drawRoutes((r) => {
      r.get("any/:controller/:action");
      this.#drawAll(r, nodes, "", []);
    });
  }

  /** What a failed property prints. */
  toString(): string {
    return JSON.stringify(this.#nodes);
  }

  #drawAll(r: Mapper, nodes: readonly Node[], prefix: string, guards: readonly Guard[]): void {
    for (const node of nodes) this.#draw(r, node, prefix, guards);
  }

  #draw(r: Mapper, node: Node, prefix: string, guards: readonly Guard[]): void {
    // Counted in base 7, so that the digit 7 is always a param.
    const name = `n${(this.#count++).toString(7)}x`;
    const here = `${prefix}/${name}`;
    const add = (verb: string, path: string, action?: ActionName): void => {
      const covering = guards.filter((guard) => guard.covers(action)).map((guard) => guard.name);
      this.endpoints.push({ id: action ? `${name}#${action}` : name, kind: node.kind, verb, path, guards: covering });
    };
    const [index, destroy, markRead] = ACTIONS.map((action) => answerAs(`${name}#${action}`));
    this.controllers[name] = { index, destroy, markRead };
    const to = (_: Request, context: ActionContext): Response => answerAs(name)(context);

    if (node.kind === "resources" || node.kind === "dynamic") {
      // The route for any action is drawn outside all middleware.
      for (const action of ACTIONS) add("GET", `/any/${name}/${action}`, action);
      add("GET", `/any/${name}/markRead`, "mark_read");
    }

    switch (node.kind) {
      case "resources":
        r.resources(name, { only: ["index", "destroy"] }, () => r.patch("mark_read", { on: "member" }));
        add("GET", here, "index");
        add("DELETE", `${here}/7`, "destroy");
        add("PATCH", `${here}/7/mark_read`, "mark_read");
        break;
      case "dynamic":
        r.get(`${name}/:action`, { controller: name });
        for (const action of ACTIONS) add("GET", `${here}/${action}`, action);
        add("GET", `${here}/markRead`, "mark_read");
        break;
      case "function":
        r.put(`${name}/@:id`, { to });
        add("PUT", `${here}/@7`);
        break;
      case "redirect":
        r.get(name, { to: redirect("/") });
        add("GET", here);
        break;
      case "app":
        r.mount(to, { at: `/${name}`, as: name });
        add("DELETE", `${here}/7`);
        break;
      case "scope":
        r.scope(name, () => this.#drawAll(r, node.children, here, guards));
        break;
      case "tenant":
        r.scope(`${name}/:${name}`, () => this.#drawAll(r, node.children, `${here}/7`, guards));
        break;
      case "set":
        r.mount(
          drawRoutes((inner) => this.#drawAll(inner, node.children, here, guards)),
          { at: `/${name}`, as: name },
        );
        break;
      case "use": {
        const { filter, action: listed } = node;
        const covers = (action: ActionName | undefined): boolean =>
          !filter || !action || (action === listed) === (filter === "only");
        this.middleware[name] = createGuard(name);
        // `only` and `except` must name an action of the block.
        const children: Node[] = [{ kind: "resources" }, ...node.children];
        r.use(node.named ? name : createGuard(name), filter ? { [filter]: listed } : {}, () =>
          this.#drawAll(r, children, prefix, [...guards, { name, covers }]),
        );
      }
    }
  }
}

/** Tables that nest middleware, scopes and mounted sets around every kind of endpoint. */
export const randomTable: fc.Arbitrary<RandomTable> = fc
  .array(node, { minLength: 1, maxLength: 3 })
  .map((nodes) => new RandomTable(nodes));

export function requestTo({ verb }: Endpoint, pathOrUrl: string): Request {
  return new Request(pathOrUrl.startsWith("/") ? `http://example.com${pathOrUrl}` : pathOrUrl, { method: verb });
}
