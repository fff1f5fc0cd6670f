import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { BuiltRouter, routeFile, runProgram, TSC } from "../../../../test/cli-app.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const listing = readFileSync(new URL("../../../../test/fixtures/listings/corners.routes.txt", import.meta.url), "utf8");
const utf16 = (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

describe.concurrent("diff", () => {
  test("compares committed JSON with the route file, and exits with 1 if they differ", async () => {
    const app = router.createApp({ "routes.ts": routeFile('r.resources("posts", { only: ["new", "show"] });') });
    app.write({ "routes.json": utf16((await app.run(["routes", "--json"])).stdout) });
    const diff = () => app.run(["diff", "routes.json", "routes.ts"]);
    expect(await diff()).toEqual({ status: 0, stdout: "No differences.\n", stderr: "" });
    app.write({ "routes.ts": routeFile('r.resources("posts", { only: "show" });') });
    expect(await diff()).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("goes to posts#show in routes.ts"),
    });
  });

  test("sees a setting through the JSON, and exits with 0 if it only could not compare something", async () => {
    const under = (scriptName: string) =>
      routeFile('r.get("up", { to: () => new Response() });').replace(
        "drawRoutes(",
        `drawRoutes({ defaultUrlOptions: { scriptName: "${scriptName}" } }, `,
      );
    const app = router.createApp({ "routes.ts": under("/a"), "other.ts": under("/b") });
    app.write({ "routes.json": (await app.run(["routes", "--json"])).stdout });
    expect(await app.run(["diff", "routes.json", "routes.ts"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Not compared: functions with no name.*\nNo differences.\n$/s),
    });
    expect(await app.run(["diff", "routes.json", "other.ts"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('scriptName: "/a" → "/b"'),
    });
  });

  test.each([
    [["a.txt"], "Give two files"],
    [["a.txt", "b.json"], "There is no file b.json"],
    [["a.txt", "bad.txt"], "bad.txt:31: Expected a name"],
    [["a.txt", "routes.rb"], "bin/rails routes >"],
  ])("refuses %j", async (files, message) => {
    const app = router.createApp({ "a.txt": listing, "bad.txt": `${listing}oops`, "routes.rb": "" });
    expect(await app.run(["diff", ...files])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

describe.concurrent("a listing", () => {
  test.each([
    [["routes", "-g", "topic"], "/forum/topics/:id(.:format)"],
    [["recognize", "PUT", "/books/abcd"], "routes.txt:9"],
    [["check"], "0 problems"],
  ])("is read by %j", async (args, text) => {
    const app = router.createApp({ "routes.txt": utf16(listing) });
    const outcome = await app.run([...args, "--routes", "routes.txt"]);
    expect(outcome).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
  });

  test("gives typed helpers in snake case, which --check holds to it", async () => {
    const compilerOptions = { strict: true, noEmit: true, module: "nodenext", skipLibCheck: true, types: [] };
    const app = router.createApp({
      "routes.txt": listing,
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "use.ts": `import { book_path, forum_topic_path, setUrlDefaults } from "./routes.generated.js";
        book_path({ to_param: "abcd" }, { trailing_slash: true });
        book_path({ id: "abcd", format: "json", _options: true });
        book_path.patch({ to_param: () => "abcd" }).method satisfies "patch";
        setUrlDefaults({ script_name: "/app" });
        // @ts-expect-error It needs an id.
        forum_topic_path();`,
    });
    const generate = (...more: string[]) => app.run(["generate", "--routes", "routes.txt", "--case", "snake", ...more]);
    expect(await generate()).toMatchObject({ status: 0 });
    expect(await runProgram(TSC, [], app.folder)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(await generate("--check")).toMatchObject({ status: 0 });
    app.write({ "routes.txt": listing.replace("/faq", "/help") });
    expect(await generate("--check")).toMatchObject({ status: 1 });
    expect(await generate("--case", "kebab")).toMatchObject({ status: 2 });
  });
});
