// The query schemas that a table may draw, each with a query and what an action must get for it.
import { z } from "zod";

export const QUERIES = {
  paged: {
    schema: z.object({ page: z.int().min(1).default(1), q: z.string().optional() }),
    search: "q=007",
    parsed: { page: 1, q: "007" },
  },
  filter: {
    schema: z.object({ tags: z.array(z.string()).default(["open"]), range: z.object({ from: z.number() }) }),
    search: "tags=a&tags=b&range%5Bfrom%5D=1.5",
    parsed: { tags: ["a", "b"], range: { from: 1.5 } },
  },
};

export type QueryName = keyof typeof QUERIES;

/** The query of a request to a route that has no schema. */
export const PLAIN_QUERY = { search: "v=1", parsed: { v: "1" } };
