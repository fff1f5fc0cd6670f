import type { Mapper } from "../../dsl/mapper.ts";
import { redirect } from "../../dsl/redirect.ts";
import { drawRoutes } from "../../route-set/draw-routes.ts";
import type { Fields } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { SourceLocation } from "../../table/route.ts";
import { showSource } from "../../table/table.ts";
import { Budget, MAX_IMPORTED_ROUTES, refuseSize } from "./budget.ts";
import { NODE_ENV } from "./evaluate/environment.ts";
import { repair } from "./repair.ts";
import { type Body, type Call, rewrite, walk } from "./statements.ts";
import { STUB_FORMS } from "./stubs.ts";
import { estimateRoutes } from "./translate/routing-calls.ts";
import { type Environment, toText, type Value } from "./values.ts";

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
  let lastCall: Call | undefined;

  function draw(statements: Body, mapper: Mapper, concernOptions: Fields): void {
    const drawInner = (inner: Body): void => draw(inner, mapper, concernOptions);
    for (const statement of statements) {
      if (statement.kind === "call") drawCall(statement, mapper, concernOptions);
      if (statement.kind === "draw") mapper.draw(() => drawInner(statement.body));
      if (statement.kind === "loop") for (const pass of statement.passes) drawInner(pass.body);
      if (statement.kind === "branch") {
        drawInner(statement.condition.holds(environment) ? statement.body : statement.otherwise);
      }
    }
  }

  function drawCall(call: Call, mapper: Mapper, concernOptions: Fields): void {
    const { method, operands, options, body: inner, source } = call;
    lastCall = call;
    budget.spendSteps(10, () => source);
    budget.spendRoutes(estimateRoutes(call), source);
    const block = (_: Mapper, given: Fields): void =>
      draw(inner ?? [], mapper, method === "concern" ? given : concernOptions);
    try {
      const values = options.entries.length > 0 ? [...operands, options] : operands;
      const args = values.map((value) => toArgument(value, concernOptions));
      Reflect.apply(mapper[method], mapper, inner ? [...args, block] : args);
    } catch (error) {
      if (!(error instanceof RoutingError) || error.code === "import_too_large") throw error;
      if (!refusals.has(call)) refusals.set(call, withoutOwnPlace(error));
    }
  }

  const routeCount = drawRoutes((mapper) => draw(body, mapper, {})).list.length;
  if (routeCount > MAX_IMPORTED_ROUTES && lastCall) refuseSize(lastCall.source);
  return { routeCount, refusals };
}

/** The DSL names the lines that called it, which here are this file's and of no use to the reader. */
function withoutOwnPlace({ code, message, details }: RoutingError): RoutingError {
  const [source, earlier] = [details.source, details.earlier].map(
    (place) => place && showSource(place as SourceLocation),
  );
  return new RoutingError(code, message.replace(`${source}: `, "").replace(` at ${earlier}`, ""), details);
}

/** What the code that is printed for a value will evaluate to. */
function toArgument(value: Value, concernOptions: Fields): unknown {
  const inner = (item: Value): unknown => toArgument(item, concernOptions);
  switch (value.kind) {
    case "scalar":
      return value.value;
    case "regexp":
      return value.regexp;
    case "list":
      return value.items.map(inner);
    case "hash":
      return Object.fromEntries(
        value.entries.flatMap((entry) =>
          entry.key ? [[toText(entry.key), inner(entry.value)]] : Object.entries(concernOptions),
        ),
      );
    case "redirect":
      return Reflect.apply(redirect, undefined, value.args.map(inner));
    case "function":
      return () => inner(value.result);
    case "stub": {
      const { kind, placeholder } = value.stub;
      return kind === "text" || kind === "note" ? placeholder : STUB_FORMS[kind].sample;
    }
    default:
      return toText(value);
  }
}
