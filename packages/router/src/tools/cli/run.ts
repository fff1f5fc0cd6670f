import { describe } from "../../support/describe.ts";
import { own } from "../../support/objects.ts";
import { didYouMean } from "../../support/suggest.ts";
import { type Command, type ExitStatus, readInvocation, refuseUsage } from "./command.ts";
import { check } from "./commands/check.ts";
import { diff } from "./commands/diff.ts";
import { generate } from "./commands/generate.ts";
import { importCommand } from "./commands/import.ts";
import { init } from "./commands/init.ts";
import { recognize } from "./commands/recognize.ts";
import { routes } from "./commands/routes.ts";
import { explainError } from "./explain-error.ts";
import { ownPackage } from "./packages.ts";
import { ROUTE_FILES } from "./route-file.ts";
import { print, printError } from "./terminal.ts";

const COMMANDS: Readonly<Record<string, Command>> = {
  routes,
  recognize,
  check,
  diff,
  generate,
  init,
  import: importCommand,
};

const COMMON_FLAGS: Command["flags"] = {
  routes: { value: "FILE", help: `The route file or Rails listing (default: ${ROUTE_FILES.join(", ")})` },
  help: { short: "h", help: "Show this help" },
  version: { short: "v", help: "Show the version" },
};

/** Runs a command line. Whatever goes wrong becomes one message. */
export async function run(args: readonly string[]): Promise<ExitStatus> {
  try {
    return await dispatch(args);
  } catch (error) {
    printError(explainError(error));
    return 2;
  }
}

async function dispatch(args: readonly string[]): Promise<ExitStatus> {
  // The common flags may come before the command's name.
  const at = args.findIndex((arg, index) => !arg.startsWith("-") && args[index - 1] !== "--routes");
  const name = args[at];
  const command = name === undefined ? undefined : own(COMMANDS, name);
  if (name !== undefined && !command) {
    const hint = didYouMean(name, Object.keys(COMMANDS)) || ` Use one of ${Object.keys(COMMANDS).join(", ")}.`;
    refuseUsage(`There is no command ${describe(name)}.${hint}`);
  }
  const flags = { ...command?.flags, ...COMMON_FLAGS };
  const invocation = readInvocation(
    args.filter((_, index) => index !== at),
    flags,
  );

  if (invocation.has("version")) print(ownPackage().version);
  else if (name === undefined || !command) print(overallHelp(COMMANDS, flags));
  else if (invocation.has("help")) print(commandHelp(name, command, flags));
  else if (command.operands || invocation.operands.length === 0) return command.run(invocation);
  else refuseUsage(`"${name}" takes only options, not ${describe(invocation.operands[0])}. See --help.`);
  return 0;
}

type HelpLine = readonly [term: string, meaning: string];

/** The help for the program as a whole. */
function overallHelp(commands: Readonly<Record<string, Command>>, flags: Command["flags"]): string {
  const lines = Object.entries(commands).map(([name, command]): HelpLine => [callOf(name, command), command.summary]);
  return [
    "Usage: switchyard COMMAND [OPTIONS]",
    section("Commands", lines),
    section("Options", flagLines(flags)),
    'For a command\'s own options, run "switchyard COMMAND --help".',
  ].join("\n\n");
}

function commandHelp(name: string, command: Command, flags: Command["flags"]): string {
  return [
    `Usage: switchyard ${callOf(name, command)} [OPTIONS]`,
    `${command.summary}.`,
    section("Options", flagLines(flags)),
  ].join("\n\n");
}

const callOf = (name: string, { operands }: Command): string => (operands ? `${name} ${operands}` : name);

function flagLines(flags: Command["flags"]): HelpLine[] {
  return Object.entries(flags).map(([name, { short, value, help }]) => [
    `${short ? `-${short},` : "   "} --${name}${value ? ` ${value}` : ""}`,
    help,
  ]);
}

function section(title: string, lines: readonly HelpLine[]): string {
  const width = Math.max(...lines.map(([term]) => term.length));
  return [`${title}:`, ...lines.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join("\n");
}
