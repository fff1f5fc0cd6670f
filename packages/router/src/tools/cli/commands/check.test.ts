import { afterAll, describe, expect, test } from "vitest";
import { BuiltRouter, routeFile } from "../../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

describe.concurrent("notes", () => {
  const app = router.createApp({ "routes.ts": routeFile('r.get("a", { to: "a#b", via: "post" });') });

  test.each([
    [[], 0],
    [["--strict"], 1],
  ])("are printed with their line, and check %j exits with %i", async (flags, expected) => {
    const { status, stdout } = await app.run(["check", ...flags]);
    expect(stdout).toMatch(/^Note: get\(\) ignores "via".*\n {2}at routes.ts:3\n\n0 problems and 1 note in 1 route/);
    expect(status).toBe(expected);
  });
});

describe.concurrent("middleware names", () => {
  const controllers = "export const controllers = { a: { b() {} } };";
  const app = router.createApp({
    "routes.ts": routeFile('r.use(["auth", "csfr"], () => r.get("a", { to: "a#b" }));'),
    "app.ts": `${controllers} export const middleware = { auth() {}, csrf() {} };`,
    "controllers.ts": controllers,
    "middleware.ts": "export function auth() {} export function csfr() {}",
  });

  test.each([
    ["--controllers app.ts", 1, /no middleware "csfr". Did you mean "csrf"\?\n\n1 problem/],
    ["--controllers controllers.ts", 1, /name its file with --middleware.\n\n2 problems/],
    ["--controllers controllers.ts --middleware middleware.ts", 0, /^0 problems/],
  ])("are checked under %s", async (flags, status, output) => {
    expect(await app.run(["check", ...flags.split(" ")])).toMatchObject({
      status,
      stdout: expect.stringMatching(output),
    });
  });
});

describe.concurrent("loaders", () => {
  const controllers = "export const controllers = { posts: { show() {} }, comments: { show() {} } };";
  const app = router.createApp({
    "routes.ts": routeFile(
      'r.use("auth", () => r.resources("posts", { only: "show" }, () => r.resources("comments", { only: "show" })));',
    ),
    "good.ts": `${controllers} export const app = { middleware: { auth() {} }, load: { post() {}, comment() {} } };`,
    "typo.ts": `${controllers} export const middleware = { auth() {} }, load = { psot() {}, comment() {} };`,
  });

  test.each([
    ["good.ts", 0, /^0 problems/],
    [
      "typo.ts",
      1,
      /"psot" never runs.\n {2}Did you mean "post"\?\n\n.*under "post", which has no loader.*\n\n2 problems/,
    ],
  ])("are checked in %s", async (file, status, output) => {
    expect(await app.run(["check", "--controllers", file])).toMatchObject({
      status,
      stdout: expect.stringMatching(output),
    });
  });
});

describe.concurrent("tenants and scopes", () => {
  const controllers = "export const controllers = { posts: { show() {} } };";
  const app = router.createApp({
    "routes.ts": routeFile(
      'r.scope(":tenant/:version/(:locale)", { constraints: { version: ["v1", "v2"] } }, () => r.resources("posts", { only: "show" }));',
    ),
    "open.ts": `${controllers} export const load = { post() {} };`,
    "scoped.ts": `${controllers} export const load = { account: { param: "tenant", find() {} }, post() {} };`,
    "typo.ts": `${controllers} export const load = { account: { param: "tenat", find() {} } };`,
  });

  test.each([
    ["open.ts", 0, /^Note: "post" is loaded under ":tenant", which has no loader.*0 problems and 2 notes/s],
    ["open.ts --strict", 1, /0 problems and 2 notes/],
    ["scoped.ts --strict", 0, /^Note: "post" is loaded under ":version".*0 problems and 1 note/s],
    ["typo.ts", 1, /^Refused loader: .*Did you mean "tenant"\?\n\n1 problem in/],
  ])("are checked in %s", async (flags, status, output) => {
    expect(await app.run(["check", "--controllers", ...flags.split(" ")])).toMatchObject({
      status,
      stdout: expect.stringMatching(output),
    });
  });
});

test("a shallow resource with its own param gets one note, which --strict lets pass", async () => {
  const draw = `r.resources("projects", { shallow: true, param: "slug" }, () => {
    r.resources("issues", { param: "number" }, () => r.resources("comments"));
  });`;
  expect(await router.createApp({ "routes.ts": routeFile(draw) }).run(["check", "--strict"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Note: "issues" is shallow and goes by "number".*0 problems and 1 note/s),
  });
});
