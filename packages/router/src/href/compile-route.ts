// Puts a route's template together from the modules that it needs, and from no others. Code generation runs the same
// steps with modules that print their calls, so a generated file imports only those.

import { cached, pick } from "../support/objects.ts";
import { plainSchemaOf } from "../table/plain-schema.ts";
import { typeOf } from "../table/query-schema.ts";
import type { HostPattern } from "../table/route.ts";
import { matching, withFormats } from "./constraints.ts";
import { declaredQuery } from "./declared-query.ts";
import { type RouteDescription, requiredSegments, type SegmentDescription } from "./describe-route.ts";
import { spellingOf } from "./describe-spelling.ts";
import { globText } from "./globs.ts";
import { loadedParams } from "./loaded-params.ts";
import { localeOfHost, localizedOrigin, localizedTexts } from "./locales.ts";
import { optionalArguments } from "./optional-arguments.ts";
import { indexesIn, optionalTexts, type Part } from "./optional-groups.ts";
import { createTemplate, patternOf } from "./path.ts";
import { spellQuery } from "./query-spelling.ts";
import { type Repeat, repeatedTexts, repeatsFromRecords } from "./repeated-segments.ts";
import { createSegment } from "./segment.ts";
import type { Segment, SegmentData, Template, TemplateOptions, Texts } from "./template.ts";
import { labelText, tenantOrigin, tenantTexts } from "./tenants.ts";
import { isUrlOption } from "./url-options.ts";
import { checkParents, pairsToCheck } from "./wrong-parent.ts";

/** By the names under which `switchyard/runtime` exports them. */
export interface Modules {
  readonly route: typeof createTemplate;
  readonly segment: typeof createSegment;
  readonly matching: typeof matching;
  readonly formats: typeof withFormats;
  readonly glob: typeof globText;
  readonly optional: typeof optionalTexts;
  readonly spare: typeof optionalArguments;
  readonly localized: typeof localizedTexts;
  readonly localeOfHost: typeof localeOfHost;
  readonly localizedOrigin: typeof localizedOrigin;
  readonly label: typeof labelText;
  readonly tenant: typeof tenantTexts;
  readonly tenantOrigin: typeof tenantOrigin;
  readonly query: typeof declaredQuery;
  readonly spelling: typeof spellQuery;
  readonly repeated: typeof repeatedTexts;
  readonly repeatsFromRecords: typeof repeatsFromRecords;
  readonly checkParents: typeof checkParents;
  readonly loadedParams: typeof loadedParams;
  readonly guesses: true;
}

/** The real modules. Routes that are compiled with them share their equal segments. */
export function createModules(): Modules {
  const shared = new Map<string, Segment>();
  const segment = (data: SegmentData): Segment =>
    data.text || data.constraint
      ? createSegment(data)
      : cached(shared, JSON.stringify(data), () => createSegment(data));
  return {
    route: createTemplate,
    segment,
    matching,
    formats: withFormats,
    glob: globText,
    optional: optionalTexts,
    spare: optionalArguments,
    localized: localizedTexts,
    localeOfHost,
    localizedOrigin,
    label: labelText,
    tenant: tenantTexts,
    tenantOrigin,
    query: declaredQuery,
    spelling: spellQuery,
    repeated: repeatedTexts,
    repeatsFromRecords,
    checkParents,
    loadedParams,
    guesses: true,
  };
}

export function compileRoute(route: RouteDescription, modules: Modules): Template {
  const format = trailingFormatOf(route);
  const required = requiredSegments(route);
  const segments = [...new Set([...required, ...route.segments])].filter((segment) => segment !== format);
  const indexOf = (name: string): number => segments.findIndex((segment) => segment.name === name);
  const renumber = (part: Part): Part => {
    if (typeof part === "string") return part;
    return typeof part === "number" ? segments.indexOf(route.segments[part] as SegmentDescription) : part.map(renumber);
  };
  const partsOf = (parts: readonly Part[]): Part[] => (format ? parts.slice(0, -1) : parts).map(renumber);
  function textsOf(parts: readonly Part[]): Texts {
    const between = splitAtRequired(partsOf(parts), required.length);
    if (between.flat().some((part) => typeof part !== "string")) return modules.optional(between);
    return between.map((texts, index) => (index === 0 ? texts.join("").replace(/^\/*/, "/") : texts.join("")));
  }

  const labelsOf = ({ labels }: HostPattern) =>
    labels.map((label) => (label[0] === ":" ? indexOf(label.slice(1)) : label));
  const tenantOf = (pattern: HostPattern) => modules.tenantOrigin(pattern.option, labelsOf(pattern));
  const tenants = route.hostPattern ? labelsOf(route.hostPattern).filter((label) => typeof label === "number") : [];
  const compileSegment = (segment: SegmentDescription): Segment =>
    modules.segment(segmentData(route, segment, tenants.includes(segments.indexOf(segment)), modules));

  const locales = Object.entries(route.locales ?? {});
  const byLocale = <T>(read: (version: (typeof locales)[number][1]) => T | undefined): Record<string, T> =>
    pick(
      Object.fromEntries(locales.map(([locale, version]) => [locale, read(version)])),
      (_, value) => !!value,
    ) as Record<string, T>;
  const hosts = locales.some(([, { origin }]) => origin) ? byLocale(({ origin }) => origin ?? {}) : undefined;
  const tenantsByLocale = () => byLocale(({ hostPattern = route.hostPattern }) => hostPattern && tenantOf(hostPattern));

  const repeats = segments.flatMap(({ repeats: name }, index): Repeat[] => (name ? [[index, indexOf(name)]] : []));
  const pairs = route.strict ? pairsToCheck(required, route.isSingular) : [];

  const inLocale = route.locales
    ? modules.localized(
        indexOf("locale"),
        byLocale(({ parts }) => textsOf(parts)),
        hosts && modules.localeOfHost(hosts),
      )
    : textsOf(route.parts);
  const texts = repeats.length > 0 ? modules.repeated(repeats, inLocale) : inLocale;
  // Under `formats: []` a path has no place for a format, and one that is given must be refused.
  const takesNoFormat = route.formats?.length === 0 && indexOf("format") === -1;
  const formatOption = format ?? (takesNoFormat ? { name: "format", fields: ["format"], optional: true } : undefined);
  const isPlain =
    Array.isArray(texts) && tenants.length === 0 && patternOf(texts, required, formatOption) === route.pattern;
  const inCallOrder = indexesIn(partsOf(route.parts)).filter((index) => {
    const { namedOnly, optional, name } = segments[index] as SegmentDescription;
    return !namedOnly && !(optional && name === "format");
  });
  function spareArguments(): TemplateOptions["spare"] {
    const mayBeLeftOut = repeats.map(([earlier]) => earlier);
    if (mayBeLeftOut.length > 0) return modules.spare(inCallOrder, mayBeLeftOut);
    return inCallOrder.length > required.length ? modules.spare(inCallOrder) : undefined;
  }
  const steps = [
    ...(repeats.length > 0 ? [modules.repeatsFromRecords(repeats)] : []),
    ...(pairs.length > 0 ? [modules.checkParents(pairs)] : []),
  ];
  const { queryRule, querySetting } = route;
  const spelling = queryRule && querySetting && spellingOf(typeOf(plainSchemaOf(queryRule)), querySetting);
  return modules.route(
    route.name,
    tenants.length > 0 ? modules.tenant(tenants, texts) : texts,
    segments.map(compileSegment),
    {
      pattern: isPlain ? undefined : route.pattern,
      format: formatOption && compileSegment(formatOption),
      ...sortDefaults(route),
      models: route.models,
      parents: route.parents,
      locales: route.locales && Object.keys(route.locales),
      spare: spareArguments(),
      withRecords: steps.length > 0 ? steps : undefined,
      origin: hosts
        ? modules.localizedOrigin(indexOf("locale"), hosts, tenantsByLocale())
        : route.hostPattern && tenantOf(route.hostPattern),
      query: route.query && modules.query(route.query),
      spelling: spelling && modules.spelling(spelling),
      loadedParams: segments.some(({ resource }) => !resource) ? modules.loadedParams : undefined,
      guesses: route.strict ? undefined : modules.guesses,
    },
  );
}

/** The segment of a `(.:format)` that ends the path in each locale, and that depends on nothing but the options. */
function trailingFormatOf({ segments, parts, locales = {} }: RouteDescription): SegmentDescription | undefined {
  const index = segments.findIndex(({ name, alwaysRecalled }) => name === "format" && !alwaysRecalled);
  const endsInIt = (path: readonly Part[]): boolean =>
    JSON.stringify(path.at(-1)) === JSON.stringify([".", index]) && !indexesIn(path.slice(0, -1)).includes(index);
  return [parts, ...Object.values(locales).map((version) => version.parts)].every(endsInIt)
    ? segments[index]
    : undefined;
}

/** The parts before, between and after the required segments. */
function splitAtRequired(parts: readonly Part[], count: number): Part[][] {
  const between: Part[][] = [[]];
  for (const part of parts) {
    if (part === between.length - 1 && part < count) between.push([]);
    else between.at(-1)?.push(part);
  }
  return between;
}

function segmentData(
  route: RouteDescription,
  segment: SegmentDescription,
  isTenant: boolean,
  modules: Modules,
): SegmentData {
  const { glob, model: _, origin: _origin, owner: _owner, repeats: _repeats, constraint, ...data } = segment;
  const writer = isTenant ? modules.label : glob ? modules.glob : undefined;
  // Records fill an optional segment only if it stands for a model, so any other needs no keys.
  const needsKeys = !data.optional || (data.models?.length ?? 0) > 0;
  return {
    ...data,
    foreignKeys: needsKeys ? data.foreignKeys : undefined,
    ownNames: needsKeys ? data.ownNames : undefined,
    text: route.formats && !isTenant ? modules.formats(route.formats, writer) : writer,
    constraint: constraint && modules.matching(constraint),
  };
}

/** Only the defaults that shape a URL keep their values. Any other may be meant for the action alone, as an API key is. */
function sortDefaults({ defaults, segments, strict }: RouteDescription): Pick<TemplateOptions, "defaults" | "ignored"> {
  const shapesUrl = (key: string): boolean => isUrlOption(key) || segments.some(({ name }) => name === key);
  const mayBeQuery = (key: string): boolean => !!strict && (key === "controller" || key === "action");
  const ignored = Object.keys(defaults).filter((key) => !shapesUrl(key) && !mayBeQuery(key));
  // A path that must have a format never ends in a slash.
  const endsInFormat = segments.some(({ name, optional }) => name === "format" && !optional);
  return {
    defaults: pick(defaults, (key) => shapesUrl(key) || key === "format"),
    ignored: endsInFormat ? [...ignored, "trailingSlash"] : ignored,
  };
}
