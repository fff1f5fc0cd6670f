// Which loaders a route runs, with all that is known of each before any request.
import { describeParent } from "../../href/describe-parent.ts";
import { paramFields, spellings } from "../../href/describe-route.ts";
import type { ParentKeys } from "../../record/compare-parent.ts";
import { underscore } from "../../support/inflection/case.ts";
import type { Fields } from "../../support/objects.ts";
import type { Route } from "../../table/route.ts";
import { type CheckedLoader, loaderNameAt } from "./loaders.ts";
import { type Place, placesIn } from "./places.ts";

/** A place in a URL that has a loader. */
export interface Level {
  readonly name: string;
  readonly loader: CheckedLoader;
  readonly place: Place;
  readonly model: string;
  /** Where its record keeps the param's value. */
  readonly fields: readonly string[];
  /** How other records point to its record. */
  readonly keys: ParentKeys;
  /** How many parts the param's value must have, if it is a composite key. */
  readonly partCount: number | undefined;
  /** Whether `shallow` has taken the resources around it out of the URL. */
  readonly isShallow: boolean;
}

/** A record, with its level and the text that it was found by. */
export interface Found {
  readonly level: Level;
  readonly value: string;
  /** What a presenter stands for, since URLs are read from that, and any other record itself. */
  readonly row: Fields;
  /** Outside a resource: whether links read the param from the row, which may change, or keep to `value`. */
  readonly followsRecord: boolean;
}

/** @param routes A route, after the mounts around it. */
export function levelsIn(routes: readonly Route[], loaders: ReadonlyMap<string, CheckedLoader>): Level[] {
  return placesIn(routes).flatMap((place) => {
    const name = loaderNameAt(place, loaders);
    const loader = name === undefined ? undefined : loaders.get(name);
    if (name === undefined || !loader) return [];
    const { model, owners, field, fields } = place.resource
      ? readResource(place.param, place.resource)
      : readParam(place.param, name);
    const keySize = [loader.primaryKey].flat().length;
    return {
      name,
      loader,
      place,
      model,
      fields,
      keys: describeParent(owners, field),
      partCount: keySize > 1 && field === "id" ? keySize : undefined,
      isShallow: !!place.resource && !!routes[place.step]?.origin.shallow,
    };
  });
}

/** What a place stands for: a model, the names by which others point to it, and the field that the place holds. */
interface Subject extends Pick<Level, "model" | "fields"> {
  readonly owners: readonly string[];
  readonly field: string;
}

function readResource(segment: string, { member, model, param }: NonNullable<Place["resource"]>): Subject {
  return { model, owners: [member, model], field: param, fields: fieldsFor(segment, param) };
}

/** `org_slug` holds an org's `slug`, whatever its loader is called. A name such as `tenant` says only itself. */
function readParam(param: string, loaderName: string): Subject {
  const model = underscore(loaderName);
  const [, owner = model, field = param] = /^(.+)_([^_]+)$/.exec(underscore(param)) ?? [];
  return { model, owners: [model, owner], field, fields: fieldsFor(param, field) };
}

const fieldsFor = (param: string, field: string): string[] => [
  ...new Set([...paramFields(field), ...spellings(param)]),
];
