// Whether a record's foreign key is its parent's key.
import { foreignKeysTo, paramFields, spellings } from "../../href/describe-route.ts";
import { type ForeignKey, foreignValue, heldParent, primaryKeyOf, toParam } from "../../record/record.ts";
import type { Fields } from "../../support/objects.ts";
import type { ResourceOrigin } from "../../table/route.ts";

/** One way for a record to point to its parent. */
interface Reference {
  /** Where the record has the key. */
  readonly foreignKeys: readonly ForeignKey[];
  /** What the parent has under that key. */
  keyOf(parent: Fields): unknown;
}

/** `"no foreign key"` and `"no parent key"` say which of the two records lacks what the test needs. */
export type Verdict = "child" | "not a child" | "no foreign key" | "no parent key";

export type ForeignKeyTest = (record: Fields, parent: Fields) => Verdict;

/** Tests by the fields from which a record's URL takes that parent, so that the URL leads back to the record. */
export function foreignKeyTest({ member, model, param }: ResourceOrigin): ForeignKeyTest {
  const owners = [...new Set([member, model])];
  const byField = (field: string): Reference => {
    const fields = asKeys(paramFields(field));
    return {
      foreignKeys: asKeys(owners.flatMap((owner) => foreignKeysTo(owner, field))),
      keyOf: (parent) =>
        foreignValue(parent, fields, true) ?? (field === "id" ? primaryKeyOf(parent, true) : undefined),
    };
  };
  const byId = byField("id");
  // A relation that is not loaded may hold the key itself, as Mongoose's does.
  const byRelation = { ...byId, foreignKeys: asKeys(owners.flatMap(spellings)) };
  const references = [byId, ...(param === "id" ? [] : [byField(param)]), byRelation];

  return (record, parent) => {
    let verdict: Verdict = "no foreign key";
    for (const { foreignKeys, keyOf } of references) {
      // Only a parent that the record itself holds counts, and not the one that an earlier request loaded it under.
      const held = foreignKeys.filter(([field, inner]) => !inner || heldParent(record, field));
      const foreign = keyText(foreignValue(record, held, true));
      if (foreign === undefined) {
        if (foreignKeys.some(([field]) => record[field] === null)) return "not a child";
        continue;
      }
      const key = keyText(keyOf(parent));
      if (key !== undefined) return key === foreign ? "child" : "not a child";
      verdict = "no parent key";
    }
    return verdict;
  };
}

const asKeys = (keys: readonly string[]): ForeignKey[] => keys.map((key) => key.split(".") as [string]);

/** Keys compare by value: `7`, `7n` and `"7"` have one text, and so have equal ObjectIds and equal bytes. */
const keyText = (key: unknown): string | undefined => (ArrayBuffer.isView(key) ? bytesOf(key).join() : toParam(key));

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
