import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { afterAll, describe, expect, test } from "vitest";
import { BuiltRouter, routeFile } from "../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const POSTS = routeFile('r.resources("posts");');

describe.concurrent("the command line", () => {
  test("--help and --version need no route file", async () => {
    const app = router.createApp();
    const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
    expect(await app.run(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
    expect((await app.run(["--help"])).stdout).toMatch(/routes.*recognize VERB URL.*check.*generate.*init/s);
    expect((await app.run(["generate", "-h"])).stdout).toMatch(/--out FILE.*--watch.*--check/s);
  });

  test.each([
    [["rotes"], 'There is no command "rotes". Did you mean "routes"?'],
    [["constructor"], 'There is no command "constructor"'],
    [["routes", "--jsno"], 'Did you mean "--json"?'],
    [["routes", "-g"], "-g needs a value"],
    [["routes", "-g", "--json"], "-g needs a value"],
    [["routes", "--json=no"], "--json takes no value"],
    [["routes", "posts"], '"routes" takes only options'],
    [["recognize", "GET"], "Give a verb and a path"],
    [["generate", "--watch", "--check"], "Choose one"],
    [["routes"], "none of config/routes.ts, src/routes.ts, routes.ts"],
    [["--routes", "gone.ts", "check"], "There is no file gone.ts."],
  ])("%j is refused", async (args, message) => {
    expect(await router.createApp().run(args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("NO_COLOR turns colours off", async () => {
    const app = router.createApp({ "routes.ts": POSTS });
    expect((await app.run(["routes"], { FORCE_COLOR: "1" })).stdout).toContain("\u001b[");
    expect((await app.run(["routes"], { FORCE_COLOR: "1", NO_COLOR: "1" })).stdout).not.toContain("\u001b[");
  });

  test("a closed pipe is no error, and an open one gets all of a long table", async () => {
    const app = router.createApp({
      "routes.ts": routeFile('for (let n = 0; n < 500; n++) r.resources("item" + n + "s");'),
    });
    const child = spawn(process.execPath, [router.bin, "routes"], { cwd: app.folder });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
    expect((await app.run(["routes"])).stdout.trimEnd().split("\n")).toHaveLength(4001);
  });
});

describe.concurrent("loading the route file", () => {
  test.each([
    ["a missing export", "export const other = 1;", "routes.ts does not export a route set (its exports: other)"],
    ["a syntax error", "\nconst a = ;", "routes.ts:2:11: Syntax error: Unexpected token"],
    [
      "a definition error",
      routeFile("", 'r.resources("a", { onyl: "index" });'),
      'routes.ts:4: resources() has no option "onyl"',
    ],
    ["an error of the app's", routeFile('r.resorces("a");'), "routes.ts:3: r.resorces is not a function"],
    ["a missing import", 'import "./gone";', "Cannot find module './gone' (imported by routes.ts)"],
    [
      "a legacy code page",
      Buffer.from(routeFile('r.get("été", { to: "a#b" });'), "latin1"),
      "routes.ts is not in UTF-8",
    ],
  ])("%s gives one line and no stack trace", async (_, content, message) => {
    const { status, stdout, stderr } = await router.createApp({ "routes.ts": content }).run(["routes"]);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toMatch(/^switchyard: .*\n$/);
    expect(stderr).toContain(message);
  });

  test("lines stay right under types, a byte-order mark, CRLF, and imports by tsconfig's paths", async () => {
    const main = `\ufeffimport { drawRoutes } from "@switchyard/router";
      import { admin } from "@/admin";
      import { NAME } from "./name.js";
      interface Unused {
        field: string;
      }
      enum Page { Home = "pages#home" }
      export const routes = drawRoutes((r) => {
        r.root(Page.Home);
        r.resource(NAME satisfies string, {
          only: "show",
        });
        r.draw(admin);
      });
      setInterval(() => {}, 1000);`;
    const app = router.createApp({
      "tsconfig.json": '{ /* with a comment */ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
      "src/routes.ts": main.replaceAll("\n", "\r\n"),
      "src/name.ts": 'export const NAME = "cart";',
      "lib/admin.ts":
        'import type { Mapper } from "@switchyard/router";\n\nexport const admin = (r: Mapper) => r.get("a/b");',
    });
    const { stdout } = await app.run(["routes", "-E"]);
    expect(stdout.match(/\S+\.ts:\d+/g)).toEqual(["src/routes.ts:9", "src/routes.ts:10", "lib/admin.ts:3"]);
  });
});
