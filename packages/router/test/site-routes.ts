import { drawRoutes } from "@switchyard/router";
import type { AppRoutes } from "./fixtures/format-1-table.ts";

const forum = drawRoutes((r) => r.resources("topics", { only: "show" }));

/** A table with each thing that format 1 has gained since `sample-routes.ts`. */
export default drawRoutes<AppRoutes>(
  {
    formats: ["json"],
    paramCase: "camel",
    inflections: { irregular: { cow: "kine" } },
    defaultUrlOptions: { host: "example.com" },
  },
  (r) => {
    r.localized({ en: {}, de: { posts: "beitraege" } }, () => {
      r.resources("posts", { only: ["show", "edit", "destroy"] }, () => r.resources("comments", { only: "index" }));
    });
    r.resources("kine", { only: "index" });
    r.resource("basket", { only: "show" });
    r.get("list/:sort_key(/:per_page)", { to: "lists#show", as: "list" });
    r.get("files/*path", { to: "files#show", as: "file", format: false });
    r.constraints({ subdomain: ":tenant", tenant: /[a-z]+/ }, () => r.resources("projects", { only: "show" }));
    r.mount(forum, { at: "/:team/forum", as: "forum" });
    r.resolve("Cart", ["basket"]);
    r.resolve("Comment", { parent: "post", anchor: "comment_%{id}" });
    r.resolve("Gift", () => "/gifts");
    r.direct("homepage", () => "https://example.org");
  },
);
