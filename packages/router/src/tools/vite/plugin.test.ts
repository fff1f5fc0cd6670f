import { existsSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { BuiltRouter, routeFile } from "../../../test/cli-app.ts";
import { switchyard } from "../../vite.ts";

const router = new BuiltRouter();
afterAll(() => router.remove());

const OUT = "src/routes.generated.ts";
const until = (check) => vi.waitFor(check, 30_000);

const virtualName = {
  name: "virtual-name",
  resolveId: (id) => (id === "virtual:name" ? "\0name" : undefined),
  load: (id) => (id === "\0name" ? 'export default "tags";' : undefined),
};

function createApp(files = {}) {
  const app = router.createApp({
    ".env": "VITE_SECTION=blog",
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "src/main.ts": 'import { postPath } from "./routes.generated.ts";\nglobalThis.report(postPath(1));',
    "lib/name.ts": 'export const NAME: string = "posts";',
    "src/routes.ts": `import { NAME } from "~/name";\nimport other from "virtual:name";\n${routeFile(
      "r.scope(import.meta.env.BASE_URL + import.meta.env.VITE_SECTION, () => r.resources(NAME));",
      "r.resources(other);",
    )}`,
    ...files,
  });
  const config = (options) => ({
    root: app.folder,
    base: "/base/",
    configFile: false,
    logLevel: "silent",
    resolve: { alias: { "~": join(app.folder, "lib") } },
    plugins: [virtualName, switchyard(options)],
    build: { write: false, modulePreload: false },
    server: { host: "127.0.0.1", port: 0 },
    // Vite's `close()` does not wait for its dependency optimizer, which would still be at work when the app is deleted.
    optimizeDeps: { noDiscovery: true },
  });
  return { ...app, config };
}

test("a build generates first, with the app's aliases, plugins and import.meta.env", async () => {
  const app = createApp();
  const { output } = await build(app.config());
  const report = vi.fn();
  new Function("globalThis", output[0].code)({ report });
  expect(report).toHaveBeenCalledWith("/base/blog/posts/1");
  expect(app.read(OUT)).toContain("tagPath");
});

test.each([
  [
    routeFile("type A = 1;", "", 'r.resources("a", { onyl: "index" });'),
    /routes.ts:5: resources\(\) has no option "onyl"/,
  ],
  [routeFile("type A = 1;", "", 'r.resorces("a");'), /routes.ts:5: r.resorces is not a function/],
  ["\nconst a = ;", /routes.ts:2/],
  ["export const other = 1;", /does not export a route set/],
])("mistake %$ fails a build, and says where it is", async (routes, message) => {
  const app = createApp({ "src/routes.ts": routes });
  await expect(build(app.config())).rejects.toThrow(message);
  expect(existsSync(join(app.folder, OUT))).toBe(false);
});

test("the dev server generates on start and on change, and shows a mistake in the overlay until it is mended", async () => {
  const app = createApp();
  const server = await createServer(app.config());
  onTestFinished(() => server.close());
  const sent = vi.spyOn(server.ws, "send");
  await server.listen();
  expect(app.read(OUT)).toContain("postPath");
  await until(() => expect(server.watcher.getWatched()[join(app.folder, "lib")]).toEqual(["name.ts"]));

  app.write({ "lib/name.ts": "export const NAME = 5;" });
  const err = expect.objectContaining({ message: expect.stringContaining("routes.ts:5"), plugin: "switchyard" });
  await until(() => expect(sent).toHaveBeenCalledWith({ type: "error", err }));
  expect(app.read(OUT)).toContain("postPath");

  // The watcher drops a second change that follows the first at once.
  await until(() => {
    app.write({ "lib/name.ts": 'export const NAME = "notes";' });
    expect(app.read(OUT)).toContain("notePath");
  });
  await until(() => expect(sent).toHaveBeenCalledWith({ type: "full-reload" }));
});

test("the dev server follows a listing from Rails, in snake case", async () => {
  const listing = (name) => `Prefix Verb URI Pattern Controller#Action\n${name} GET /${name} pages#show\n`;
  const app = createApp({ "config/routes.txt": listing("faq") });
  const server = await createServer(app.config({ routes: "config/routes.txt", out: OUT, case: "snake" }));
  onTestFinished(() => server.close());
  await server.listen();
  expect(app.read(OUT)).toContain("export const faq_path");
  await until(() => {
    app.write({ "config/routes.txt": listing("help") });
    expect(app.read(OUT)).toContain("export const help_path");
  });
});

test("a misspelt option is refused", () => {
  expect(() => switchyard({ rotues: "a.ts" })).toThrow('Did you mean "routes"?');
});
