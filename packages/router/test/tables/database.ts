// The oracle's data: two families of rows. Each family has one row for each resource, scope segment and tenant.
import { KEY_TAG } from "../../src/record/record.ts";
import { camel, paramOf } from "./naming.ts";
import type { Key, Resources, Settings } from "./spec.ts";

export type Family = 0 | 1;

export interface Row {
  readonly [column: string]: unknown;
  /** Tells rows apart in an echo. */
  readonly label: string;
  readonly family: Family;
}

/** A place in a URL that names a row. */
export interface Level {
  readonly model: string;
  /** None for a tenant or a scope's segment, whose loader has a `param`. */
  readonly resource: Resources | undefined;
  /** The levels that it is drawn under, outermost first, whether or not a shallow URL shows them. */
  readonly parents: readonly Level[];
  /** By family. */
  readonly rows: readonly [Row, Row];
}

export const PRIMARY_KEYS: Partial<Record<Key, readonly string[]>> = {
  pair: ["year", "serial"],
  "pair with id": ["shard", "id"],
};

const ID_TYPES = {
  number: Number,
  bigint: BigInt,
  string: String,
  text: (id: number) => `ü ${id}`,
  list: (id: number) => [7, id],
};

const bothFamilies = (rowOf: (family: Family) => Row): [Row, Row] => [rowOf(0), rowOf(1)];

/** An id that no other row has: node `n3x` has 140 and 141. */
const uniqueId = (name: string, family: Family): number => 110 + 10 * Number(name.slice(1, -1)) + family;

/** The level of a tenant or of a scope's segment. */
export function ownerLevel(name: string, model: string, parents: readonly Level[], settings: Settings): Level {
  const rows = bothFamilies((family) => ({
    label: `${name}/${family}`,
    family,
    id: uniqueId(name, family),
    ...Object.fromEntries(parents.flatMap((parent) => foreignKeys(parent, family, settings))),
  }));
  return { model, resource: undefined, parents, rows };
}

export function resourceLevel(resource: Resources, parents: readonly Level[], settings: Settings): Level {
  const { name, model } = resource;
  const isOwnParent = parents.some((parent) => parent.model === model);
  const rows = bothFamilies((family) => {
    const id = settings.clashingIds && !isOwnParent ? (family + parents.length) % 2 : uniqueId(name, family);
    return {
      label: `${name}/${family}`,
      family,
      password: "secret",
      ...keyColumns(resource, id, family),
      ...Object.fromEntries(parents.flatMap((parent) => foreignKeys(parent, family, settings))),
    };
  });
  return { model, resource, parents, rows };
}

function keyColumns({ key, idType, slug, name }: Resources, id: number, family: Family): object {
  const typedId = ID_TYPES[idType](id);
  switch (key) {
    case "id":
      return { id: typedId };
    case "slug":
      return { id: typedId, slug: `${slug}-${name}-${family}`, oldSlug: `old-${name}-${family}` };
    case "number":
      return { id: typedId, number: 5 };
    case "pair":
      return { year: 2026, serial: id };
    case "pair with id":
      return { shard: family + 1, id: uniqueId(name, 0) };
  }
}

/** The columns by which a row points to its parent at some level. */
function foreignKeys(parent: Level, family: Family, { parentBy }: Settings): [string, unknown][] {
  const { model, resource } = parent;
  const row = parent.rows[family];
  const column = (field: string): string => (parentBy === "snake" ? `${model}_${field}` : camel(`${model}_${field}`));
  if (parentBy === "none") return [];
  if (!resource) return [[column("id"), row.id]];
  if (parentBy === "loaded") return [[camel(model), heldRow(resource, row)]];
  if (resource.key === "pair") return [[column("id"), pairOf(row)]];
  if (resource.key === "pair with id") return Object.entries({ [column("id")]: row.id, shard: row.shard });
  if (parentBy === "param" && resource.key !== "id") return [[column(resource.key), row[resource.key]]];
  const isNumeric = resource.idType !== "text" && resource.idType !== "list";
  return [[column("id"), isNumeric ? ID_TYPES[resource.foreignKeyType](Number(row.id)) : row.id]];
}

/** A row as its child holds it. Only a tag, as that of `nameRows`, can say that its `id` is not all of its key. */
function heldRow({ key }: Resources, row: Row): object {
  if (key === "pair with id") return { ...row, [KEY_TAG]: PRIMARY_KEYS[key] };
  return key === "pair" ? { ...row, id: pairOf(row) } : { ...row };
}

const pairOf = (row: Row): unknown[] => [row.year, row.serial];

/** The text that stands for a row in a URL, before it is escaped. */
export function segmentOf({ resource }: Level, row: Row): string {
  const columns = resource ? (PRIMARY_KEYS[resource.key] ?? [paramOf(resource)]) : ["id"];
  return columns.flatMap((column) => row[column]).join("_");
}
