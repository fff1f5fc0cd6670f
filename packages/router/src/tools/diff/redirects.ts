// The lines that keep a moved route's old GET URLs working. Each stands outside any block of the outermost route set.
import { type Fields, own, pick } from "../../support/objects.ts";
import { printPattern, segmentsOf, type Token } from "../../table/tokens.ts";
import { variantsOf } from "../../table/variants.ts";
import { showValue } from "../inspect/rows.ts";
import type { Moved } from "./compare-tables.ts";
import { drawnPath, ruleOptions, showOptions } from "./drawing.ts";
import { pathNames } from "./pair-routes.ts";
import { type ComparedRoute, type ComparedTable, isSchemaConstraint, loadedResources } from "./read-routes.ts";

const MAX_VARIANTS = 16;
const ORIGIN_KEYS = ["host", "subdomain", "domain"];

/** For each move whose old URLs get no answer or another's: its lines, or a comment that says why it has none. */
export function redirectLines(moves: readonly Moved[], table: ComparedTable): string[] {
  const nameOf = pathNames(table.routes);
  const models = new Set(table.routes.flatMap(loadedResources).map(({ model }) => model));
  return moves.flatMap(({ route, to, oldUrls }) => {
    const lost = oldUrls.filter((answer) => answer?.route !== to && answer?.route.kind !== "redirect");
    if (lost.length === 0) return [];
    const refuse = (reason: string): string => `// No redirect for ${drawnPath(route.pattern)}: ${reason}.`;
    const old = withNewParams(route, to, models);
    const lacking = requiredParams(to).find((name) => !givesParam(old, name));
    if (lacking) return refuse(`${drawnPath(to.pattern)} needs :${lacking}, which the old URL does not give`);
    // A name reaches no route in a mounted set, and its params hold one value for each name.
    const name = !to.mount && to.anchored && new Set(to.segments).size === to.segments.length && nameOf(to);
    const lines = name ? [toRoute(old, to, name)] : toPaths(old, to);
    if (!lines) return refuse(`write a redirect() to ${drawnPath(to.pattern)} by hand`);
    const rival = lost.find((answer) => answer)?.route;
    return lines.map((line) => (rival ? `${line} // above ${drawnPath(rival.pattern)}` : line));
  });
}

/** An old route, as its redirect draws it. */
type OldRoute = Pick<ComparedRoute, "tokens" | "constraints" | "defaults">;

const pathParams = ({ tokens }: OldRoute) => segmentsOf(tokens).filter(({ name }) => name !== "format");

const hostParams = ({ constraints }: OldRoute): string[] =>
  ORIGIN_KEYS.flatMap((key) => own(constraints, key)?.match(/(?<=^"(?:.*\.)?:)\w+/g) ?? []);

const requiredParams = (route: OldRoute): string[] => [
  ...hostParams(route),
  ...uniqueNames(segmentsOf(route.tokens).flatMap(({ name, optional }) => (optional ? [] : name))),
];

const givesParam = (old: OldRoute, name: string): boolean =>
  requiredParams(old).includes(name) || Object.hasOwn(old.defaults, name);

/** Under `folders` in `folders`, the second `folder_id` becomes `folder_id_2`. */
function uniqueNames(names: readonly string[]): string[] {
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((one) => one === name).length;
    return earlier > 0 ? `${name}_${earlier + 1}` : name;
  });
}

/** Gives the params of a pattern but its format other names, from left to right. */
function renameParams(tokens: readonly Token[], names: string[]): Token[] {
  return tokens.map((token) => {
    if (token.type === "group") return { ...token, tokens: renameParams(token.tokens, names) };
    return token.type === "text" || token.name === "format" ? token : { ...token, name: names.shift() as string };
  });
}

const namesIn = (route: OldRoute): string[] => pathParams(route).map(({ name }) => name);

/** The old route with the new one's names for its params, so that `/issues/:issue_id` is drawn `/issues/:ticket_id`. */
function withNewParams(route: ComparedRoute, to: ComparedRoute, models: ReadonlySet<string>): OldRoute {
  const [before, after] = [namesIn(route), namesIn(to)];
  const mayRename = (name: string, index: number): boolean => {
    const other = after[index] as string;
    const was = loadedResources(route).find(({ segment }) => segment === name);
    const is = loadedResources(to).find(({ segment }) => segment === other);
    const endsIn = (text: string, param = ""): boolean => plain(text).endsWith(plain(param));
    // An id is no slug, and nor is it the id of another model if its own is still there.
    const isOtherModel = was && is && was.model !== is.model && models.has(was.model);
    return name === other || (endsIn(name, is?.param) && endsIn(other, was?.param) && !isOtherModel);
  };
  const isRenamed = before.length === after.length && !after.every((name) => before.includes(name));
  const isOptional = (one: OldRoute): string => `${pathParams(one).map(({ optional }) => optional)}`;
  const isInPlace = isRenamed && isOptional(route) === isOptional(to) && before.every(mayRename);
  const names = uniqueNames(isInPlace ? after : before);

  const renamed = <T>(byName: Readonly<Record<string, T>>): Record<string, T> =>
    Object.fromEntries(
      Object.entries(byName).flatMap(([key, value]) => {
        const keys = before.includes(key) ? names.filter((_, index) => before[index] === key) : [key];
        return keys.map((one) => [one, value]);
      }),
    );
  const defaults: Fields = { ...to.defaults, ...renamed(route.defaults) };
  return {
    tokens: renameParams(route.tokens, [...names]),
    // The new route tests what a schema would.
    constraints: renamed(pick(route.constraints, (_, one) => !isSchemaConstraint(one))),
    defaults: pick(defaults, (key) => requiredParams(to).includes(key)),
  };
}

const plain = (name: string): string => name.replaceAll("_", "").toLowerCase();

function lineFor(old: OldRoute, to: string): string {
  const pattern = printPattern(old.tokens) || "/";
  const hasFormat = pattern === "/" || segmentsOf(old.tokens).some(({ name }) => name === "format");
  const options = showOptions([`to: ${to}`, "as: null", !hasFormat && "format: false", ...ruleOptions(old)]);
  return `r.get(${showValue(drawnPath(pattern))}, ${options});`;
}

function toRoute(old: OldRoute, { json: { locale } }: ComparedRoute, name: string): string {
  return lineFor(old, `redirectToRoute(${showValue(name)}${locale ? `, ${showValue({ locale })}` : ""})`);
}

/** A path to redirect to has no optional parts, so each variant of the old pattern gets a line. */
function toPaths(old: OldRoute, to: ComparedRoute): string[] | undefined {
  const newOrigin = ORIGIN_KEYS.filter((key) => key in to.constraints && to.constraints[key] !== old.constraints[key]);
  const rest: Token[] = to.anchored
    ? []
    : [
        {
          type: "group",
          tokens: [
            { type: "text", value: "/" },
            { type: "wildcard", name: "rest" },
          ],
        },
      ];
  const variants = variantsOf([...old.tokens, ...rest], MAX_VARIANTS);
  if (!variants || newOrigin.some((key) => typeof to.defaults[key] !== "string")) return undefined;
  const origin = pick(to.defaults, (key) => newOrigin.includes(key));
  const target = [...renameParams(to.tokens, uniqueNames(namesIn(to))), ...rest];
  const oldNames = segmentsOf(old.tokens).map(({ name }) => name);

  return variants.map((tokens) => {
    const given = segmentsOf(tokens).map(({ name }) => name);
    const path = writeTemplate(target, [...given, ...hostParams(old), ...Object.keys(old.defaults)]) || "/";
    const constraints = pick(old.constraints, (key) => given.includes(key) || !oldNames.includes(key));
    // Only a relative path stays under the prefix that the app is served at.
    const options = { ...origin, path: path.slice(1) };
    return lineFor({ ...old, tokens, constraints }, `redirect(${showValue(options)})`);
  });
}

/** A pattern as a path for `redirect`, with the optional groups that some params fill. */
function writeTemplate(tokens: readonly Token[], params: readonly string[]): string {
  const texts = tokens.map((token) => {
    if (token.type !== "group") return token.type === "text" ? token.value : `%{${token.name}}`;
    const isFilled = segmentsOf(token.tokens).every(({ name, optional }) => optional || params.includes(name));
    return isFilled ? writeTemplate(token.tokens, params) : "";
  });
  return texts.join("");
}
