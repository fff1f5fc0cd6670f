export { loadLocales } from "./locales/load-locales.ts";
