import { drawRoutes } from "@switchyard/router";
import { routesPage } from "@switchyard/router/page";
import { sendStyle, sendTurbo } from "../app/assets.ts";
import type { AppRoutes } from "./routes.generated.ts";

export default drawRoutes<AppRoutes>((r) => {
  // A segment that its scope constrains is recalled from the request, so links stay in the reader's language.
  r.scope("(:locale)", { locale: /de/ }, () => {
    r.root("posts#index");
    r.resources("posts", { shallow: true }, () => {
      r.resources("comments", { only: ["create", "destroy"] });
    });
    r.resource("profile", { only: ["show", "update"] });
    r.namespace("admin", () => {
      r.resources("comments", { only: ["index", "destroy"] });
    });
  });
  r.resolve("Author", () => ["profile"]);

  r.get("assets/turbo.js", { to: sendTurbo, as: "turbo", format: false });
  r.get("assets/style.css", { to: sendStyle, as: "style", format: false });
  if (process.env.NODE_ENV !== "production") r.mount(routesPage, { at: "/routes" });
});
