// Importing this module, in a test or a set-up file, adds the route matchers and their types to Vitest's `expect`.
import { expect } from "vitest";
import {
  type RouteMatchers,
  toAcceptQuery,
  toGenerate,
  toHaveNoUnreachableRoutes,
  toRoute,
  toUseMiddleware,
} from "./tools/testing/matchers.ts";

declare module "vitest" {
  // Its type parameters differ between versions of Vitest. All have defaults, so they may be left out.
  interface Matchers extends RouteMatchers {}
}

expect.extend({ toRoute, toGenerate, toAcceptQuery, toUseMiddleware, toHaveNoUnreachableRoutes });
