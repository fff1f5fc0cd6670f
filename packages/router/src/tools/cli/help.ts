import type { Command } from "./command.ts";

type Entry = readonly [term: string, meaning: string];

/** The help for the program as a whole. */
export function overallHelp(commands: Readonly<Record<string, Command>>, flags: Command["flags"]): string {
  const entries = Object.entries(commands).map(([name, command]): Entry => [callOf(name, command), command.summary]);
  return [
    "Usage: switchyard COMMAND [OPTIONS]",
    section("Commands", entries),
    section("Options", flagEntries(flags)),
    'For a command\'s own options, run "switchyard COMMAND --help".',
  ].join("\n\n");
}

export function commandHelp(name: string, command: Command, flags: Command["flags"]): string {
  return [
    `Usage: switchyard ${callOf(name, command)} [OPTIONS]`,
    `${command.summary}.`,
    section("Options", flagEntries(flags)),
  ].join("\n\n");
}

const callOf = (name: string, { operands }: Command): string => (operands ? `${name} ${operands}` : name);

function flagEntries(flags: Command["flags"]): Entry[] {
  return Object.entries(flags).map(([name, { short, value, help }]) => [
    `${short ? `-${short},` : "   "} --${name}${value ? ` ${value}` : ""}`,
    help,
  ]);
}

function section(title: string, entries: readonly Entry[]): string {
  const width = Math.max(...entries.map(([term]) => term.length));
  return [`${title}:`, ...entries.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join("\n");
}
