import { drawRoutes } from "@switchyard/router";
import type { AppRoutes } from "./fixtures/format-1.ts";

/** A table with each thing that format 1 stores. */
export default drawRoutes<AppRoutes>({ defaultUrlOptions: { host: "example.com", region: "eu" } }, (r) => {
  r.root("pages#home");
  r.resources("posts", { only: ["index", "show"], constraints: { id: /\d+/ } }, () => {
    r.resources("comments", { only: "show" });
  });
  r.resources("articles", { only: "show", param: "slug" });
  r.get("(:locale)/pages/:id", { to: "pages#show", as: "page", locale: "en" });
  r.get(":region/shops/:id", { to: "shops#show", as: "shop" });
  r.get("files/*path", { to: "files#show", as: "file" });
  r.direct("homepage", () => "https://example.org");
});
