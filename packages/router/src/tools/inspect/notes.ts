import { segmentConstraint } from "../../recognize/segment-rule.ts";
import { boundTableOf, isRouteSet } from "../../route-set/bound-table.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { underscore } from "../../support/inflection/case.ts";
import { toTextTest } from "../../table/constraints.ts";
import { middlewareFor } from "../../table/middleware.ts";
import { hostParams, type Route } from "../../table/route.ts";
import { type Note, showSource } from "../../table/table.ts";
import { hasSegment, printPattern, segmentsOf, type Token } from "../../table/tokens.ts";
import type { ShowFile } from "./rows.ts";

/** What draws but is probably a mistake, in a route set and in those that it mounts. */
export function findNotes(routes: AnyRouteSet): Note[] {
  const { list, notes = [] } = boundTableOf(routes).table;
  const ofRoutes = list.flatMap((route) => {
    const messages = [
      ...repeatedSegments(route),
      ...foreignSyntax(route),
      ...misleadingDefaults(route, list),
      ...unwrittenFormat(route),
      ...unguardedActions(route, list),
    ];
    return messages.map((message) => ({ message, source: route.origin.source }));
  });
  const ofMounted = list.flatMap(({ to }) => (isRouteSet(to) ? findNotes(to) : []));
  // One line of a route file may draw many routes, and may run many times.
  return [
    ...new Map(
      [...notes, ...namelessResources(list), ...shallowParams(list), ...ofRoutes, ...ofMounted].map((note) => [
        showNote(note),
        note,
      ]),
    ).values(),
  ];
}

export function showNote({ message, source }: Note, showFile: ShowFile = String): string {
  return `Note: ${message}${source ? `\n  at ${showSource({ ...source, file: showFile(source.file) })}` : ""}`;
}

function repeatedSegments({ tokens, origin }: Route): string[] {
  const names = segmentsOf(tokens).map(({ name }) => name);
  // Under `folders` in `folders`, each segment is a resource's, and so reaches its loader.
  const isOfResources = (name: string): boolean =>
    origin.resources.filter(({ segment }) => segment === name).length === names.filter((one) => one === name).length;
  const repeated = names.filter((name, index) => names.indexOf(name) < index && !isOfResources(name));
  return repeated.map((name) => `Two segments are named "${name}", so params keeps only the last. Rename one.`);
}

/** Route names are made from a resource's name, and are dropped if that has a slash. */
function namelessResources(list: readonly Route[]): Note[] {
  const notes = new Map<string, Note>();
  for (const { origin } of list) {
    for (const { name, member } of origin.resources.filter((resource) => resource.member.includes("/"))) {
      const word = name.split("/").at(-1);
      const fix = /^\/[^/]+$/.test(name) ? `Write "${word}".` : `Draw "${word}" inside a namespace() or a scope().`;
      const message = `The resource "${name}" has a slash in its name, so its routes get no names and no helpers. ${fix}`;
      // A resource's own routes come after those of its block, so the last one has its line.
      notes.set(member, { message, source: origin.source });
    }
  }
  return [...notes.values()];
}

/** `/issues/:number` cannot tell one project's issue 5 from another's. */
function shallowParams(list: readonly Route[]): Note[] {
  const notes = new Map<string, Note>();
  for (const { origin } of list) {
    const index = origin.resources.findIndex(({ segment }) => segment !== undefined);
    const resource = origin.resources[index];
    const parent = origin.resources.slice(0, index).findLast(({ singleton }) => !singleton);
    if (!resource || !parent || resource.param === "id") continue;
    const { name, param } = resource;
    const message = `"${name}" is shallow and goes by "${param}", so its URLs have no ${parent.model}. If two ${parent.name} may have ${name} with the same ${param}, those get one URL: draw it without shallow.`;
    notes.set(message, { message, source: origin.source, isReminder: true });
  }
  return [...notes.values()];
}

/** A server runs a guarded action's middleware for an `:action` route too, but not its route's verb and constraints. */
function unguardedActions(route: Route, list: readonly Route[]): string[] {
  if (route.kind !== "action" || !isDynamic(route)) return [];
  const guarded = list.filter((other) => other.kind === "action" && other.middleware.length > 0 && !isDynamic(other));
  const exposed = guarded.find(({ defaults, middleware }) => {
    if (!mayName(route, "controller", defaults.controller) || !mayName(route, "action", defaults.action)) return false;
    const own = middlewareFor(route, defaults.action);
    return middleware.some((one) => !own.includes(one));
  });
  if (!exposed) return [];
  const { controller, action } = exposed.defaults;
  return [
    `${route.pattern} also leads to ${controller}#${action}, past the verb and constraints of its guarded route ${exposed.pattern}. Constrain it, or draw it inside the same r.use().`,
  ];
}

const isDynamic = ({ tokens }: Route): boolean => hasSegment(tokens, "controller") || hasSegment(tokens, "action");

/** Whether a request to a route can have this controller or action. */
function mayName(route: Route, key: "controller" | "action", name: unknown): boolean {
  if (!hasSegment(route.tokens, key)) return route.defaults[key] === name;
  const constraint = segmentConstraint(route, key);
  return constraint === undefined || toTextTest(constraint).test(`${name}`);
}

/** What is left of a RegExp that was read as fixed text: `\d+` is `d+`, `a|b` is `a%7Cb`, and `\d{4}` is `d(4)`. */
const REGEXP_AS_TEXT = /[[+]|%7C|^[dw]\(\d/;

/** A part of a path in Next's spelling: `[id]`, `[...slug]` or `[[...slug]]`. */
const BRACKETED = /(?<=\/)\[(\[)?(\.\.\.)?([a-z_]\w*)\]\]?/gi;

/** A param's name as a pattern spells it, here or in another router: `:id`, `*path`, `[id]`, `{id}` or `${id}`. */
const PLACEHOLDER = /(?<!\w)(?:[:*](\w+)|\[(?:\.\.\.)?(\w+)\])|(?<!%)\$?\{(\w+)\}/g;

/** Notes for the syntax of other routers, which is only fixed text here. */
function foreignSyntax(route: Route): string[] {
  return [...inlineRegExps(route.tokens), ...bracketedSegments(route), ...unfilledRedirect(route)];
}

function inlineRegExps(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token, index) => {
    if (token.type !== "group") return [];
    const before = tokens[index - 1];
    const text = printPattern(token.tokens);
    const isFixedSuffix = !text.startsWith("/") && segmentsOf(token.tokens).length === 0;
    if (before?.type !== "param" || !isFixedSuffix || !REGEXP_AS_TEXT.test(text)) return inlineRegExps(token.tokens);
    return `The brackets after ":${before.name}" hold optional text, not a RegExp. Write constraints: { ${before.name}: /…/ }.`;
  });
}

function bracketedSegments({ pattern }: Route): string[] {
  return [...pattern.matchAll(BRACKETED)].map(([found, optional, dots, name]) => {
    const segment = (dots ? "*" : ":") + name;
    return `"${found}" is fixed text here. For a segment, write "${optional ? `(/${segment})` : segment}".`;
  });
}

function unfilledRedirect(route: Route): string[] {
  const { to } = route;
  if (route.kind !== "redirect" || !to || !("target" in to)) return [];
  const text = typeof to.target === "object" ? to.target.path : to.target;
  if (typeof text !== "string") return [];
  const params = [...segmentsOf(route.tokens).map(({ name }) => name), ...hostParams(route)];
  return [...text.matchAll(PLACEHOLDER)].flatMap(([found, ...names]) => {
    const name = names.find((one) => params.includes(one));
    return name ? `The redirect leads to the text "${found}". For the param's value, write "%{${name}}".` : [];
  });
}

const VERB = /^(get|head|post|put|patch|delete|options|all)$/i;

/** An option that the DSL does not know becomes a default param, which looks as if it had worked. */
function misleadingDefaults(route: Route, list: readonly Route[]): string[] {
  const { defaults } = route;
  const guards = ["middleware", "use"].filter((key) => Object.hasOwn(defaults, key));
  const hosts = ["host", "subdomain"].filter((key) => /(^|\.):[a-z_]/i.test(`${defaults[key]}`));
  const verbs = ["method", "methods", "verb", "verbs"].filter(
    (key) =>
      isStrayOption(route, key) &&
      [defaults[key]].flat().some((value) => typeof value === "string" && VERB.test(value)),
  );
  const names = isMeantAsName(route, list) ? ["name"] : [];
  const note = (keys: string[], rest: string) => keys.map((key) => `"${key}" is only a default param here, ${rest}`);
  const ifMeant = 'If you mean a param, put it under "defaults".';
  return [
    ...note(guards, "and guards nothing. Draw the routes inside r.use()."),
    ...note(hosts, 'and matches nothing. Put it under "constraints".'),
    ...note(verbs, `and sets no verb. Use a method such as post(), or match() with "via". ${ifMeant}`),
    ...note(names, `and names no route. Use "as". ${ifMeant}`),
    ...note(
      isStrayOption(route, "apiOnly") ? ["apiOnly"] : [],
      'and leaves out no route. Give the resources { except: ["new", "edit"] }, or give it to drawRoutes() for all of them.',
    ),
    ...(isStrayOption(route, "target") && defaults.kind === "redirect"
      ? ["This redirect() stands in place of the options, and redirects nothing. Write { to: redirect(…) }."]
      : []),
  ];
}

/** Helpers leave a default format out. That suits pages and JSON APIs, but a file's URL is expected to end in it. */
function unwrittenFormat({ name, pattern, constraints: { format }, origin }: Route): string[] {
  if (name === undefined || origin.resources.length > 0) return [];
  if (typeof format !== "string" || format === "html" || format === "json") return [];
  const path = /^(.*[^/])\(\.:format\)$/.exec(pattern)?.[1];
  if (!path || path.endsWith(`.${format}`)) return [];
  const file = `${path.split("/").at(-1)}.${format}`;
  return [
    `The helpers write ${path} and never ${path}.${format}, since "${format}" is the default format. For that, end the path in "${file}", and give it { as: "${origin.word ?? name}", format: false, defaults: { format: "${format}" } }.`,
  ];
}

/** Whether a key was given as a plain option, and not under `defaults` or for a segment. */
function isStrayOption({ origin, tokens }: Route, key: string): boolean {
  return origin.optionKeys.includes(key) && !hasSegment(tokens, key);
}

/** `name` is an ordinary param too, as in `get("terms", { to: "pages#show", name: "tos" })`. */
function isMeantAsName(route: Route, list: readonly Route[]): boolean {
  const { controller, action, name } = route.defaults;
  if (!isStrayOption(route, "name") || typeof name !== "string" || !/^[a-z_][\w.-]*$/i.test(name)) return false;
  if (route.name === underscore(name) || isNamedByAs(route)) return false;
  const tellsRoutesApart = list.some(
    ({ defaults }) =>
      defaults.controller === controller && defaults.action === action && (defaults.name ?? name) !== name,
  );
  return route.kind !== "action" || !tellsRoutesApart;
}

/** Outside a resource, a route's word comes from its path unless `as` gave it. */
function isNamedByAs({ origin: { word, resources }, pattern }: Route): boolean {
  return resources.length === 0 && word !== undefined && !pattern.replace(/\W+/g, "_").includes(word);
}
