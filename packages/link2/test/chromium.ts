import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export { chromium } from "playwright-core";

/** Where Chromium is, if it is on `PATH`. */
export const executablePath: string | undefined = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);
