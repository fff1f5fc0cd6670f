// What every server serves: the routes, the query schema, the look-ups and the header.
import { drawRoutes, type RouteSet } from "@switchyard/router";
import { z } from "zod";
import { checkAnswer } from "../measure.ts";

export const MODELS = (
  "post user tag order invoice team project file event ticket " +
  "message upload review device report album song article"
).split(" ");

/** The one middleware sets this on each response. */
export const HEADER = { name: "x-served-by", value: "bench" } as const;

/** Hono hands its validator text, so the number is a coerced one. */
export const PageQuery = z.object({
  page: z.coerce.number().int().min(1).default(1),
  state: z.enum(["open", "closed"]).default("open"),
  q: z.string().optional(),
});

export interface JsonBody {
  readonly title: string;
}

/** Ten routes for each model, all inside the middleware named `stamp`. */
export function drawSite(): RouteSet {
  const routes = drawRoutes((r) => {
    r.use("stamp", () => {
      for (const model of MODELS) {
        r.resources(`${model}s`, () => {
          r.resources("comments", { only: "show" }, () => {
            r.post("reply", { on: "member" });
            r.queryParams("show", PageQuery);
            r.queryParams("reply", PageQuery);
          });
        });
      }
    });
  });
  checkAnswer("Counting the routes", routes.list.length, 180);
  return routes;
}

/** A route as the peers draw it. */
export interface PeerRoute {
  readonly method: "get" | "post" | "put" | "patch" | "delete";
  readonly path: string;
  readonly action: string;
  /** The param that holds the parent's id, on a comment's route. */
  readonly parentParam: string | undefined;
}

export function listPeerRoutes(): PeerRoute[] {
  return drawSite().list.flatMap(({ verbs, pattern, defaults }) =>
    verbs.map((verb) => ({
      method: verb.toLowerCase() as PeerRoute["method"],
      path: pattern.replace("(.:format)", ""),
      action: String(defaults.action),
      parentParam: /:(\w+_id)/.exec(pattern)?.[1],
    })),
  );
}

// The look-ups are async, as a database's are, and do no work that would hide the router's.
export const findParent = async (id: string): Promise<{ id: number }> => ({ id: Number(id) });

/** Comment 8 belongs to record 7, under the foreign key given. */
export const findComment = async (id: string, foreignKey: string): Promise<Record<string, number>> => ({
  id: Number(id),
  [foreignKey]: Number(id) - 1,
});
