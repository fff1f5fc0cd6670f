import { expect, test } from "vitest";
import { adminLogin } from "../app/admin.ts";
import { click, visit } from "./browser.test.support.ts";

const pathOf = (page) => new URL(page.url()).pathname;
const headingOf = (page) => page.locator("h1").textContent();

async function writePost(page, title) {
  await click(page, "New post");
  await page.getByLabel("Title").fill(title);
  await click(page, "Save");
}

async function writeComment(page, text) {
  await page.getByLabel("Comment").fill(text);
  await click(page, "Save");
  expect(await page.locator("li").textContent()).toContain(text);
}

test("a post is created, edited, and deleted by a link", async (context) => {
  const page = await visit(context, "/");
  await writePost(page, "");
  expect(await page.getByRole("alert").textContent()).toBe("A post needs a title.");
  await page.getByLabel("Title").fill("<b>Tea</b>");
  await click(page, "Save");
  const path = pathOf(page);
  expect([path, await headingOf(page)]).toEqual([expect.stringMatching(/^\/posts\/\d+$/), "<b>Tea</b>"]);

  await click(page, "Edit post");
  await page.getByLabel("Title").fill("Coffee");
  await click(page, "Save");
  expect([pathOf(page), await headingOf(page)]).toEqual([path, "Coffee"]);

  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog.accept());
  await click(page, "Delete post");
  expect([pathOf(page), questions]).toEqual(["/posts", ["Are you sure?"]]);
  expect((await page.request.get(path)).status()).toBe(404);
});

test("comments are deleted by buttons, here and under admin, with no script", async (context) => {
  const page = await visit(context, "/", { javaScriptEnabled: false, httpCredentials: adminLogin });
  await writePost(page, "Talk");
  await writeComment(page, "First");
  await click(page, "Delete comment");
  expect([await headingOf(page), await page.locator("li").count()]).toEqual(["Talk", 0]);

  await writeComment(page, "Spam");
  await click(page, "Moderation");
  await click(page, "Delete comment");
  expect([pathOf(page), await page.locator("li").count()]).toEqual(["/admin/comments", 0]);
});

test("a change of language keeps the page, and lasts through links and forms", async (context) => {
  const page = await visit(context, "/posts/1");
  await click(page, "Deutsch");
  expect(pathOf(page)).toBe("/de/beitraege/1");
  await click(page, "Beitrag bearbeiten");
  expect(pathOf(page)).toBe("/de/beitraege/1/bearbeiten");
  await click(page, "Speichern");
  expect(pathOf(page)).toBe("/de/beitraege/1");

  await click(page, "Anonymous");
  await page.getByLabel("Name").fill("Redaktion");
  await click(page, "Speichern");
  expect([pathOf(page), await headingOf(page)]).toEqual(["/de/profil", "Redaktion"]);

  await click(page, "Startseite");
  expect([pathOf(page), await headingOf(page)]).toEqual(["/de", "Beiträge"]);
  await click(page, "English");
  expect([pathOf(page), await headingOf(page)]).toEqual(["/", "Posts"]);
});
