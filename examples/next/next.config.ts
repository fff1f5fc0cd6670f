import type { NextConfig } from "next";

export default {
  typedRoutes: true,
  // Next would take the repository around this folder for the app's root.
  turbopack: { root: import.meta.dirname },
} satisfies NextConfig;
