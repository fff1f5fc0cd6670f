import { drawRoutes } from "@switchyard/router";
import * as z from "zod";

const forum = drawRoutes((r) => r.resources("topics", { only: "show" }));

/** A table that uses each module of format 2. `fixtures/format-2.ts` was generated from it. */
export default drawRoutes({ strict: true, formats: ["json"], defaultUrlOptions: { host: "example.com" } }, (r) => {
  r.resources("people", { only: ["index", "show", "update"], id: /\d+/ }, () => {
    r.queryParams("index", z.object({ port: z.int().optional() }));
    r.resources("notes", { only: "show", param: "slug" });
  });
  r.scope("(:lang)", { lang: /en|de/ }, () => r.get("list(/:page)", { to: "lists#show", as: "list" }));
  r.get("files/*path", { to: "files#show", as: "file", format: false });
  r.constraints({ host: "example.com" }, () => r.localized({ en: {} }, () => r.resources("books", { only: "index" })));
  r.constraints({ host: "example.de" }, () =>
    r.localized({ de: { books: "buecher" } }, () => r.resources("books", { only: "index" })),
  );
  r.constraints({ subdomain: ":tenant" }, () => r.resources("projects", { only: "show" }));
  r.mount(forum, { at: "/:team/forum", as: "forum" });
  r.resolve("Comment", { parent: "person", anchor: "comment_%{id}" });
});
