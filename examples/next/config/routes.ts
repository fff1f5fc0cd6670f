import { drawRoutes } from "switchyard";
import type { AppRoutes } from "./routes.generated";

export default drawRoutes<AppRoutes>((r) => {
  // Next renders these, from the pages under app/.
  r.page("/");
  r.page("login");
  r.resources("posts", { only: ["index", "show"] });

  // app/[...path]/route.ts serves these.
  r.resource("session", { only: ["create", "destroy"] });
  r.use("signedIn", () => {
    r.namespace("admin", () => r.resources("posts", { only: ["destroy"] }));
  });
});
