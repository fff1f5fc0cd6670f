import { readFileSync } from "node:fs";
import "@switchyard/router/vitest";
import { expect, test } from "vitest";
import { writeModule } from "../../../packages/router/src/tools/codegen/write-module.ts";
import { adminLogin } from "../app/admin.ts";
import { app } from "../app/app.ts";
import { Comment, comments } from "../app/models.ts";
import routes from "../config/routes.ts";

test("the generated helpers are current (if not, run `npm run generate` in examples/blog)", () => {
  const checkedIn = readFileSync(new URL("../config/routes.generated.ts", import.meta.url), "utf8");
  expect(checkedIn).toBe(writeModule(routes, "@switchyard/router"));
});

const send = (method, path, headers) => app(new Request(`http://localhost${path}`, { method, headers }));
const get = (path, headers) => send("GET", path, headers);

test("only the admin can delete a comment", async () => {
  const { id } = comments.save(Object.assign(new Comment(), { postId: 1, body: "Mine" }));
  expect(await (await get("/posts/1")).text()).not.toContain("Delete comment");
  const paths = [`/comments/${id}`, `/posts/1/comments/${id}`, `/admin/comments/${id}`];
  const responses = await Promise.all(paths.map((path) => send("DELETE", path)));
  expect([responses.map(({ status }) => status), comments.all().length]).toEqual([[404, 404, 401], 1]);
});

test.each([
  ["GET", "/posts/99", 404, "This page does not exist."],
  ["GET", "/de/beitraege/99", 404, "Diese Seite gibt es nicht."],
  ["GET", "/de/nirgends", 404, "Diese Seite gibt es nicht."],
  ["GET", "/de/admin/kommentare", 401, "Melden Sie sich zum Moderieren an."],
  ["PATCH", "/de/beitraege/1", 403, "Dieses Formular kam von einer anderen Website."],
  ["GET", "/de?page=0", 400, "Diese Anfrage ist ungültig."],
  ["GET", "/posts/%ff", 400, "This request is not valid."],
  ["DELETE", "/posts", 405, "This request is not valid."],
])("%s %s from another site gets a %i page in its language", async (method, path, status, heading) => {
  const response = await send(method, path, { "sec-fetch-site": "cross-site" });
  expect([response.status, response.headers.get("content-type")]).toEqual([status, "text/html; charset=utf-8"]);
  expect(await response.text()).toContain(`<h1>${heading}</h1>`);
});

test("all of /admin needs the password", () => {
  expect(routes).toUseMiddleware("/admin", ["csrf", "admin"]);
});

const signedInWith = (password) => ({ authorization: `Basic ${btoa(`admin:${password}`)}` });

test.each(["/admin/comments", "/admin/comments.json", "/de/admin/kommentare"])("%s asks for it", async (path) => {
  expect((await get(path)).status).toBe(401);
  expect((await get(path, signedInWith("guess"))).status).toBe(401);
  expect((await get(path, signedInWith(adminLogin.password))).status).toBe(200);
});

test("a post is also served as JSON, and by no other suffix", async () => {
  expect(await (await get("/de/beitraege/1.json")).json()).toMatchObject({ id: 1 });
  expect((await get("/posts/1.xml")).status).toBe(404);
});

test.each([
  ["/", "/de"],
  ["/de", "/"],
  ["/posts/1/edit?a=1", "/de/beitraege/1/bearbeiten?a=1"],
])("the language switcher on %s leads to %s", async (path, other) => {
  const [link] = /<a [^>]*hreflang[^>]*>/.exec(await (await get(path)).text());
  expect(link).toContain(`href="${other}"`);
});

test.each([
  ["POST", "/posts", "/posts/new"],
  ["PATCH", "/posts/1", "/posts/1/edit"],
  ["POST", "/de/beitraege", "/de/beitraege/neu"],
])("the form that comes back from %s %s has the switcher and breadcrumbs of %s", async (method, path, page) => {
  const failed = await send(method, path);
  const linksOf = async (response) => (await response.text()).match(/<(a|link) [^>]*>/g);
  const links = await linksOf(failed);
  expect([failed.status, links]).toEqual([422, await linksOf(await get(page))]);
  expect(links.find((link) => link.includes("aria-current"))).toContain(`href="${page}"`);
});
