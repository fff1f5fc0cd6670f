export { routesPage } from "./page/routes-page.ts";
