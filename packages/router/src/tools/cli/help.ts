import type { Command } from "./command.ts";

type HelpLine = readonly [term: string, meaning: string];

/** The help for the program as a whole. */
export function overallHelp(commands: Readonly<Record<string, Command>>, flags: Command["flags"]): string {
  const lines = Object.entries(commands).map(([name, command]): HelpLine => [callOf(name, command), command.summary]);
  return [
    "Usage: switchyard COMMAND [OPTIONS]",
    section("Commands", lines),
    section("Options", flagLines(flags)),
    'For a command\'s own options, run "switchyard COMMAND --help".',
  ].join("\n\n");
}

export function commandHelp(name: string, command: Command, flags: Command["flags"]): string {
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
