import { parseArgs } from "node:util";
import { own } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { didYouMean } from "../../support/suggest.ts";

/** 0 for success, 1 for a miss or a finding, and 2 where the command could not do its work. */
export type ExitStatus = 0 | 1 | 2;

export interface Flag {
  readonly short?: string;
  /** What help calls its value, if it takes one. */
  readonly value?: string;
  readonly help: string;
}

/** What was typed after a command's name. */
export interface Invocation {
  readonly operands: readonly string[];
  readonly has: (flag: string) => boolean;
  /** The last value that the flag was given. */
  readonly value: (flag: string) => string | undefined;
  /** All its values, whether the flag was repeated or they were joined by commas. */
  readonly list: (flag: string) => string[] | undefined;
}

export interface Command {
  readonly summary: string;
  readonly operands?: string;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly run: (invocation: Invocation) => Promise<ExitStatus>;
}

export function refuseUsage(message: string): never {
  throw new RoutingError("invalid_usage", message);
}

/** Reads flags and operands. Node's strict mode would do the same, but its messages suggest nothing. */
export function readInvocation(args: readonly string[], flags: Command["flags"]): Invocation {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { short, value }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = own(flags, name);
    if (!flag) {
      const hint = didYouMean(
        rawName,
        Object.keys(flags).map((known) => `--${known}`),
      );
      refuseUsage(`There is no option ${rawName}.${hint || " See --help."}`);
    }
    if (flag.value && (!value || (!inlineValue && value.startsWith("-")))) {
      refuseUsage(`${rawName} needs a value: ${rawName} ${flag.value}.`);
    }
    if (!flag.value && value !== undefined) refuseUsage(`${rawName} takes no value.`);
    given.set(name, (given.get(name) ?? []).concat(value ?? []));
  }
  return {
    operands: positionals,
    has: (flag) => given.has(flag),
    value: (flag) => given.get(flag)?.at(-1),
    list: (flag) => given.get(flag)?.flatMap((text) => text.split(",").map((item) => item.trim())),
  };
}
