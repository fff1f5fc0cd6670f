import { refuseOption } from "../errors/check-options.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { classModelName, createModelName } from "../inflect/model-name.ts";
import { isObject, isPlainObject } from "../objects.ts";
import type { Endpoint, Middleware } from "../routes/endpoints.ts";
import { type Arguments, type Callback, isFunction, isName, isString } from "./arguments.ts";
import { drawMatch, drawRoot } from "./draw-match.ts";
import { drawUse } from "./draw-middleware.ts";
import { drawConcerns, drawResource } from "./draw-resources.ts";
import type { Drawing } from "./drawing.ts";
import type { Mapper } from "./mapper.ts";
import { checkDslOptions, checkUseOptions } from "./option-rules.ts";
import { isRedirect } from "./redirect.ts";
import { enterPlace, type Place } from "./resource-scopes.ts";
import { changeScope, enterScope, extendPath, type Scope } from "./scope.ts";

/** One call of a mapper method. */
export interface Call {
  readonly method: string;
  readonly args: Arguments;
  readonly drawing: Drawing;
  /** Runs a block of the route file, handing it the mapper. */
  readonly run: (block: Callback, ...more: unknown[]) => void;
}

type Method = readonly [parameters: string, perform: (call: Call) => void];

const isGiven = (value: unknown): value is NonNullable<unknown> => value != null;
const isTarget = (value: unknown): value is NonNullable<unknown> =>
  isString(value) || isFunction(value) || isRedirect(value);
const isModel = (value: unknown): value is string | Callback => isName(value) || isFunction(value);
const isMiddleware = (value: unknown): value is string | Middleware => isName(value) || isFunction(value);
const isApp = (value: unknown): value is Endpoint =>
  isFunction(value) || (isObject(value) && (isFunction(value.fetch) || isFunction(value.recognize)));

const verb = (via?: string): Method => [
  "path?, { to, … }?",
  ({ method, args, drawing }) => {
    const path = args.optional(isString);
    const options = checkDslOptions("match", method, args.options(), drawing.scope.path + path);
    args.end();
    if (via && options.via) refuseOption("via", `${method}() has its verb already. For others, use match().`);
    drawMatch(drawing, path, via ? { via, ...options } : options);
  },
];

const resources = (singleton: boolean): Method => [
  "name or names, options?, block?",
  ({ method, args, drawing, run }) => {
    const names = args.list(isName);
    const options = checkDslOptions("resources", method, args.options(), drawing.scope.path);
    const block = args.optional(isFunction);
    args.end();
    for (const name of names) drawResource(drawing, { name, singleton, options, body: block && (() => run(block)) });
  },
];

/** A method that runs its block in another scope. */
const scoping = (parameters: string, enter: (call: Call, scope: Scope) => Scope): Method => [
  parameters,
  (call) => {
    const scope = enter(call, call.drawing.scope);
    const block = call.args.block();
    call.drawing.within(scope, () => call.run(block));
  },
];

const place = (name: Place): Method => scoping("block", (_, scope) => enterPlace(scope, name));

/** A method that is short for a `scope` with the option of the same name. */
const scopeOption = (parameters: string): Method =>
  scoping(parameters, ({ method, args }, scope) =>
    enterScope(scope, checkDslOptions("scope", method, { [method]: args.required(isGiven) })),
  );

function requireTop({ method, drawing }: Call): void {
  if (!drawing.atTop) throw new RoutingError("invalid_route", `${method}() takes no scope. Move it to the top level.`);
}

/** What each method of the mapper takes, and what it does. */
export const METHODS: Readonly<Record<keyof Mapper, Method>> = {
  get: verb("get"),
  post: verb("post"),
  put: verb("put"),
  patch: verb("patch"),
  delete: verb("delete"),
  options: verb("options"),
  match: verb(),
  root: [
    "to, options?",
    ({ method, args, drawing }) => {
      const to = args.optional(isTarget);
      const options = checkDslOptions("match", method, { to, ...args.options() }, drawing.scope.path);
      args.end();
      drawRoot(drawing, options);
    },
  ],
  mount: [
    "app, { at }",
    ({ method, args, drawing }) => {
      const to = args.required(isApp);
      const { at, ...options } = checkDslOptions("mount", method, args.options(), drawing.scope.path);
      args.end();
      if (at === undefined) refuseOption("at", 'mount() needs a place, such as { at: "/jobs" }.');
      drawMatch(drawing, at, { as: null, via: "all", anchor: false, format: false, ...options, to });
    },
  ],

  resources: resources(false),
  resource: resources(true),
  member: place("member"),
  collection: place("collection"),
  new: place("new"),
  nested: place("nested"),
  shallow: scoping("block", (_, scope) => changeScope(scope, { shallow: true })),

  controller: scopeOption("name, block"),
  constraints: scopeOption("constraints, block"),
  defaults: scopeOption("defaults, block"),
  scope: scoping("path?, options?, block", ({ method, args }, scope) => {
    const path = args.optional(isString);
    const given = { ...args.options(), ...(path !== undefined && { path }) };
    return enterScope(scope, checkDslOptions("scope", method, given, `${scope.path}/${given.path}`));
  }),
  namespace: scoping("name, options?, block", ({ method, args, drawing }, scope) => {
    const name = args.required(isName).split("-").map(drawing.inflector.underscore).join("-");
    const {
      path = name,
      as = name.replaceAll("/", "_"),
      ...options
    } = checkDslOptions("scope", method, args.options(), scope.path);
    const outer = scope.level === "body" ? enterPlace(scope, "nested") : scope;
    const inner = enterScope(outer, { module: name, as, shallowPath: path, shallowPrefix: as, ...options });
    return changeScope(inner, { path: extendPath(outer.path, path) });
  }),
  use: [
    "middleware, options?, block",
    ({ args, drawing, run }) => {
      const middleware = args.list(isMiddleware);
      const options = checkUseOptions(args.options());
      const block = args.block();
      drawUse(drawing, middleware, options, () => run(block));
    },
  ],
  resourcesPathNames: [
    "pathNames",
    ({ method, args, drawing }) => {
      drawing.scope = enterScope(
        drawing.scope,
        checkDslOptions("scope", method, { pathNames: args.required(isPlainObject) }),
      );
      args.end();
    },
  ],

  draw: ["block", ({ args, run }) => run(args.block())],
  concern: [
    "name, block",
    ({ args, drawing, run }) => {
      const name = args.required(isName);
      const block = args.block();
      drawing.concerns.set(name, (options) => run(block, { ...options }));
    },
  ],
  concerns: [
    "name or names, options?",
    ({ args, drawing }) => {
      const names = args.list(isName);
      const options = args.options();
      args.end();
      drawConcerns(drawing, names, options);
    },
  ],

  direct: [
    "name, defaults?, block",
    (call) => {
      const { args, drawing } = call;
      requireTop(call);
      drawing.addDirect({
        name: args.required(isName),
        defaults: { ...args.options() },
        block: args.block(),
        source: drawing.site(),
      });
    },
  ],
  resolve: [
    "model or models, defaults?, block",
    (call) => {
      const { args, drawing } = call;
      requireTop(call);
      const models = args.list(isModel);
      const custom = { defaults: { ...args.options() }, block: args.block(), source: drawing.site() };
      for (const model of models) {
        const name = isString(model) ? model : classModelName(model);
        drawing.addResolver(createModelName(name, drawing.inflector).paramKey, { name, ...custom });
      }
    },
  ],
};
