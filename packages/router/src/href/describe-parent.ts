// The fields by which records point to a parent, as the plain data that `compareWithParent` takes.
import type { ParentKeys, Reference } from "../record/compare-parent.ts";
import type { ForeignKey } from "../record/record.ts";
import { foreignKeysTo, paramFields, spellings } from "./describe-route.ts";

/**
 * These are the fields from which a record's URL takes that parent, so a record that passes the test leads back to it.
 *
 * @param models The parent's names, such as a resource's `member` and `model`.
 * @param param The field that its segment holds.
 */
export function describeParent(models: readonly string[], param: string): ParentKeys {
  const names = [...new Set(models)];
  const byField = (field: string): Reference => ({
    foreignKeys: asKeys(names.flatMap((name) => foreignKeysTo(name, field))),
    keyFields: asKeys(paramFields(field)),
  });
  const owners = names.flatMap(spellings);
  const byId = byField("id");
  // A relation that is not loaded may hold the key itself, as Mongoose's does.
  const byRelation = { ...byId, foreignKeys: asKeys(owners) };
  return { owners, references: [byId, ...(param === "id" ? [] : [byField(param)]), byRelation] };
}

const asKeys = (keys: readonly string[]): ForeignKey[] => keys.map((key) => key.split(".") as [string]);
