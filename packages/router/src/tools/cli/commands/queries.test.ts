import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { BuiltRouter } from "../../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const app = router.createApp({
  "config/routes.ts": `import { drawRoutes } from "@switchyard/router";
import { z } from "zod";
export const IssueQuery = z.object({ page: z.int().default(1), tags: z.array(z.string()).default([]) });
export default drawRoutes((r) => r.resources("issues", { only: ["index", "show"] }, () => r.queryParams("index", IssueQuery)));`,
});
symlinkSync(join(router.folder, "node_modules/zod"), join(app.folder, "node_modules/zod"));

test("routes shows a schema's keys", async () => {
  expect((await app.run(["routes", "-E"])).stdout.match(/^Query.*/gm)).toEqual(["Query             | page, tags"]);
  const { routes } = JSON.parse((await app.run(["routes", "--json"])).stdout);
  expect(routes.map(({ query }) => query)).toEqual([["page", "tags"], undefined]);
});

test("recognize shows the query that the action would get, or the 400", async () => {
  const { stdout } = await app.run(["recognize", "GET", "/issues?tags=a"]);
  expect(stdout).toMatch(/Query +{ page: 1, tags: \["a"\] }\n +Query keys +page, tags/);
  expect((await app.run(["recognize", "GET", "/issues?page=x"])).stdout).toMatch(/Query +400 .* page: /);
});

test("generate takes an exported schema's type from the route file", async () => {
  await app.run(["generate", "--out", "src/paths.ts"]);
  expect(app.read("src/paths.ts")).toContain('QueryOutput<(typeof import("../config/routes.js"))["IssueQuery"]>');
});
