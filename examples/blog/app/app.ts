import { createHandler } from "@switchyard/router";
import routes from "../config/routes.ts";
import { controllers } from "./controllers.ts";
import { setup } from "./setup.ts";
import { renderError } from "./views/layout.ts";

// `switchyard check --controllers app/app.ts` reads these exports.
export const { middleware, load } = setup;
export { controllers };

export const app = createHandler(routes, {
  ...setup,
  controllers,
  notFound: (request) => renderError(request, 404),
  onClientError: ({ statusCode }, request) => renderError(request, statusCode),
  onError(error, request) {
    console.error(error);
    return renderError(request, 500);
  },
});
