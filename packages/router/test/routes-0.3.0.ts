// The table behind `fixtures/routes-0.3.0.json`, which that release wrote. Neither may change.
import { z } from "zod";
import { csrf, drawRoutes, type Middleware, redirect, redirectToRoute } from "../src/index.ts";
import { createSigner } from "../src/signed.ts";

const limitRate: Middleware = (_, next) => next();
const health = () => new Response("ok");
const isBeta = (request: Request) => request.headers.has("x-beta");
const signer = createSigner(
  drawRoutes(() => {}),
  { secrets: ["the secret of a table that is only drawn in tests"] },
);

const forum = drawRoutes({ formats: ["json"] }, (r) => r.resources("topics", { only: ["show", "destroy"] }));

export default drawRoutes({ defaultUrlOptions: { host: "example.co.uk", tldLength: 2, scriptName: "/app" } }, (r) => {
  r.root("pages#home");
  r.use([csrf(), "auth"], { except: "index" }, () => {
    r.resources("books", { only: ["index", "show", "update"], constraints: { id: /\d+/ } }, () => {
      r.queryParams("index", z.object({ page: z.int().min(1).default(1), tags: z.array(z.string()).optional() }));
      r.resources("reviews", { only: ["create", "show"], shallow: true, param: "slug" });
    });
    r.get("reports/:action", { controller: "reports" });
  });
  r.namespace("admin", () => r.use([limitRate, (_, next) => next()], () => r.resource("profile", { only: "show" })));
  r.localized({ en: {}, de: { about: "über" } }, () => r.get("about", { to: "pages#about" }));
  r.scope("(:locale)", { locale: /en|de/ }, () => r.get("faq", { to: "pages#faq", defaults: { page: 1 } }));
  r.constraints({ subdomain: ":tenant" }, () => r.get("dashboard", { to: "tenants#show" }));
  r.constraints(isBeta, () => r.get("labs/:key", { to: "labs#show", key: z.uuid() }));
  r.use(signer.verify, () => r.get("unsubscribe/:id", { to: "emails#unsubscribe" }));
  r.get("files/*path", { to: "files#show", format: false });
  r.get("library", { to: redirectToRoute("books", { page: 2 }, { status: 302 }) });
  r.get("old/:id", { to: redirect("/books/%{id}") });
  r.get("u/:id", { to: redirect(({ id }) => `/users/${id}`) });
  r.get("staging", { to: redirect({ host: "staging.example.com", user: "guest", password: "made-up" }) });
  r.get("up", { to: health });
  r.page("settings");
  r.use("staff", { only: "destroy" }, () => r.mount(forum, { at: "/forum", as: "forum" }));
  r.mount(() => new Response("jobs"), { at: "/jobs" });
});
