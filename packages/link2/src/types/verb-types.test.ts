import { drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import * as z from "zod";
import { writeModule } from "../../../router/src/tools/codegen/write-module.ts";
import { COMPILERS, typeErrors } from "../../test/typed-app.ts";

const routes = drawRoutes({ strict: true, formats: ["json"] }, (r) => {
  r.resources("posts", () => {
    r.post("publish", { on: "member" });
    r.queryParams("index", z.object({ page: z.int() }));
    r.resources("comments");
  });
  r.match("dav", { to: "dav#run", via: ["propfind", "bind"] });
});

const APP = `
import { type AnyRouteSet, drawRoutes, type Helper, type Href, type RouteSet } from "@switchyard/router";
import { createLinks } from "@switchyard/link2";
import { type AppRoutes, davPath, postCommentUrl, postPath, postsPath, publishPostPath } from "./generated.js";
const routes = drawRoutes<AppRoutes>(() => {});

postPath.patch({ id: 1 }, { format: "json" }) satisfies { url: Href; method: "patch" };
postCommentUrl.delete({ id: 2, postId: 1 }).method satisfies "delete";
routes.helpers.publishPostPath.post(1).method satisfies "post";
davPath.propfind().method satisfies "propfind";
davPath.bind(null)() satisfies Href;
publishPostPath.verbs satisfies readonly "POST"[];
postPath.pattern satisfies string;
// @ts-expect-error
publishPostPath.get(1);
// @ts-expect-error
routes.helpers.postPath.post(1);
// @ts-expect-error
postPath.patch();

const { form, buttonTo, linkTo } = createLinks(routes);
form(postPath.patch(1), "fields");
buttonTo("Delete", postPath.delete(1));
linkTo("Delete", postPath.delete(1));

// The query of index is not that of create.
postsPath.get({ page: 1 });
postsPath.post();
// @ts-expect-error
postsPath.get();

// Without generated types, any verb may be there.
[postPath, davPath, () => postPath(1)] satisfies Helper[];
routes satisfies AnyRouteSet;
declare const untyped: RouteSet;
untyped.helpers.postPath?.patch?.(1).method satisfies "patch" | undefined;
`;

test.each(Object.entries(COMPILERS))(
  "TypeScript %s takes only the verbs of a helper's path",
  { tags: "compiler" },
  (_, compiler) => {
    const files = { "generated.ts": writeModule(routes, "@switchyard/router"), "app.ts": APP };
    expect([...typeErrors(compiler, files)]).toEqual([]);
  },
);
