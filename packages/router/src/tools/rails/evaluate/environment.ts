import { quote } from "../../codegen/syntax.ts";
import { type Condition, isKnown, isNil, itemsOf, textOf, type Value } from "../values.ts";

/** The variable that stands for `Rails.env`. */
export const NODE_ENV = "NODE_ENV";

const read = (name: string): string =>
  /^[A-Z_]+$/i.test(name) ? `process.env.${name}` : `process.env[${quote(name)}]`;

function equals(name: string, value: string): Condition {
  return {
    code: `${read(name)} === ${quote(value)}`,
    opposite: `${read(name)} !== ${quote(value)}`,
    holds: (environment) => environment[name] === value,
    settings: [[name, value]],
  };
}

/** In Ruby, even an empty text is true. */
export function isSet(name: string): Condition {
  return {
    code: `${read(name)} !== undefined`,
    opposite: `${read(name)} === undefined`,
    holds: (environment) => environment[name] !== undefined,
    settings: [[name, "1"]],
  };
}

function isPresent(name: string): Condition {
  const code = `${read(name)}?.trim()`;
  return { code, opposite: `!${code}`, holds: (environment) => !!environment[name]?.trim(), settings: [[name, "1"]] };
}

export function not({ code, opposite, holds, settings }: Condition): Condition {
  return { code: opposite, opposite: code, holds: (environment) => !holds(environment), settings };
}

export function both(left: Condition, right: Condition): Condition {
  const grouped = (code: string): string => (code.includes(" || ") ? `(${code})` : code);
  return {
    code: `${grouped(left.code)} && ${grouped(right.code)}`,
    opposite: `${left.opposite} || ${right.opposite}`,
    holds: (environment) => left.holds(environment) && right.holds(environment),
    settings: [...left.settings, ...right.settings],
  };
}

export const either = (left: Condition, right: Condition): Condition => not(both(not(left), not(right)));

/** The test that a variable has one of some texts. */
export function isOneOf(name: string, values: readonly Value[]): Condition | undefined {
  const tests = values.flatMap((value) =>
    value.kind === "text" && !value.isSymbol && isKnown(value) ? equals(name, value.text) : [],
  );
  return tests.length > 0 && tests.length === values.length ? tests.reduce(either) : undefined;
}

const settingOf = (value: Value | undefined): string | undefined =>
  value?.kind === "unknown" ? value.setting : undefined;

/** The test that a method call makes, if it asks about `Rails.env` or `ENV["…"]`. */
export function environmentTest(receiver: Value, method: string, args: readonly Value[]): Condition | undefined {
  const [argument] = args;
  const name = settingOf(receiver) ?? settingOf(argument);
  if (name === undefined) return undefined;
  const other = settingOf(receiver) ? argument : receiver;
  if (other) {
    if (args.length > 1) return undefined;
    const isList = other.kind === "list" && method === (other === receiver ? "include?" : "in?");
    if (isList) return isOneOf(name, itemsOf(other));
    const same = isNil(other) ? not(isSet(name)) : isOneOf(name, [other]);
    if (method === "!=") return same && not(same);
    return ["==", "===", "eql?"].includes(method) ? same : undefined;
  }
  if (method === "nil?") return not(isSet(name));
  if (method === "present?") return isPresent(name);
  if (method === "blank?") return not(isPresent(name));
  if (name !== NODE_ENV || !method.endsWith("?")) return undefined;
  return method === "local?"
    ? either(equals(name, "development"), equals(name, "test"))
    : equals(name, method.slice(0, -1));
}

/** The names, such as `staging`, that a test compares `NODE_ENV` with and that Node apps rarely give it. */
export function unusualModes({ code, settings }: Condition): string[] {
  // A test for any value at all has a setting too, but compares with nothing.
  const modes = settings.flatMap(([name, value]) => (name === NODE_ENV && code.includes(quote(value)) ? value : []));
  return [...new Set(modes)].filter((mode) => !["development", "test", "production"].includes(mode));
}

/** The variable that `ENV[key]` reads. */
export function settingName(key: Value | undefined): string | undefined {
  const name = key && isKnown(key) ? textOf(key) : undefined;
  return name === "RAILS_ENV" || name === "RACK_ENV" ? NODE_ENV : name;
}
