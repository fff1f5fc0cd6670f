import { ID_FIELDS, ownValue } from "../record/record.ts";
import type { Guesses } from "./template.ts";
import { AMBIGUOUS_OPTIONS } from "./url-options.ts";

/** What routes do without `strict`. A strict app's generated file does not import it. */
export const GUESSES: Guesses = {
  optionKeys: AMBIGUOUS_OPTIONS,
  value(record, { fields }) {
    const id = fields.includes("_id") ? undefined : ownValue(record, ID_FIELDS);
    return id === undefined ? record : id;
  },
};
