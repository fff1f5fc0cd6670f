import { expect, test } from "vitest";
import { startExample } from "./example-app.ts";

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
