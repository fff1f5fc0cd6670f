// Importing this module, in a test or a set-up file, adds the route matchers and their types to Vitest's `expect`.
import { expect } from "vitest";
import { type RouteMatchers, toGenerate, toHaveNoUnreachableRoutes, toRoute } from "./testing/matchers.ts";

declare module "vitest" {
  interface Matchers<T> extends RouteMatchers {}
}

expect.extend({ toRoute, toGenerate, toHaveNoUnreachableRoutes });
