import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { env, startExample } from "./example-app.ts";

const visit = startExample("example:vite", "--host");

test("links navigate, and ask before they delete, without loading a page", async () => {
  const { click, shows, loads, questions } = await visit("/");
  await shows("[aria-current=page]", "Home");
  await click("About");
  await shows("h1", "About this app");
  await click("Posts");
  await click("Signals");
  await shows("h1", "Signals");
  await shows("[aria-current=page]", "Posts");

  await click("Delete post", false);
  await click("Back");
  await shows("li a", "Points", "Signals", "Sidings");
  await click("Delete post", false);
  await click("Delete post", true);
  await shows("li a", "Signals", "Sidings");
  await click("Sidings");
  await shows("h1", "Sidings");
  await click("Delete post", true);
  await shows("li a", "Signals");

  expect(questions).toEqual(["Delete Signals?", "Delete Points?", "Delete Points?", "Delete Sidings?"]);
  expect(loads()).toBe(1);
});

test("a deleted post and an unknown path get a page of the app, as wide as the screen", async () => {
  const { page, click, shows } = await visit("/posts/1");
  await click("Delete post", true);
  await shows("h1", "All posts");
  await page.goBack();
  await shows("nav + main h1", "No such page");
  await page.goto("/nope");
  await shows("nav + main h1", "No such page");
  expect(await page.locator("meta[name=viewport]").getAttribute("content")).toContain("width=device-width");
});

test("the production build type-checks, and leaves out the route file", () => {
  const app = new URL("../vite/", import.meta.url);
  execSync("npm run build", { cwd: app, env, stdio: "inherit" });
  const assets = new URL("dist/assets/", app);
  const code = readdirSync(assets)
    .map((name) => readFileSync(new URL(name, assets), "utf8"))
    .join("");
  expect(code).toContain("About this app");
  expect(code).not.toMatch(/\.resources\(["'`]posts/);
});
