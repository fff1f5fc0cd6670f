import { execSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { env, startExample, startWithNpm } from "./example-app.ts";

const visit = startExample("example:next", "--hostname");

test("server and client links navigate without loading a page", async () => {
  const { click, shows, loads, questions } = await visit("/");
  await shows("[aria-current=page]", "Home");
  await click("Start here");
  await shows("h1", "Points");
  await shows("[aria-current=page]", "Posts");

  await click("Index of posts", false);
  await click("Index of posts", true);
  await shows("h1", "All posts");
  await click("Signals");
  await shows("h1", "Signals");
  await click("Login");
  await shows("[aria-current=page]", "Login");
  expect([loads(), questions]).toEqual([1, ["Leave this post?", "Leave this post?"]]);
});

test("the handler deletes a post only after a sign-in and a yes", async () => {
  const { page, click, shows, questions } = await visit("/posts");
  await click("Delete post", true);
  await shows("h1", "Sign in to delete posts");
  await click("Sign in");
  await shows("li a", "Points", "Signals", "Sidings");

  // A server component's button.
  await click("Delete post", false);
  await click("Delete post", true);
  await shows("li a", "Signals", "Sidings");

  // A client component's link, through Next's form, which by itself can only GET.
  await click("Sidings");
  await shows("h1", "Sidings");
  await click("Delete post", false);
  await click("Delete post", true);
  await shows("li a", "Signals");
  expect(questions).toEqual([...Array(3).fill("Delete Points?"), ...Array(2).fill("Delete Sidings?")]);

  // The action's `notFound()` reaches Next.
  expect((await page.request.delete("/admin/posts/1")).status()).toBe(404);
  await click("Sign out");
  await shows("nav a", "Home", "Posts", "Login");
  const refused = await page.request.delete("/admin/posts/2", { maxRedirects: 0 });
  expect([refused.status(), refused.headers().location]).toEqual([303, "/login"]);
});

test.each(["/posts.json", "/nowhere"])("%s gets the app's own 404 page", async (path) => {
  const { page, shows } = await visit(path);
  await shows("h1", "No such page");
  expect((await page.request.get(path)).status()).toBe(404);
});

const BASE_PATH_APP = {
  ".env": "NEXT_TELEMETRY_DISABLED=1",
  "next.config.mjs": 'export default { basePath: "/shop", turbopack: { root: import.meta.dirname + "/.." } };',
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/posts/[id]/route.js": `
    const tell = async (request) =>
      new Response(\`<h1>\${request.method} \${await request.text()}</h1>\`, { headers: { "content-type": "text/html" } });
    export { tell as GET, tell as POST };`,
  "app/page.jsx": `"use client";
    import NextForm from "next/form";
    import NextLink from "next/link";
    import { drawRoutes } from "switchyard";
    import { createLinks } from "switchyard/link2";
    import { Button, Form, Link, LinksProvider } from "switchyard/link2/react";
    import { model } from "switchyard/polymorphic";
    const links = createLinks(drawRoutes((r) => r.resources("posts")));
    const post = model("Post", { id: 1 });
    export default () => (
      <LinksProvider links={links} link={NextLink} form={NextForm} basePath="/shop">
        <Link to={post} download label="Download" />
        <Link to={post} reloadDocument label="Reload" />
        <Link to={post} label="Routed" />
        <Link action="delete" to={post} label="Delete link" />
        <Button action="delete" to={post} label="Routed button" />
        <Button action="delete" to={post} reloadDocument label="Plain button" />
        <Form to={post}><input name="title" defaultValue="Tea" /><button>Save</button></Form>
      </LinksProvider>
    );`,
};

describe("under a basePath", () => {
  // Inside the example, whose installed packages it uses.
  const app = new URL("../next/base-path-test/", import.meta.url);
  beforeAll(() => {
    for (const [file, text] of Object.entries(BASE_PATH_APP)) {
      mkdirSync(new URL(".", new URL(file, app)), { recursive: true });
      writeFileSync(new URL(file, app), text);
    }
    execSync("npx next build base-path-test", { cwd: new URL("..", app), env, stdio: "inherit" });
    return () => rmSync(app, { recursive: true });
  });
  const visit = startWithNpm(["--prefix", "examples/next", "start", "--", "base-path-test", "--hostname"]);

  test("every link, button and form has it once, and a form keeps its verb", async () => {
    const { page, click, shows } = await visit("/shop");
    const hrefs = await page.locator("a").evaluateAll((links) => links.map((link) => link.getAttribute("href")));
    expect(hrefs).toEqual(Array(4).fill("/shop/posts/1"));
    for (const [label, request] of Object.entries({
      Reload: "GET ",
      "Delete link": "POST _method=delete",
      "Routed button": "POST _method=delete",
      "Plain button": "POST _method=delete",
      Save: "POST _method=patch&title=Tea",
    })) {
      await page.goto("/shop");
      await click(label);
      await shows("h1", request);
    }
  });
});
