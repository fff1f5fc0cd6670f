// Installs the example app that the argument names. These apps stay out of the workspace, so that `npm start` and
// `npm test` do not fetch their frameworks.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";

const app = new URL(`${process.argv[2]}/`, import.meta.url);

// npm would keep its copy of an older Switchyard, as the version is the same. Vite caches its own bundle of that copy.
for (const stale of ["switchyard", ".vite"]) {
  rmSync(new URL(`node_modules/${stale}`, app), { recursive: true, force: true });
}
execSync("npm install", { cwd: app, stdio: "inherit" });
