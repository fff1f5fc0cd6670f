import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import type { QuerySchema } from "../src/index.ts";

// The tests of the other packages get the libraries from here.
export { toStandardJsonSchema, type, v, z };

/** One schema, as each library writes it. */
export const ISSUE_QUERIES: Record<string, QuerySchema> = {
  zod: z.object({
    page: z.int().min(1).default(1),
    tags: z.array(z.string()).default([]),
    ids: z.array(z.int()).optional(),
    q: z.string().optional(),
    draft: z.boolean().optional(),
    state: z.enum(["open", "closed"]).optional(),
    range: z.object({ from: z.number() }).optional(),
  }),
  ArkType: type({
    page: "number.integer >= 1 = 1",
    tags: ["string[]", "=", () => []],
    "ids?": "number.integer[]",
    "q?": "string",
    "draft?": "boolean",
    "state?": "'open' | 'closed'",
    "range?": { from: "number" },
  }),
  Valibot: toStandardJsonSchema(
    v.object({
      page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
      tags: v.optional(v.array(v.string()), []),
      ids: v.optional(v.array(v.pipe(v.number(), v.integer()))),
      q: v.optional(v.string()),
      draft: v.optional(v.boolean()),
      state: v.optional(v.picklist(["open", "closed"])),
      range: v.optional(v.object({ from: v.number() })),
    }),
  ),
};
