import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeModule } from "../../../packages/router/src/codegen/write-module.ts";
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
