import { RESOURCE_ACTIONS } from "../../../dsl/option-rules.ts";
import { underscore } from "../../../support/inflection/case.ts";
import { own } from "../../../support/objects.ts";
import { doubtLaterRoutes } from "../evaluate/changes.ts";
import type { Context } from "../evaluate/context.ts";
import { segmentsIn } from "../parse.ts";
import { type Body, type Call, refuseRequests } from "../statements.ts";
import {
  getKey,
  type Hash,
  type HashPair,
  hash,
  interpolate,
  isKnown,
  isNil,
  isSymbol,
  itemsOf,
  list,
  NIL,
  symbol,
  text,
  textOf,
  type Value,
  withKey,
  withoutKeys,
} from "../values.ts";
import { markExtraUnderscores, noteExtraUnderscores } from "./empty-prefix.ts";
import { ArgumentTranslator, type RubyCall } from "./options.ts";

/** A call without its block and source. */
type Head = Pick<Call, "method" | "operands" | "options">;
type Translation = (call: RubyCall, translate: ArgumentTranslator, context: Context) => Head[];

const NO_OPTIONS = hash([]);

/** As symbols, these actions add nothing to a resource's path. As strings, they are paths like any other. */
const PATHLESS_ACTIONS = ["index", "create", "new", "show", "update", "destroy"];

const verb =
  (method: Head["method"]): Translation =>
  (call, translate, context) => {
    const { paths, options: given } = call.operands.length > 0 ? { ...call, paths: call.operands } : readRocket(call);
    // A verb's own method overrules `via`.
    const options = translate.options(method === "match" ? given : withoutKeys(given, "via"));
    // Rails may send every path to the action that the first one spells.
    if (paths.length > 1 && !getKey(given, "to") && paths.some((path) => /\w\/\w/.test(textOf(path) ?? "")))
      translate.refuse("guard");
    // Rails draws the strings first.
    return [...paths.filter((path) => !isSymbol(path)), ...paths.filter(isSymbol)].map((path) => {
      const word = isSymbol(path) && isKnown(path) ? textOf(path) : undefined;
      const isAction =
        word !== undefined && (PATHLESS_ACTIONS.includes(word) || context.shared.renamedActions.has(word));
      const hasPath = word !== undefined && !isNil(getKey(options, "path") ?? NIL);
      return isAction || hasPath
        ? { method, operands: [], options: asAction(path, options) }
        : { method, operands: [translate.path(path)], options: withoutNilPath(options) };
    });
  };

function withoutNilPath(options: Hash): Hash {
  const path = getKey(options, "path");
  return path && isNil(path) ? withoutKeys(options, "path") : options;
}

/** Reads `"path" => target`, whose key is the first that is no symbol. */
function readRocket({ options }: RubyCall): { paths: readonly Value[]; options: Hash } {
  const rocket = findRocket(options);
  if (!rocket?.key) return { paths: [], options };
  const { key, value } = rocket;
  let role = "to";
  if (value.kind === "text" && !value.text.includes("#")) role = value.isSymbol ? "action" : "controller";
  const others = options.entries.filter((entry) => entry !== rocket);
  return { paths: [key], options: hash([{ key: symbol(role), value }, ...others.filter(isNot(role))]) };
}

const isNot = (name: string) => (entry: HashPair) => textOf(entry.key) !== name;

const findRocket = ({ entries }: Hash): HashPair | undefined => entries.find(({ key }) => key && !isSymbol(key));

/** Switchyard spells `get :new` as `{ action: "new" }`. If another action answers, `to` names that one. */
function asAction(word: Value, options: Hash): Hash {
  const action = textOf(getKey(options, "action")) ?? textOf(word)?.replaceAll("-", "_");
  const named = hash([{ key: symbol("action"), value: word }, ...options.entries.filter(isNot("action"))]);
  return action === textOf(word) || getKey(options, "to") ? named : withKey(named, "to", text(`#${action}`));
}

const resources =
  (method: Head["method"]): Translation =>
  ({ operands, options }, translate, { shared }) => {
    // Rails sends all the routes of a resource to a scope's action.
    const hasAction = getKey(options, "action") || shared.enclosing.some(({ names }) => names.includes("action"));
    if (hasAction) translate.refuse("guard");
    const names = operands.flatMap(itemsOf).map((name) => translate.name(name));
    const [first] = operands;
    // A list that is kept whole keeps its variable.
    const isKept = first && operands.length === 1 && isKnown(first);
    const [only, second] = names;
    if (!only) return [];
    const operand = isKept ? first : second ? list(names) : only;
    return [{ method, operands: [operand], options: translate.options(options) }];
  };

const blockOnly =
  (method: Head["method"]): Translation =>
  () => [{ method, operands: [], options: NO_OPTIONS }];

/** A method of one argument, which may be the hash that was taken for options. */
const oneArgument =
  (method: Head["method"], read: (translate: ArgumentTranslator, value: Value) => Value | undefined): Translation =>
  ({ operands, options }, translate) => {
    if (operands.length + Math.sign(options.entries.length) > 1) return [];
    return [{ method, operands: [read(translate, operands[0] ?? options) ?? NO_OPTIONS], options: NO_OPTIONS }];
  };

const TRANSLATIONS: Readonly<Record<string, Translation>> = {
  get: verb("get"),
  post: verb("post"),
  put: verb("put"),
  patch: verb("patch"),
  delete: verb("delete"),
  options: verb("options"),
  match: verb("match"),
  connect: (call, ...rest) =>
    verb("match")({ ...call, options: withKey(call.options, "via", list([text("get"), text("connect")])) }, ...rest),
  resources: resources("resources"),
  resource: resources("resource"),
  concerns: resources("concerns"),
  member: blockOnly("member"),
  collection: blockOnly("collection"),
  new: blockOnly("new"),
  nested: blockOnly("nested"),
  shallow: blockOnly("shallow"),
  controller({ operands: [name], options }, translate) {
    if (!name) return [];
    if (options.entries.length === 0) return [{ method: "controller", operands: [translate.text(name)], options }];
    return [{ method: "scope", operands: [], options: translate.options(withKey(options, "controller", name)) }];
  },
  constraints: oneArgument("constraints", (translate, constraints) => translate.constraints(constraints)),
  defaults: oneArgument("defaults", (translate, defaults) => translate.defaults(defaults)),
  resources_path_names: oneArgument("resourcesPathNames", (translate, names) => translate.pathNames(names)),

  root({ operands, options }, translate) {
    const to = operands[0] ?? getKey(options, "to");
    const target = to && !isNil(to) ? [translate.endpoint(to)] : [];
    return [{ method: "root", operands: target, options: translate.options(withoutKeys(options, "to")) }];
  },
  namespace: ({ operands, options }, translate) => [
    {
      method: "namespace",
      operands: operands.map((name) => translate.name(name)),
      options: translate.options(options),
    },
  ],
  scope({ operands, options }, translate) {
    const pieces = operands.flatMap((path) => (isNil(path) ? [] : itemsOf(path))).map((path) => translate.path(path));
    if (pieces.length === 0) return [{ method: "scope", operands: [], options: translate.options(options) }];
    const path = pieces.reduce((start, piece) => interpolate([start, text("/"), piece]));
    return [{ method: "scope", operands: [path], options: translate.options(withoutKeys(options, "path")) }];
  },
  mount({ operands, options }, translate) {
    const rocket = operands.length === 0 ? findRocket(options) : undefined;
    const app = operands[0] ?? rocket?.key;
    if (!app) return [];
    const entries = options.entries.map((entry) => (entry === rocket ? { ...entry, key: symbol("at") } : entry));
    // Rails names a mount after its class, and most engines after their module.
    const className = app.kind === "unknown" ? /^(?:::)?([A-Z][\w:]*?)(?:::Engine)?$/.exec(app.source.ruby)?.[1] : "";
    if (className && !getKey(options, "as")) {
      entries.push({ key: symbol("as"), value: text(underscore(className).replaceAll("/", "_")) });
    }
    return [
      { method: "mount", operands: [translate.stub("endpoint", app)], options: translate.options(hash(entries)) },
    ];
  },
};

export const isRoutingMethod = (name: string): boolean => Object.hasOwn(TRANSLATIONS, name);

/** The methods that need a block. Of the others, only `resources` and `resource` take one. */
const SCOPES = /^(member|collection|new|nested|shallow|controller|constraints|defaults|namespace|scope)$/;

/** The calls that do what a Ruby call does, or `undefined` if it is no call of the routing DSL that can be read. */
export function translateRoutingCall(call: RubyCall, context: Context): Body | undefined {
  const { name, block, source } = call;
  if (block ? !(SCOPES.test(name) || /^resources?$/.test(name)) : SCOPES.test(name)) return undefined;
  const translate = new ArgumentTranslator(call, context);
  const heads = own(TRANSLATIONS, name)?.(call, translate, context) ?? [];
  if (heads.length === 0) return undefined;
  const { budget, enclosing, doubts, tentative } = context.shared;
  for (const head of heads) budget.spendRoutes(estimateRoutes(head), source);
  const isUnsure = translate.refusals.length + tentative.length > 0;
  if (name === "resources_path_names" && isUnsure) doubtLaterRoutes(source, context);

  const pathsOf = ({ operands, options }: Head): string =>
    [...operands, getKey(options, "path")].map((path) => `"${textOf(path)}"`).join("");
  if (!SCOPES.test(name)) markExtraUnderscores(call, enclosing);
  const emptyPrefix = textOf(getKey(call.options, "as")) === "" ? { addsUnderscore: false } : undefined;
  enclosing.push({
    paths: heads.map(pathsOf).join(""),
    names: namesSetBy(call),
    unsure: translate.unsure,
    emptyPrefix,
  });
  const around = enclosing
    .slice(0, -1)
    .map(({ paths }) => paths)
    .join("");
  const lacks = (key: string): boolean => heads.some((head) => !segmentsIn(around + pathsOf(head)).has(key));
  if (!SCOPES.test(name) && enclosing.some(({ unsure }) => unsure.some(lacks))) translate.refuse("constraint");
  // The guards that this call gets cover its block too.
  const applied = doubts.filter(({ verb }) => !verb || /^resources?$/.test(name));
  doubts.splice(0, Infinity, ...doubts.filter((doubt) => !applied.includes(doubt)));
  const body = block?.();
  doubts.push(...applied);
  const notes = noteExtraUnderscores(call, enclosing.pop());
  const calls: Body = heads.map((head) => ({ kind: "call", ...head, body, source }));
  return [
    ...notes,
    ...[...translate.refusals, ...applied].reduce((inner, stub) => [refuseRequests(stub, inner)], calls),
  ];
}

/** The options that a call sets for its block. */
function namesSetBy({ name, options }: RubyCall): string[] {
  const given = [name, ...options.entries.flatMap(({ key, value }) => (isNil(value) ? [] : `${textOf(key)}`))];
  return given.flatMap((one) => [one, ...(own(ALSO_SETS, one) ?? [])]);
}

const ALSO_SETS: Readonly<Record<string, readonly string[]>> = {
  namespace: ["module", "as", "shallow_prefix"],
  resources: ["as", "controller"],
  resource: ["as", "controller"],
  as: ["shallow_prefix"],
  only: ["except"],
  except: ["only"],
};

/** How many routes a call draws, not counting its block or what a scope around it leaves out. */
export function estimateRoutes({ method, operands, options }: Head): number {
  if (method !== "resources" && method !== "resource") {
    return /^(get|post|put|patch|delete|options|match|root|mount)$/.test(method) ? 1 : 0;
  }
  const [only, except] = [getKey(options, "only"), getKey(options, "except")];
  const actions = (only ? itemsOf(only).length : RESOURCE_ACTIONS.length) - (except ? itemsOf(except).length : 0);
  return operands.flatMap(itemsOf).length * Math.max(0, actions);
}
