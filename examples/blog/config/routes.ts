import { drawRoutes } from "@switchyard/router";
import { routesPage } from "@switchyard/router/page";
import { sendStyle, sendTurbo } from "../app/assets.ts";
import type { AppRoutes } from "./routes.generated.ts";

const german = { posts: "beitraege", comments: "kommentare", profile: "profil", new: "neu", edit: "bearbeiten" };

// Only ".json" is a format, as in /posts/1.json. Any other dot belongs to its segment.
export default drawRoutes<AppRoutes>({ formats: ["json"] }, (r) => {
  r.use("csrf", () => {
    // English has no prefix, and German is under /de. Links stay in the language of the request.
    r.localized({ en: {}, de: german }, () => {
      r.root("posts#index");
      r.resources("posts", { shallow: true }, () => {
        r.resources("comments", { only: ["create", "destroy"] });
      });
      r.resource("profile", { only: ["show", "update"] });
      r.use("admin", () => {
        r.namespace("admin", () => r.resources("comments", { only: ["index", "destroy"] }));
      });
    });
  });
  r.resolve("Author", ["profile"]);

  r.get("assets/turbo.js", { to: sendTurbo, as: "turbo", format: false });
  r.get("assets/style.css", { to: sendStyle, as: "style", format: false });
  if (process.env.NODE_ENV !== "production") r.mount(routesPage, { at: "/routes" });
});
