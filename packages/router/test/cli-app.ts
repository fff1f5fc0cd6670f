import { execFile, execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ROUTER = fileURLToPath(new URL("..", import.meta.url));
export const TSC = join(ROUTER, "../../node_modules/.bin/tsc");

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A folder outside the checkout, in which the router is installed. */
export interface App {
  readonly folder: string;
  readonly write: (files: Readonly<Record<string, string | Uint8Array>>) => void;
  readonly read: (name: string) => string;
  /** Runs the command in a child process. */
  readonly run: (args: readonly string[], env?: NodeJS.ProcessEnv) => Promise<Outcome>;
}

/** The router, compiled into a temporary folder so that tests need no prior build. */
export class BuiltRouter {
  readonly #root = realpathSync(mkdtempSync(join(tmpdir(), "switchyard-")));
  readonly folder = join(this.#root, "node_modules/router");
  readonly bin = join(this.folder, "dist/bin.js");

  constructor() {
    const dist = join(this.folder, "dist");
    const output = [
      "--emitDeclarationOnly",
      "false",
      "--outDir",
      dist,
      "--tsBuildInfoFile",
      join(dist, ".tsbuildinfo"),
    ];
    execFileSync(TSC, ["-p", ROUTER, "--noCheck", ...output]);
    cpSync(join(ROUTER, "package.json"), join(this.folder, "package.json"));
    symlinkSync(join(ROUTER, "node_modules"), join(this.folder, "node_modules"));
  }

  /** A new app with these files, and the router under the given name. */
  createApp(files: Parameters<App["write"]>[0] = {}, name = "@switchyard/router"): App {
    const app = this.installIn(mkdtempSync(join(this.#root, "app-")), name);
    app.write(files);
    return app;
  }

  installIn(folder: string, name: string): App {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(this.folder, link);
    return {
      folder,
      write(files) {
        for (const [file, content] of Object.entries(files)) {
          mkdirSync(dirname(join(folder, file)), { recursive: true });
          writeFileSync(join(folder, file), content);
        }
      },
      read: (file) => readFileSync(join(folder, file), "utf8"),
      run: (args, env) => runProgram(process.execPath, [this.bin, ...args], folder, env),
    };
  }

  remove(): void {
    rmSync(this.#root, { recursive: true });
  }
}

export function runProgram(
  program: string,
  args: readonly string[],
  cwd: string,
  env?: NodeJS.ProcessEnv,
): Promise<Outcome> {
  const options = { cwd, env: { PATH: process.env.PATH, ...env }, maxBuffer: 1e8 };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code ?? NaN) : 0, stdout, stderr }),
    );
  });
}

/** A route file whose block has these lines, the first of them on line 3. */
export const routeFile = (...lines: readonly string[]): string =>
  `import { drawRoutes } from "@switchyard/router";\nexport default drawRoutes((r) => {\n${lines.join("\n")}\n});\n`;
