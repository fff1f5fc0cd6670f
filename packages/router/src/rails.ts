export { type ListingConfig, routesFromRails } from "./tools/rails/listing/routes-from-rails.ts";
