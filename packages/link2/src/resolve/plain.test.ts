import { model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import { createLinks } from "../index.ts";

const routes = drawRoutes({ strict: true }, (r) => r.resources("hooks"));
const { hookPath } = routes.helpers;
const { form, buttonTo, linkTo } = createLinks(routes);

test.each(["get", "patch", "delete"])("what a helper's %s() gives is a URL with that method", (method) => {
  const target = hookPath[method](1);
  expect(`${form(target, "x")}`).toBe(`${form("/hooks/1", { method }, "x")}`);
  expect(`${buttonTo("x", target)}`).toBe(`${buttonTo("x", "/hooks/1", { method })}`);
  expect(`${linkTo("x", target)}`).toBe(`${linkTo("x", "/hooks/1", { method })}`);
});

test("the option wins over the target's method", () => {
  expect(buttonTo("x", hookPath.patch(1), { method: "put" }).method).toBe("put");
});

test("a row with a url and a method is still a record", () => {
  const row = { id: 1, url: "https://other.example", method: "delete" };
  expect(() => linkTo("x", row)).toThrow(expect.objectContaining({ code: "unknown_model" }));
  expect(linkTo("x", model("Hook", row))).toMatchObject({ href: "/hooks/1", method: "get" });
});

test("a script as the url is treated as it is in a string", () => {
  const url = "javascript:void 0";
  expect(linkTo("x", { url, method: "get" }).href).toBe(linkTo("x", url).href);
});

test.each([
  { url: 1, method: "get" },
  { url: "/", method: null },
  { url: "/", method: "not a verb" },
])("%j is refused", (target) => {
  expect(() => linkTo("x", target)).toThrow(expect.objectContaining({ code: "unknown_model" }));
});
