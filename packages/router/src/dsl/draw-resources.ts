import { refuseOption } from "../support/check-options.ts";
import { camelize } from "../support/inflection/case.ts";
import { cached } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { didYouMean } from "../support/suggest.ts";
import { splitExtras } from "./constraints.ts";
import { drawMatch } from "./draw-match.ts";
import type { Drawing } from "./drawing.ts";
import { RESOURCE_ACTIONS } from "./option-rules.ts";
import type { OneOrMany, ResourceAction, ResourceOptions } from "./options.ts";
import {
  changeScope,
  constrain,
  enterLevel,
  enterScope,
  type Resource,
  type ResourceLevel,
  type Scope,
} from "./scope.ts";

type StandardRoute = readonly [level: ResourceLevel, verb: string, action: ResourceAction];

const INDEX: StandardRoute = ["collection", "get", "index"];
const CREATE: StandardRoute = ["collection", "post", "create"];
const SHARED: readonly StandardRoute[] = [
  ["new", "get", "new"],
  ["member", "get", "edit"],
  ["member", "get", "show"],
  ["member", "patch", "update"],
  ["member", "put", "update"],
  ["member", "delete", "destroy"],
];
/** The first route on a path takes its name, so a singular resource draws `create` after `show`. */
const STANDARD_ROUTES = { plural: [INDEX, CREATE, ...SHARED], singular: [...SHARED, CREATE] };

interface ResourceCall {
  readonly name: string;
  readonly singleton: boolean;
  readonly options: ResourceOptions;
  readonly body: (() => void) | undefined;
}

/** Draws a resource: its block, its concerns and then its standard routes. */
export function drawResource(drawing: Drawing, call: ResourceCall): void {
  const { as, path, param, controller, only, except, concerns = [], ...scopeOptions } = call.options;
  const enclosing = enclosingScope(drawing.scope, scopeOptions);
  const resource = describeResource(drawing, call, enclosing.shallow);
  const { name } = resource.origin;
  const usualController = call.singleton ? drawing.inflector.pluralize(name) : name;
  const actions = chooseActions(drawing, call, only || except ? { only, except } : enclosing.actions);

  const scope: Scope = changeScope(enclosing, {
    level: "body",
    resources: [...enclosing.resources, resource],
    inherited: { ...enclosing.inherited, controller: controller ?? usualController },
  });
  drawing.within(scope, () => {
    call.body?.();
    drawConcerns(drawing, concerns, {});
    const levels = new Map<ResourceLevel, Scope>();
    for (const [level, via, action] of STANDARD_ROUTES[call.singleton ? "singular" : "plural"]) {
      if (!actions.includes(action)) continue;
      const atLevel = cached(levels, level, () => enterLevel(drawing.scope, level));
      drawing.within(atLevel, () => drawMatch(drawing, undefined, { via, action }));
    }
  });
}

export function drawConcerns(drawing: Drawing, names: OneOrMany<string>, options: ResourceOptions): void {
  for (const name of [names].flat()) {
    const concern = drawing.concerns.get(name);
    if (!concern) {
      const hint = didYouMean(name, drawing.concerns.keys()) || " Define it with concern() before you use it.";
      throw new RoutingError("invalid_route", `No concern is named "${name}".${hint}`, { name });
    }
    concern(options);
  }
}

/** Nests under the parent resource, if there is one, and applies the options that `scope` also takes. */
function enclosingScope(scope: Scope, options: ResourceOptions): Scope {
  // `shallow` applies to the parent resource too, so that the parent's own parents leave the path.
  const start = options.shallow ? changeScope(scope, { shallow: true }) : scope;
  const nested = start.level === "body" ? enterLevel(start, "nested") : start;
  if (Object.keys(options).length === 0) return nested;
  const { constraints, defaults: others } = splitExtras(options);
  return constrain(enterScope(nested, others), { constraints });
}

function describeResource({ inflector, config }: Drawing, call: ResourceCall, shallow: boolean): Resource {
  const { singleton, options } = call;
  const { param = "id" } = options;
  const toName = (word: string): string => word.split("-").map(inflector.underscore).join("-");
  const toMember = (word: string): string => (singleton ? word : inflector.singularize(word)).replaceAll("-", "_");
  const drawn = toName(call.name);
  const alias = (options.as ? toName(options.as) : drawn).replaceAll("-", "_");
  const member = toMember(alias);
  return {
    origin: Object.freeze({
      name: drawn.replaceAll("-", "_"),
      model: alias === drawn ? member : toMember(drawn),
      member,
      singleton,
      param,
      segment: undefined,
    }),
    path: options.path ?? drawn,
    collection: !singleton && member === alias ? `${alias}_index` : alias,
    nestedParam: config.paramCase === "camel" ? camelize(`${member}_${param}`) : `${member}_${param}`,
    shallow,
  };
}

function chooseActions(
  { config }: Drawing,
  call: ResourceCall,
  { only, except = [] }: Scope["actions"],
): ResourceAction[] {
  for (const option of call.singleton ? (["only", "except"] as const) : []) {
    if ([call.options[option]].flat().includes("index")) {
      refuseOption(option, `A singular resource has no "index". Take it out of "${option}", or use resources().`);
    }
  }
  const usual = RESOURCE_ACTIONS.filter((action) => !(config.apiOnly && (action === "new" || action === "edit")));
  const [wanted, unwanted] = [[only ?? usual].flat(), [except].flat()];
  return wanted.filter((action) => !unwanted.includes(action));
}
