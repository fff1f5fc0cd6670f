import { request as httpRequest } from "node:http";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expressVersions, listen } from "../../test/hosts.ts";
import { FORM, INERTIA } from "../../test/serve.ts";
import { toExpressRouter } from "../express.ts";
import { createHandler, drawRoutes } from "../index.ts";

const ACTIONS = ["index", "destroy", "mark_read"];

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constantFrom("resources", "dynamic", "function", "app") }),
    fc.record({ kind: fc.constantFrom("scope", "set", "localized"), children: tie("children") }),
    fc.record({
      kind: fc.constant("use"),
      manner: fc.constantFrom("allows", "rewrites", "rewrites", "forgets", "repeats", "denies", "fails", "recovers"),
      filter: fc.constantFrom("only", "except", undefined),
      action: fc.constantFrom(...ACTIONS),
      children: tie("children"),
    }),
  ),
  children: fc.array(tie("node"), { minLength: 1, maxLength: 2 }),
}));

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** What middleware may do to `params`: believe the query, or drop what the route said. */
function tamper(manner, params, query) {
  if (manner === "rewrites") Object.assign(params, query);
  if (manner === "forgets") delete params.action;
}

/** The same app for each kind of server. A guard takes its time, and writes in the log only once it has said yes. */
const FETCH_STYLE = {
  action: (ran) => () => ran() && new Response(),
  endpoint: (ran) => () => ran() && new Response(),
  guard: (manner, allowed) => async (context, next) => {
    await tick();
    if (manner === "denies") return new Response(null, { status: 401 });
    if (manner === "fails") throw new Error("no");
    allowed();
    tamper(manner, context.params, context.query);
    if (manner === "repeats") next();
    return manner === "recovers" ? next().catch(next) : next();
  },
};

const EXPRESS_STYLE = {
  action: (ran) => (_req, res) => ran() && res.end(),
  endpoint: (ran) => (_req, res, _next) => ran() && res.end(),
  guard(manner, allowed) {
    const guard = async (req, res, next) => {
      await tick();
      if (manner === "denies") return res.sendStatus(401);
      if (manner === "fails") throw new Error("no");
      allowed();
      tamper(manner, req.params, req.query);
      if (manner === "repeats") next();
      next();
    };
    return manner === "recovers" ? [guard, (_error, _req, _res, next) => next()] : guard;
  },
};

/** Draws the nodes, and works out apart from the router which guards stand before each endpoint. */
function build(nodes, style) {
  const app = { controllers: {}, middleware: {}, ways: [], log: [] };
  const note = (entry) => () => app.log.push(entry);
  let count = 0;

  function draw(r, nodes, around) {
    for (const node of nodes) {
      const name = `n${count++}`;
      const { prefixes, guards } = around;
      const under = (...parts) => prefixes.flatMap((prefix) => parts.map((part) => `${prefix}/${part}`));
      const add = (verb, paths, action) => {
        const needs = guards.filter(
          ({ filter, action: listed }) => !filter || !action || (action === listed) === (filter === "only"),
        );
        app.ways.push(
          ...paths.map((path) => ({ verb, path, controller: name, action, id: `${name}#${action}`, needs })),
        );
      };
      const endpoint = style.endpoint(note(`${name}#undefined`));
      if (node.kind === "resources" || node.kind === "dynamic") {
        const [index, destroy, markRead] = ACTIONS.map((action) => style.action(note(`${name}#${action}`)));
        app.controllers[name] = { index, destroy, markRead };
        for (const action of ACTIONS) add("GET", [`/any/${name}/${action}`], action);
      }
      if (node.kind === "resources") {
        r.resources(name, { only: ["index", "destroy"] }, () => r.patch("mark_read", { on: "member" }));
        add("GET", under(name), "index");
        add("DELETE", under(`${name}/7`), "destroy");
        add("PATCH", under(`${name}/7/mark_read`), "mark_read");
      } else if (node.kind === "dynamic") {
        r.match(`${name}/:action`, { controller: name, via: ["get", "put"] });
        for (const action of ACTIONS) add("PUT", under(`${name}/${action}`), action);
      } else if (node.kind === "function") {
        r.put(name, { to: endpoint });
        add("PUT", under(name));
      } else if (node.kind === "app") {
        r.mount(endpoint, { at: `/${name}`, as: name });
        add("DELETE", under(`${name}/7`));
      } else if (node.kind === "set") {
        const inner = drawRoutes((r) => draw(r, node.children, { guards, prefixes: under(name) }));
        r.mount(inner, { at: `/${name}`, as: name });
      } else if (node.kind === "localized" && !around.isScoped) {
        const inside = { guards, isScoped: true, prefixes: under(name, `de/${name}-de`) };
        r.localized({ en: {}, de: { [name]: `${name}-de` } }, () =>
          r.scope(name, () => draw(r, node.children, inside)),
        );
      } else if (node.kind === "use") {
        app.middleware[name] = style.guard(node.manner, note(name));
        // `only` and `except` must name an action of the block.
        const children = [{ kind: "resources" }, ...node.children];
        r.use(name, node.filter ? { [node.filter]: node.action } : {}, () =>
          draw(r, children, { ...around, guards: [...guards, { ...node, name }] }),
        );
      } else {
        r.scope(name, () => draw(r, node.children, { guards, isScoped: true, prefixes: under(name) }));
      }
    }
  }

  const routes = drawRoutes((r) => {
    // An open route to every action, behind middleware that believes the query.
    app.middleware.outer = style.guard("rewrites", () => {});
    r.use("outer", () => {
      r.get("any/:controller/:action");
      draw(r, nodes, { prefixes: [""], guards: [] });
    });
  });
  return { ...app, routes };
}

const post = (path, headers, body) => ({ method: "POST", path, headers, body });
const overriding = (toRequest) => (verb, path) => (verb === "GET" ? { method: "HEAD", path } : toRequest(verb, path));

/** Ways to ask for an endpoint, which must all lead to it. */
const DISGUISES = [
  (method, path) => ({ method, path }),
  (method, path) => ({ method, path: `${path}.json` }),
  (method, path) => ({ method, path: `${path}/` }),
  (method, path) => ({ method, path: path.replace("/7", "/%37") }),
  overriding((verb, path) => post(path, { "content-type": FORM }, `_method=${verb}`)),
  overriding((verb, path) => post(path, { "x-http-method-override": verb })),
  overriding((verb, path) => post(path, INERTIA, `{"_method":"${verb}"}`)),
];

/** Ways that may lead anywhere, or nowhere. */
const TRICKS = [
  (method, path) => ({ method, path: path.replace(/\/(?=[^/]*$)/, "//") }),
  (method, path) => ({
    method,
    path: path.replace(/[dmn](?=[^/]*$)/, (letter) => `%${letter.charCodeAt(0).toString(16)}`),
  }),
  (method, path) => ({ method, path: path.replace("mark_read", "markRead") }),
  (method, path) => ({ method, path: path.replace("-de", "").replace("destroy", "Destroy") }),
  (_, path) => post(path, { "content-type": FORM, "x-http-method-override": "put" }, "_method=patch&_method=delete"),
];

const attempts = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...DISGUISES, ...TRICKS)), {
  minLength: 4,
  maxLength: 4,
});

function checkGuards(style, start) {
  const property = fc.asyncProperty(
    fc.array(node, { minLength: 1, maxLength: 3 }),
    attempts,
    async (nodes, attempts) => {
      const { routes, controllers, middleware, ways, log } = build(nodes, style);
      const send = start(routes, { controllers, middleware });
      for (const [pick, other, disguise] of attempts) {
        const [way, wanted] = [ways[pick % ways.length], ways[other % ways.length]];
        const { path, ...init } = disguise(way.verb, way.path);
        log.length = 0;
        await send(`${path}?controller=${wanted.controller}&action=${wanted.action}`, init);
        // Middleware that calls next() twice may answer while the guards inside it are still at work.
        for (const _ of way.needs) await tick();

        const ran = log.filter((entry) => entry.includes("#"));
        expect(ran.length).toBeLessThanOrEqual(1);
        for (const id of ran) {
          const names = ways.find((other) => other.id === id).needs.map(({ name }) => name);
          expect(log.filter((entry) => entry === id || names.includes(entry))).toEqual([...names, id]);
        }
        const isOpen = way.needs.every(({ manner }) => manner !== "denies" && manner !== "fails");
        if (DISGUISES.includes(disguise)) expect(ran).toEqual(isOpen ? [way.id] : []);
      }
    },
  );
  return fc.assert(property);
}

test("createHandler runs the endpoint that the request names, once, and only after its guards", () =>
  checkGuards(FETCH_STYLE, (routes, options) => {
    const handler = createHandler(routes, { ...options, onError: () => {} });
    return (path, init) => handler(new Request(`http://example.com${path}`, init));
  }));

test.each(Object.entries(expressVersions))("so does toExpressRouter, in %s", async (_, express) => {
  let router = express.Router();
  const app = express().use((req, res, next) => router(req, res, next));
  const origin = await listen(app.use((_error, _req, res, _next) => res.sendStatus(500)));
  await checkGuards(EXPRESS_STYLE, (routes, options) => {
    router = toExpressRouter(routes, options);
    return (path, { body, ...init }) =>
      new Promise((resolve, reject) => {
        httpRequest(origin, { path, ...init }, (response) => response.resume().on("end", resolve))
          .on("error", reject)
          .end(body);
      });
  });
});
