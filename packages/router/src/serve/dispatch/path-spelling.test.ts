import { expect, test } from "vitest";
import { echo, serve } from "../../../test/serve.ts";
import { createHandler, drawRoutes, redirect } from "../../index.ts";

const to = (_, context) => echo(context);
const forum = drawRoutes((r) => r.get("@:name", { to }));
const draw = (r) => {
  r.root({ to });
  r.namespace("admin", () => r.resources("users", { only: ["index", "destroy"] }));
  r.get("@:name", { to });
  r.get("robots.txt", { to, format: false });
  r.get("old/:id", { to: redirect("/new/%{id}") });
  r.mount(to, { at: "/files" });
  r.mount(forum, { at: "/forum" });
  r.mount(createHandler(forum), { at: "/handler" });
  r.get(":section/reports/:id", { to, section: /staff|@team/, id: /[^/]+/ });
  r.get("legacy/:controller(/:action)");
};
const controllers = { "admin/users": { index: echo, destroy: echo }, notes: { list: echo } };
const send = serve(draw, { controllers });

async function outcome(response) {
  const { status, headers } = await response;
  return [status, headers.get("location")?.replace("http://example.com", "")];
}

test.each([
  ["GET //admin/users", "/admin/users"],
  ["GET /admin//users?a=//b&c", "/admin/users?a=//b&c"],
  ["GET /admin/users//", "/admin/users/"],
  ["GET //", "/"],
  ["HEAD //admin/users", "/admin/users"],
  ["DELETE //admin/users/1", "/admin/users/1"],
  ["GET /files//evil.test", "/files/evil.test"],
  ["GET //forum/@kim", "/forum/@kim"],
  ["GET /%40kim", "/@kim"],
  ["GET /%61dmin//users?a=%61", "/admin/users?a=%61"],
  ["GET /%40a%2Fb%20c%3F%25", "/@a%2Fb%20c%3F%25"],
  ["GET /%40a%2Eb", "/@a%2Eb"],
  ["GET /%40%%341", "/@%2541"],
  ["GET /robots%2etxt", "/robots.txt"],
  ["GET /%73taff/reports/1", "/staff/reports/1"],
  ["GET /%40team/reports/1", "/@team/reports/1"],
  ["GET /forum/%40kim", "/forum/@kim"],
  ["GET /handler/%40kim", "/handler/@kim"],
  ["GET /legacy/%6Eotes/list.notes", "/legacy/notes/list.notes"],
  ["GET /legacy/notes/%6Cist", "/legacy/notes/list"],
])("%s gets a 308 to %s", async (line, location) => {
  expect(await outcome(send(line))).toEqual([308, location]);
});

test.each([
  ["GET /admin/users/", 200],
  ["GET /admin/users?next=//a", 200],
  ["GET /@a%40b", 200],
  ["GET /staff/reports/a%40b", 200],
  ["GET //old//1", 301],
  ["PUT //admin/users", 405],
  ["GET //evil.test", 404],
  ["GET /admin%2Fusers", 404],
  ["GET /legacy/admin%2Fusers/index", 404],
])("%s gets a %d", async (line, status) => {
  expect((await send(line)).status).toBe(status);
});

test("no redirect leads to a path that is too long to be served", async () => {
  expect((await send(`GET /%40${"%".repeat(6000)}`)).status).toBe(404);
});

test("a form is redirected by the verb that it asks for", async () => {
  const init = () => ({ body: new URLSearchParams({ _method: "delete" }) });
  expect(await outcome(send("POST //admin/users/1", init()))).toEqual([308, "/admin/users/1"]);
  expect(await outcome(send("POST /%61dmin/users/1", init()))).toEqual([308, "/admin/users/1"]);
});

test.each(["//base/admin/users", "/base//admin/users", "/%62ase/admin/users", "//admin/users"])(
  "%s keeps the scriptName, whether or not a proxy has taken it off",
  async (path) => {
    const send = serve(draw, { controllers }, { defaultUrlOptions: { scriptName: "/base" } });
    expect(await outcome(send(`GET ${path}`))).toEqual([308, "/base/admin/users"]);
  },
);
