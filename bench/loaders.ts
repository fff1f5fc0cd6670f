import { pathToFileURL } from "node:url";
import * as current from "@switchyard/router";
import { checkAnswer, type Row, showTimes } from "./measure.ts";
import { measureRequests } from "./serve.ts";

type Router = Pick<typeof current, "createHandler" | "drawRoutes">;

const ROUNDS = 41;
const show = ({ records = {} }: current.ActionContext): Response => new Response(`${Object.keys(records).length}`);
const controllers = { issues: { show } };
const drawIssues = (r: current.Mapper): void => r.resources("projects", () => r.resources("issues"));
const nested = { project: () => ({ id: 1, orgId: 3 }), issue: () => ({ id: 7, projectId: 1 }) };

/** One request to the same routes, with their loaders and with none. */
function withAndWithout(router: Router, draw: (r: current.Mapper) => void, load: current.Loaders, url: string) {
  const routes = router.drawRoutes(draw);
  const request = new Request(url);
  const send = (handler: current.Handler) => () => handler(request);
  return [
    send(router.createHandler(routes, { controllers, load })),
    send(router.createHandler(routes, { controllers })),
  ] as const;
}

/**
 * What a loader adds to a request under a tenant and a scope, against what one adds under a resource alone.
 *
 * @param baseline The folder of another built checkout, which then serves the second.
 */
export async function benchLoaders(baseline: string | undefined): Promise<Row[]> {
  const peer: Router = baseline ? await import(`${pathToFileURL(baseline)}/packages/router/dist/index.js`) : current;
  const [fourLoaders, tenantAlone] = withAndWithout(
    current,
    (r) => r.constraints({ subdomain: ":tenant" }, () => r.scope("orgs/:org_id", () => drawIssues(r))),
    {
      account: { param: "tenant", find: () => ({ id: 2, tenant: "acme" }) },
      org: { param: "org_id", find: () => ({ id: 3, accountId: 2 }) },
      ...nested,
    },
    "http://acme.example.com/orgs/3/projects/1/issues/7",
  );
  const [twoLoaders, nestedAlone] = withAndWithout(peer, drawIssues, nested, "http://example.com/projects/1/issues/7");
  checkAnswer("The loaders", [await (await fourLoaders()).text(), await (await twoLoaders()).text()], ["4", "2"]);

  const turns = Array<Request>(1000).fill(new Request("http://example.com"));
  const times = await measureRequests({ fourLoaders, tenantAlone, twoLoaders, nestedAlone }, turns, ROUNDS);
  const value = (times.fourLoaders - times.tenantAlone) / 4 / ((times.twoLoaders - times.nestedAlone) / 2);
  const what = `a loader under a tenant and a scope, against one under a resource${baseline ? " in the baseline" : ""}`;
  return [{ what, value, unit: "× the time", ...(baseline && { atMost: 1 }), detail: showTimes(times) }];
}
