// The oracle's requests: an endpoint with its rows, the URL that it must have, and what its action must get.
import fc from "fast-check";
import { tableSpec } from "./arbitrary.ts";
import { type Family, type Level, type Row, segmentOf } from "./database.ts";
import { type Endpoint, endpointsOf, type Part } from "./endpoints.ts";
import { camel, domainOf, germanFor } from "./naming.ts";
import { PLAIN_QUERY, QUERIES } from "./queries.ts";
import type { TableSpec } from "./spec.ts";

/** How an endpoint is asked for, as far as its route has a locale or a format. */
export interface Choices {
  readonly family: Family;
  readonly locale: "en" | "de" | undefined;
  readonly format: "json" | undefined;
}

/** A row's place in a URL: a segment, or the tenant. */
export interface Slot {
  readonly param: string;
  readonly level: Level;
  readonly row: Row;
  readonly value: string;
}

export interface Visit {
  readonly spec: TableSpec;
  readonly endpoint: Endpoint;
  readonly choices: Choices;
  /** In the URL's order. */
  readonly slots: readonly Slot[];
  readonly origin: string;
  readonly path: string;
  /** The origin and the path. */
  readonly url: string;
  /** All params but `controller` and `action`. */
  readonly params: Readonly<Record<string, string>>;
  /** The same, with each earlier segment of a repeated name under its numbered one, such as `folder_id_1`. */
  readonly allParams: Readonly<Record<string, string>>;
  /** The params that no row of the endpoint's target gives, and that a helper must be told. */
  readonly defaults: Readonly<Record<string, string>>;
  /** The label of each row that is loaded, by its loader's name. */
  readonly records: Readonly<Record<string, string>>;
  readonly query: { readonly search: string; readonly parsed: object };
}

/** `replaced` gives other text for some levels' segments. */
export function visitOf(spec: TableSpec, endpoint: Endpoint, choices: Choices, replaced?: Map<Level, string>): Visit {
  const { parts, tenant, target, node } = endpoint;
  const { settings } = spec;
  const slotOf = ({ param, level }: { param: string; level: Level }): Slot => {
    const row = level.rows[choices.family];
    return { param, level, row, value: replaced?.get(level) ?? segmentOf(level, row) };
  };
  const host = tenant ? [slotOf({ param: "tenant", level: tenant })] : [];
  const slots = [...host, ...parts.filter((part) => part.kind === "row").map(slotOf)];
  const locale = localeOf(parts, choices);
  const format = settings.formats?.length === 0 || node.kind === "mounted app" ? undefined : choices.format;

  function textOf(part: Part): string | undefined {
    if (part.kind === "word") return encodeURI(part.translated && locale === "de" ? germanFor(part.text) : part.text);
    if (part.kind === "value") return `${part.before}7`;
    if (part.kind === "row") return encodeURIComponent(slotOf(part).value);
    return part.kind === "localized" && locale === "en" ? undefined : locale;
  }

  const others = {
    ...Object.fromEntries(parts.filter((part) => part.kind === "value").map(({ param }) => [param, "7"])),
    ...(locale && { locale }),
    ...(format && { format }),
  };
  const paramsOf = (some: Slot[]) => ({ ...others, ...Object.fromEntries(some.map((one) => [one.param, one.value])) });
  const origin = `http://${[...host.map(({ value }) => value), domainOf(settings)].join(".")}`;
  const path = `/${parts.flatMap((part) => textOf(part) ?? []).join("/")}${format ? `.${format}` : ""}`;
  const loaded = settings.loaders ? slots : [];
  return {
    spec,
    endpoint,
    choices,
    slots,
    origin,
    path,
    url: origin + path,
    params: paramsOf(slots),
    allParams: paramsOf(slots.map(withNumberedParam)),
    defaults: paramsOf(slots.filter(({ level }) => !target.includes(level))),
    records: Object.fromEntries(loaded.map(({ level, row }) => [camel(level.model), row.label])),
    query: endpoint.query ? QUERIES[endpoint.query] : PLAIN_QUERY,
  };
}

function withNumberedParam(slot: Slot, _: number, slots: readonly Slot[]): Slot {
  const namesakes = slots.filter(({ param }) => param === slot.param);
  return slot === namesakes.at(-1) ? slot : { ...slot, param: `${slot.param}_${namesakes.indexOf(slot) + 1}` };
}

function localeOf(parts: readonly Part[], { locale }: Choices): string | undefined {
  if (parts.some(({ kind }) => kind === "localized")) return locale ?? "en";
  return parts.some(({ kind }) => kind === "optional locale") ? locale : undefined;
}

const choices: fc.Arbitrary<Choices> = fc.record({
  family: fc.constantFrom(0, 1),
  locale: fc.constantFrom(undefined, "en", "de"),
  format: fc.constantFrom(undefined, undefined, "json"),
});

/** A table, and some visits to it. */
export interface Tour {
  readonly spec: TableSpec;
  readonly visits: readonly Visit[];
}

/** A failed property prints it as its spec and its requests. */
export function tourOf(spec: TableSpec, visits: readonly Visit[]): Tour {
  const print = (): string =>
    [JSON.stringify(spec), ...visits.map(({ endpoint, url }) => `${endpoint.verb} ${url}`), ""].join("\n");
  return Object.assign({ spec, visits }, { [fc.toStringMethod]: print });
}

/** Random tables, each with up to `count` visits to those of its endpoints that a law is about. */
export function tours(count: number, isWanted: (endpoint: Endpoint, spec: TableSpec) => unknown): fc.Arbitrary<Tour> {
  const picks = fc.array(fc.tuple(fc.nat(999), choices), { minLength: 1, maxLength: count, size: "max" });
  return fc
    .tuple(tableSpec, picks)
    .map(([spec, picked]) => {
      const wanted = endpointsOf(spec).filter((endpoint) => isWanted(endpoint, spec));
      const visits = picked.flatMap(([index, chosen]) => {
        const endpoint = wanted[index % wanted.length];
        return endpoint ? visitOf(spec, endpoint, chosen) : [];
      });
      return tourOf(spec, visits);
    })
    .filter(({ visits }) => visits.length > 0);
}
