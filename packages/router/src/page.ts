export { routesPage } from "./tools/page/routes-page.ts";
