import { readFileSync } from "node:fs";
import "@switchyard/router/vitest";
import { expect, test } from "vitest";
import { writeModule } from "../../../packages/router/src/tools/codegen/write-module.ts";
import { adminLogin } from "../app/admin.ts";
import { app } from "../app/app.ts";
import routes from "../config/routes.ts";

test("the generated helpers are current (if not, run `npm run generate` in examples/blog)", () => {
  const checkedIn = readFileSync(new URL("../config/routes.generated.ts", import.meta.url), "utf8");
  expect(checkedIn).toBe(writeModule(routes, "@switchyard/router"));
});

const token = crypto.randomUUID();
const cookie = `csrf_token=${token}`;

test.each([
  ["no token and no cookie", {}, {}, 403],
  ["a cookie alone", { cookie }, {}, 403],
  ["a token alone", {}, { authenticity_token: token }, 403],
  ["another token", { cookie }, { authenticity_token: crypto.randomUUID() }, 403],
  ["both, from a sibling site", { cookie, "sec-fetch-site": "same-site" }, { authenticity_token: token }, 403],
  ["the token in a field", { cookie }, { authenticity_token: token }, 303],
  ["the token in a header", { cookie, "x-csrf-token": token }, {}, 303],
])("a form with %s", async (_, headers, fields, status) => {
  const body = new URLSearchParams({ _method: "patch", title: "Changed", ...fields });
  expect((await app(new Request("http://localhost/posts/1", { method: "POST", headers, body }))).status).toBe(status);
});

test("all of /admin needs the password", () => {
  expect(routes).toUseMiddleware("/admin", ["csrf", "admin"]);
});

const get = (path, headers) => app(new Request(`http://localhost${path}`, { headers }));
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
