import { drawRoutes } from "@switchyard/router";

const forum = drawRoutes((r) => r.resources("topics"));

/** The table behind the benchmark of ordinary calls. */
export default drawRoutes({ defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.resources("posts", () => r.resources("comments"));
  r.resources("pages", { param: "slug" });
  r.scope("(:locale)", { locale: /en|de/ }, () => r.resources("books"));
  r.localized({ en: {}, de: { articles: "artikel" } }, () => r.resources("articles"));
  r.constraints({ subdomain: ":tenant" }, () => r.resources("projects"));
  r.mount(forum, { at: "/:team/forum", as: "forum" });
});
