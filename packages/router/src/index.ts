export type { CheckedPathFor, ControllerAndAction, PathFor } from "./action-types.ts";
export type {
  ActionMap,
  ActionsOf,
  ContextOf,
  ControllerMap,
  ControllersOf,
  TypesWithActions,
} from "./controller-types.ts";
export { drawRoutes } from "./draw-routes.ts";
export type { Block, Mapper, ModelReference, ResourcesMethod, VerbMethod } from "./dsl/mapper.ts";
export type {
  Constraints,
  MatchOptions,
  MountOptions,
  OneOrMany,
  PageOptions,
  PathTranslations,
  ResourceAction,
  ResourceOptions,
  RoutesConfig,
  ScopeOptions,
  UseOptions,
} from "./dsl/options.ts";
export { redirect } from "./dsl/redirect.ts";
export { RoutingError, type RoutingErrorCode } from "./errors/routing-error.ts";
export type { Inflections, Inflector } from "./inflect/inflector.ts";
export type {
  AnyRouteSet,
  CheckedRouteTypes,
  Helper,
  MountedTypes,
  MountName,
  ParamsOf,
  RouteSet,
  RouteTable,
  RouteTypes,
  UntypedRoutes,
} from "./route-set.ts";
export type { Constraint, StandardSchema } from "./routes/constraints.ts";
export type { ActionContext, App, Endpoint, Locals, Middleware } from "./routes/endpoints.ts";
export type { ParentRule, ResolveRule } from "./routes/resolve-rule.ts";
export type {
  DefaultValue,
  HostPattern,
  Match,
  Params,
  Redirect,
  RedirectFunction,
  RedirectOptions,
  RequestPredicate,
  ResourceOrigin,
  Route,
  RouteApp,
  RouteMiddleware,
  RouteOrigin,
  SourceLocation,
} from "./routes/route.ts";
export type { Action, Controller } from "./serve/controllers.ts";
export { createHandler, type Handler } from "./serve/create-handler.ts";
export type { HandlerOptions } from "./serve/handler-options.ts";
export type { Href } from "./url/href.ts";
export { parseQuery, type Query, type QueryValue } from "./url/parse-query.ts";
export type { UrlOptions } from "./url/url-options.ts";
