// The characters that a RegExp may match. They say how far a value can reach in a path without running the RegExp.

import { statelessFlags } from "../table/constraints.ts";

/** One character of a path: its escapes, which UTF-8 may need several of, or the character itself. */
export const PATH_CHARACTER: RegExp = /%[\dA-F]{2}(?:%[89AB][\dA-F])*|./gs;

/** One unit of a RegExp's source: a class, an escape, the opening of a group, a counted repeat or one character. */
const ATOM = /\[(?:\\.|[^\\\]])*]|\\[pP]\{[^}]*}|\\.|\(\?(?:<?[:=!]|<\w+>)?|\{\d+,?\d*}|./gs;

/** An atom that matches no character of its own. */
const OPERATOR = /^(?:[()|*+?^$]|\{\d|\\[bB])/;

/** The start of syntax that `ATOM` does not take whole: `\1`, `\k<name>`, `\x41` or `(?i:`. */
const UNSUPPORTED = /^(?:\\[\dckux]|\(\?)$/;

/** A RegExp for the characters that a pattern may match: `/v|\d/` for `/v\d+/`. When in doubt, it takes all. */
export function alphabetOf(pattern: RegExp): RegExp {
  const flags = statelessFlags(pattern);
  const atoms: string[] = pattern.source.match(ATOM) ?? [];
  const isUnsupported = (atom: string): boolean =>
    UNSUPPORTED.test(atom) || (/^\\p/i.test(atom) && !flags.includes("u"));
  if (flags.includes("v") || atoms.some(isUnsupported)) return /./s;
  return new RegExp([...new Set(atoms.filter((atom) => !OPERATOR.test(atom)))].join("|") || "[]", flags);
}

/** Whether a RegExp may look around what it matches: it has lookarounds, anchors, boundaries or references. */
export function dependsOnContext({ source }: RegExp): boolean {
  return source.match(ATOM)?.some((atom) => /^(?:[$^]|\\[\dbBk]|\(\?<?[=!])$/.test(atom)) ?? false;
}

/** Finds the longest run of an alphabet's characters on either side of a position in a normal path. */
export interface Runs {
  /** Equal for equal alphabets. */
  readonly key: string;
  startBefore(path: string, at: number): number;
  endAfter(path: string, at: number): number;
}

/** Any escape counts as part of a run, since a constraint may take it as it stands or decoded. */
export function runsOf({ source, flags }: RegExp): Runs {
  const run = `(?:${source}|%|(?<=%[\\dA-F]?)[\\dA-F])*`;
  const before = new RegExp(`(?<=(${run}))`, `${flags}y`);
  const after = new RegExp(run, `${flags}y`);
  return {
    key: `${source}/${flags}`,
    startBefore(path, at) {
      before.lastIndex = at;
      return at - (before.exec(path)?.[1]?.length ?? 0);
    },
    endAfter(path, at) {
      after.lastIndex = at;
      after.test(path);
      return after.lastIndex;
    },
  };
}
