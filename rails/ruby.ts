import { execFileSync, spawnSync } from "node:child_process";

const GEMS = ["actionpack", "railties", "devise"];

/** Whether `ruby` is on the path, with Rails and Devise. */
export const hasRails: boolean = spawnSync("ruby", ["-e", GEMS.map((gem) => `gem "${gem}"`).join(";")]).status === 0;

if (!hasRails) {
  const problem = `Ruby, or one of the gems ${GEMS.join(", ")}, is missing. On Debian: apt-get install ruby-devise`;
  if (process.env.REQUIRE_RAILS) throw new Error(problem);
  console.warn(`The tests against Rails are skipped. ${problem}`);
}

/** Runs Ruby, and gives what it prints. */
export function ruby(
  args: readonly string[],
  options: { readonly input?: string; readonly cwd?: string } = {},
): string {
  return execFileSync("ruby", args, { ...options, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
}
