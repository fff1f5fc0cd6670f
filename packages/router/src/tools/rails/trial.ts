import type { Mapper } from "../../dsl/mapper.ts";
import { redirect } from "../../dsl/redirect.ts";
import { drawRoutes } from "../../route-set/draw-routes.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { Route, SourceLocation } from "../../table/route.ts";
import { showSource } from "../../table/table.ts";
import { Budget, MAX_IMPORTED_ROUTES, refuseSize } from "./budget.ts";
import { NODE_ENV } from "./evaluate/environment.ts";
import { irregularNouns } from "./inflections.ts";
import { type Body, type Call, refuseRequests, rewrite, walk } from "./statements.ts";
import { createNote, createStub, STUB_FORMS } from "./stubs.ts";
import { estimateRoutes } from "./translate/routing-calls.ts";
import {
  type Environment,
  getKey,
  hash,
  isKnown,
  isNil,
  itemsOf,
  list,
  NIL,
  text,
  textOf,
  toText,
  type Value,
  withKey,
  withoutKeys,
} from "./values.ts";

/** In Rails, a mounted application passes on the requests that it has no route for. Its stub cannot tell which. */
const HIDES_ROUTES = "This mount is not drawn, as it would hide every later route. Add its routes here.";

interface Trial {
  readonly routeCount: number;
  readonly refusals: ReadonlyMap<Call, RoutingError>;
}

/**
 * Draws statements with the real DSL, and mends or stubs each call that it refuses, so that the written file loads.
 * The count of routes is that in `environment`.
 */
export function makeDrawable(given: Body, environment: Environment): { body: Body; routeCount: number } {
  const others = environmentsFor(given);
  let body = given;
  // A repair may reveal another refusal, such as one inside a block that was not entered before.
  for (;;) {
    const trial = tryDrawing(body, environment);
    const refusals = new Map(
      [trial, ...others.map((other) => tryDrawing(body, other))].flatMap((one) => [...one.refusals]),
    );
    if (refusals.size === 0) return { body, routeCount: trial.routeCount };
    body = rewrite(body, (copy, original) => {
      const error = original.kind === "call" ? refusals.get(original) : undefined;
      return error && copy.kind === "call" ? repair(copy, error) : [copy];
    });
  }
}

/** Each `NODE_ENV` that the file tests for and none, with all other variables that it tests set and with none set. */
function environmentsFor(body: Body): Environment[] {
  const settings = [...walk(body)].flatMap((one) => (one.kind === "branch" ? one.condition.settings : []));
  if (settings.length === 0) return [];
  const modes = new Set([undefined, ...settings.flatMap(([name, value]) => (name === NODE_ENV ? value : []))]);
  const flags = settings.filter(([name]) => name !== NODE_ENV);
  const flagSets = flags.length > 0 ? [{}, Object.fromEntries(flags)] : [{}];
  return [...modes].flatMap((mode) => flagSets.map((set) => ({ ...set, [NODE_ENV]: mode })));
}

function tryDrawing(body: Body, environment: Environment): Trial {
  const refusals = new Map<Call, RoutingError>();
  const budget = new Budget();
  const mounts = new Map<unknown, Call>();
  let lastCall: Call | undefined;

  function draw(statements: Body, mapper: Mapper): void {
    for (const statement of statements) {
      if (statement.kind === "call") drawCall(statement, mapper);
      if (statement.kind === "draw") mapper.draw(() => draw(statement.body, mapper));
      if (statement.kind === "loop") for (const pass of statement.passes) draw(pass.body, mapper);
      if (statement.kind !== "branch") continue;
      draw(statement.condition.holds(environment) ? statement.body : statement.otherwise, mapper);
    }
  }

  function drawCall(call: Call, mapper: Mapper): void {
    const { method, operands, options, body: inner, source } = call;
    lastCall = call;
    budget.spendSteps(10, () => source);
    budget.spendRoutes(estimateRoutes(call), source);
    try {
      const args = (options.entries.length > 0 ? [...operands, options] : operands).map(toArgument);
      if (method === "mount") {
        args[0] = () => undefined;
        mounts.set(args[0], call);
      }
      Reflect.apply(mapper[method], mapper, inner ? [...args, () => draw(inner, mapper)] : args);
    } catch (error) {
      if (!(error instanceof RoutingError) || error.code === "import_too_large") throw error;
      if (!refusals.has(call)) refusals.set(call, withoutOwnPlace(error));
    }
  }

  const inflections = { irregular: irregularNouns(body) };
  const routes = drawRoutes({ inflections }, (mapper) => draw(body, mapper)).list;
  if (routes.length > MAX_IMPORTED_ROUTES && lastCall) refuseSize(lastCall.source);
  for (const [index, { to, pattern, predicates }] of routes.entries()) {
    const mount = predicates.length === 0 && mounts.get(to);
    const isUnder = (later: Route): boolean =>
      `${later.pattern}/`.replace("(", "/").startsWith(pattern.replace(/\/?$/, "/"));
    if (mount && routes.slice(index + 1).some((later) => later.anchored && isUnder(later))) {
      refusals.set(mount, new RoutingError("invalid_route", HIDES_ROUTES, { isAtRoot: pattern === "/" }));
    }
  }
  return { routeCount: routes.length, refusals };
}

/** The DSL names the lines that called it, which here are this file's and of no use to the reader. */
function withoutOwnPlace({ code, message, details }: RoutingError): RoutingError {
  const [source, earlier] = [details.source, details.earlier].map(
    (place) => place && showSource(place as SourceLocation),
  );
  return new RoutingError(code, message.replace(`${source}: `, "").replace(` at ${earlier}`, ""), details);
}

/** What the code that is printed for a value will evaluate to. */
function toArgument(value: Value): unknown {
  switch (value.kind) {
    case "scalar":
      return value.value;
    case "regexp":
      return value.regexp;
    case "list":
      return value.items.map(toArgument);
    case "hash":
      return Object.fromEntries(
        value.entries.map((entry) => [entry.key && toText(entry.key), toArgument(entry.value)]),
      );
    case "redirect":
      return Reflect.apply(redirect, undefined, value.args.map(toArgument));
    case "function":
      return () => toArgument(value.result);
    case "stub": {
      const { kind, placeholder } = value.stub;
      return kind === "text" || kind === "note" ? placeholder : STUB_FORMS[kind].sample;
    }
    default:
      return toText(value);
  }
}

/** The refusal of an option that a method does not have. Rails takes such an option for a default or a constraint. */
const SUGGESTS_DEFAULT = /write defaults:/;

/** What to write in place of a call that the DSL refuses. Each repair leaves less to refuse, so repairs come to an end. */
function repair(call: Call, error: RoutingError): Body {
  const { method, options, source } = call;
  const note = (advice: string): Body => [{ kind: "note", stub: createNote(source, advice) }];
  const option = String(error.details.option);
  const value = getKey(options, option);

  if (error.message === HIDES_ROUTES) {
    return error.details.isAtRoot ? note(HIDES_ROUTES) : [refuseRequests(createStub("constraint", source, ""), [call])];
  }

  // Before Rails 4, `match` took every verb unless told otherwise.
  if (option === "via" && !value && method === "match")
    return [{ ...call, options: withKey(options, "via", text("all")) }];

  if (value && SUGGESTS_DEFAULT.test(error.message)) {
    const home = value.kind === "regexp" ? "constraints" : "defaults";
    const others = getKey(options, home) ?? hash([]);
    if (others.kind === "hash" && isKnown(value)) {
      return [{ ...call, options: withKey(withoutKeys(options, option), home, withKey(others, option, value)) }];
    }
  }

  const concerns = itemsOf(getKey(options, "concerns") ?? list([]));
  const defined = concerns.filter((concern) => textOf(concern) !== error.details.name);
  if (defined.length < concerns.length) {
    return [...note(error.message), { ...call, options: withKey(options, "concerns", list(defined)) }];
  }

  const name = getKey(options, "as");
  const isRoute = !call.body && !/^(resources?|concerns|direct|resolve)$/.test(method);
  if (isRoute && error.details.name !== undefined && !(name && isNil(name))) {
    const [problem] = error.message.split(/(?<=\.) /);
    return [...note(`${problem} The route is drawn with no name.`), { ...call, options: withKey(options, "as", NIL) }];
  }

  // The option may have been there to keep requests out, so without it the routes are guarded.
  const guard = createStub("guard", source, "");
  if (value && option !== "to") {
    return [...note(error.message), refuseRequests(guard, [{ ...call, options: withoutKeys(options, option) }])];
  }
  const refused = note(`Switchyard cannot draw this: ${error.message}`);
  const lost = [...walk(call.body ?? [])].flatMap((inner): Body => {
    if (inner.kind === "call") return [{ kind: "note", stub: createNote(inner.source, "Its block is not drawn.") }];
    return inner.kind === "note" || inner.kind === "comment" ? [inner] : [];
  });
  return [...refused, ...lost];
}
