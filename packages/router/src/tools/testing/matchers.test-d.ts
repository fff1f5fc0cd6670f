import { expect } from "vitest";
import routes from "../../../test/sample-routes.ts";
import { assertRouting } from "../../testing.ts";
import "../../vitest.ts";

expect(routes).toRoute("GET /posts/1", "posts#show", { id: "1" });
expect(routes).not.toGenerate("/posts", { controller: "posts" });
expect(routes).toUseMiddleware("/admin", ["auth", () => new Response()], { except: "/admin/login" });
expect(routes).toHaveNoUnreachableRoutes();
assertRouting(routes, { method: "GET", path: "/posts" }, { controller: "posts", action: "index" });

// @ts-expect-error No request.
expect(routes).toRoute();
// @ts-expect-error No action.
expect(routes).toGenerate("/posts", "posts");
// @ts-expect-error No route set.
assertRouting("/posts", { controller: "posts", action: "index" });
