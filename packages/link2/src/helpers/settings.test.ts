import { expect, test } from "vitest";
import { errorOf, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";

test.each([{}, { method: "GET", url: "/posts" }, new URL("http://example.com/")])(
  "forView refuses %j as a request, and says how to make one",
  (request) => {
    const error = errorOf(() => createLinks(routes).forView({ request }));
    expect(error).toMatchObject({ code: "invalid_argument", message: expect.stringContaining("new Request(url)") });
  },
);
