// A record from a loader needs no `model()`, and no parents beside it.
import { createHandler, drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import { createLinks } from "../index.ts";

const routes = drawRoutes({ strict: true }, (r) => {
  r.resources("projects", { param: "slug" }, () => r.resources("issues"));
  r.resources(["users", "authors", "seats"]);
});
const { link } = createLinks(routes);
const project = ({ value }) => ({ id: value.length, slug: value });

async function recordsAt(path, load) {
  let found = {};
  const show = ({ records }) => {
    found = records;
    return new Response();
  };
  const controllers = { issues: { show }, users: { show }, authors: { show }, seats: { show } };
  await createHandler(routes, { controllers, load, rethrow: true })(new Request(`http://example.com${path}`));
  return Object.values<object>(found).at(-1) as object;
}
const editUrl = (record) => /href="(.*?)"/.exec(`${link("edit", record)}`)?.[1];

class Issue {
  id = 7;
  projectId = 6;
}

test.each([
  ["a row", { id: 7, projectId: 6 }],
  ["a frozen row", Object.freeze({ id: 7, projectId: 6 })],
  ["an instance", new Issue()],
])("%s finds its parent's slug, and its fields stay the same", async (_, row) => {
  const issue = await recordsAt("/projects/apollo/issues/7", { project, issue: () => row });
  expect([editUrl(issue), issue === row]).toEqual(["/projects/apollo/issues/7/edit", !Object.isFrozen(row)]);
  expect(Reflect.ownKeys({ ...issue })).toEqual(["id", "projectId"]);
});

test("a row with a composite key", async () => {
  const seat = { primaryKey: ["row", "number"], find: ({ parts: [row, number] }) => ({ row, number }) };
  expect(editUrl(await recordsAt("/seats/7_9", { seat }))).toBe("/seats/7_9/edit");
});

test("a record that has moved forgets its old parent", async () => {
  const issue = await recordsAt("/projects/apollo/issues/7", { project, issue: () => new Issue() });
  expect(() => editUrl(Object.assign(issue, { projectId: 1 }))).toThrow(/project_slug/);
});

test("a cached row keeps apart the models that it is loaded as", async () => {
  const row = { id: 1 };
  const load = { user: () => row, author: () => row };
  const loaded = [await recordsAt("/users/1", load), await recordsAt("/authors/1", load)];
  expect(loaded.map(editUrl)).toEqual(["/users/1/edit", "/authors/1/edit"]);
});

test("a cached record never gets another request's parent", async () => {
  const under = (slug, row) =>
    recordsAt(`/projects/${slug}/issues/7`, { project, issue: { find: () => row, belongsTo: () => true } });
  const [row, instance] = [{ id: 7 }, new Issue()];
  expect([await under("a", row), await under("b", row)].map(editUrl)).toEqual([
    "/projects/a/issues/7/edit",
    "/projects/b/issues/7/edit",
  ]);
  await under("a", instance);
  await under("b", instance);
  expect(() => editUrl(instance)).toThrow(/project_slug/);
});
