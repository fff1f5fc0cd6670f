import { afterAll, describe, expect, test } from "vitest";
import { BuiltRouter, runProgram, TSC } from "../../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const annotated = (...rows: string[]) =>
  `# == Route Map\n#\n# Prefix Verb URI Pattern Controller#Action\n# ${rows.join("\n# ")}\n\nRails.application.routes.draw do\nend\n`;

describe.concurrent("the listing in a comment of routes.rb", () => {
  test("passes check with a route that seems hidden, unless it is strict", async () => {
    const app = router.createApp({ "routes.rb": annotated("home GET / a#home", "root GET / a#welcome") });
    const { status, stdout } = await app.run(["check", "--routes", "routes.rb"]);
    expect(stdout).toMatch(/^Note: Perhaps unreachable: .*routes.rb:5.*0 problems and 1 note/s);
    expect([status, (await app.run(["check", "--routes", "routes.rb", "--strict"])).status]).toEqual([0, 1]);
  });

  test.each([
    ["camel", "step1Path(), step12Path(7)"],
    ["snake", "step_1_path(), step1_path(7)"],
  ])("generates both of two clashing helpers in %s case", { tags: "compiler" }, async (style, calls) => {
    const compilerOptions = { strict: true, module: "nodenext", skipLibCheck: true, types: [] };
    const app = router.createApp({
      "routes.rb": annotated("step_1 GET /a a#a", "step1 GET /b/:id a#b"),
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "use.ts": `import { ${calls.replace(/\(.?\)/g, "")} } from "./routes.generated.js";\nconsole.log(${calls});`,
    });
    expect(await app.run(["generate", "--routes", "routes.rb", "--case", style])).toMatchObject({ status: 0 });
    expect(await runProgram(TSC, [], app.folder)).toMatchObject({ status: 0, stdout: "" });
    expect(await runProgram(process.execPath, ["use.js"], app.folder)).toMatchObject({ stdout: "/a /b/7\n" });
  });
});
