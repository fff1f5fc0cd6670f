import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import { showMiss } from "./nearest-routes.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", { constraints: { id: /\d+/ } });
  r.get("docs/*path", { to: "docs#show", constraints: { subdomain: "help" } });
  r.get("labs", { to: "labs#index", constraints: () => false });
  r.get("users/:id/profile", { to: "profiles#show" });
});

const explain = (method: string, path: string) =>
  showMiss(routes, { method, path })
    .split("\n")
    .slice(3)
    .map((line) => line.trim().replace(/.* → (\S+) .*/, "$1"));

test.each([
  ["PUT", "/posts", ["posts#index", "it takes GET, not PUT", "posts#create", "it takes POST, not PUT"]],
  ["GET", "/posts/abc", ["posts#show", ':id must match /\\d+/, not "abc"']],
  ["GET", "http://www.example.com/docs/a/b", ["docs#show", 'the request\'s subdomain must match "help"']],
  ["GET", "/labs", ["labs#index", "a constraint function refused the request"]],
  ["GET", "/post/1", ["posts#show", 'it has "posts" where the path has "post"']],
  ["GET", "/posts/1/eidt.json", ["posts#edit", 'it has "edit" where the path has "eidt.json"']],
  ["GET", "/users/1", ["profiles#show", 'the path lacks "profile"']],
  ["GET", "/users/1/profile/x", ["profiles#show", 'it has no place for "x"']],
  ["POST", "/user/1/profile", ["profiles#show", 'it has "users" where the path has "user"', "it takes GET, not POST"]],
])("%s %s is explained", (method, path, expected) => {
  expect(explain(method, path)).toEqual(expected);
});

test.each(["/zebras/1", "/a".repeat(5000)])("a path like no route gets no guesses (%#)", (path) => {
  expect(showMiss(routes, { method: "GET", path })).toMatch(/None comes close\.$/);
});
