import type { Program } from "./programs.ts";

/**
 * Where a case has `scope(only:)`, Rails drew no routes at all, as it does when the actions are strings and not symbols.
 * Those answers are the answers to `only: []`. This rewrites the question to the one that was answered.
 */
function askWhatWasAnswered(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, askWhatWasAnswered(item)]));
  const items = value.map(askWhatWasAnswered);
  if (items[0] !== "scope") return items;
  return items.map((item) =>
    typeof item === "object" && item !== null && "only" in item ? { ...item, only: [] } : item,
  );
}

/** A program whose recorded answers are right for it. */
export function correct(program: Program): Program {
  return program.draw ? { ...program, draw: askWhatWasAnswered(program.draw) as Program["draw"] } : program;
}
