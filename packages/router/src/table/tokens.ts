import { type Key, PathError, parse, stringify, type Token } from "path-to-regexp";
import { describe } from "../support/describe.ts";
import { MAX_BACKTRACKING_PARTS, MAX_GROUPS, MAX_PATH_LENGTH, MAX_SEGMENTS } from "../support/limits.ts";
import { RoutingError } from "../support/routing-error.ts";
import { escapeLiteral } from "./spelling.ts";

export type { Key, Token };

/** A param or a glob of a pattern. */
export interface PatternSegment {
  readonly name: string;
  readonly glob: boolean;
  readonly optional: boolean;
}

/** An escape, a name with its sign, or a character that means something to path-to-regexp and may not to Rails. */
const SYNTAX = /\\.|[:*](?=[a-zA-Z_])\w+|[:*()[\]+?!]/gs;

/** A glob, or a param that something other than a slash or a dot may follow. */
const NEEDS_BACKTRACKING = /\*\w|:controller\b|:\w+\b[()]*[^/.()]|\)[^/.()]/;

/** A pattern in each of the forms that a route holds. */
export interface Pattern {
  readonly pattern: string;
  readonly expressPath: string;
  readonly tokens: readonly Token[];
  /** The names of its params and globs. */
  readonly segments: readonly string[];
}

/** Reads a pattern in Rails' spelling. */
export function readPattern(text: string): Pattern {
  const tokens = parsePattern(text);
  const segments = segmentsOf(tokens).map(({ name }) => name);
  return { pattern: printPattern(tokens), expressPath: printExpressPath(tokens), tokens, segments };
}

/** Parses a pattern in Rails' spelling into frozen tokens, with the text escaped as it is in a URL. */
function parsePattern(pattern: string): readonly Token[] {
  const refuse = (reason: string): never => {
    throw new RoutingError("invalid_pattern", `The pattern ${describe(pattern)} ${reason}.`, { pattern });
  };
  if (pattern.length > MAX_PATH_LENGTH) refuse(`is longer than ${MAX_PATH_LENGTH} characters`);

  let groups = 0;
  let segments = 0;
  const express = pattern.replace(SYNTAX, (found, index: number) => {
    if (found === "(" && ++groups > MAX_GROUPS) refuse(`has more than ${MAX_GROUPS} optional groups`);
    if (found === "(" || found === ")") return found === "(" ? "{" : "}";
    if (found === "*") refuse('has a glob without a name: write "*path", or "\\\\*" for a star');
    if (found === "?") refuse('has a "?": an optional segment is written "(/:id)", and a query is no part of a route');
    if (found.length === 1) return `\\${found}`;
    if (found[0] === "\\") return found;
    const name = found.slice(1);
    if (++segments > MAX_SEGMENTS) refuse(`has more than ${MAX_SEGMENTS} segments`);
    // In `:id$` or `:idé` Rails ends the name after `id`. path-to-regexp would read on, so the name is quoted.
    return /[$\u0080-\uffff]/.test(pattern.charAt(index + found.length)) ? `${found[0]}"${name}"` : found;
  });
  if (groups + segments > MAX_BACKTRACKING_PARTS && NEEDS_BACKTRACKING.test(pattern)) {
    refuse(
      `has a glob, or a param that no slash or dot ends, and so may have only ${MAX_BACKTRACKING_PARTS} groups and segments`,
    );
  }

  try {
    return freezeTokens(parse(express, { encodePath: escapeLiteral }).tokens);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return refuse(error.message.includes("after \\") ? "ends in a backslash" : "has unbalanced brackets");
  }
}

function freezeTokens(tokens: readonly Token[]): readonly Token[] {
  for (const token of tokens) {
    Object.freeze(token);
    if (token.type === "group") freezeTokens(token.tokens);
  }
  return Object.freeze(tokens);
}

/** Tokens in Rails' spelling: `/posts/:id(.:format)`. */
export function printPattern(tokens: readonly Token[]): string {
  let pattern = "";
  for (const token of tokens) {
    if (token.type === "text") pattern += token.value.replace(/[()]|[:*](?=[a-zA-Z_])/g, "\\$&");
    else if (token.type === "group") pattern += `(${printPattern(token.tokens)})`;
    else pattern += (token.type === "param" ? ":" : "*") + token.name;
  }
  return pattern;
}

/** Tokens in Express's spelling: `/posts/:id{.:format}`. */
export function printExpressPath(tokens: readonly Token[]): string {
  return stringify({ tokens });
}

/** Whether a key may hold slashes: a glob does, and so does `:controller`, for the sake of `admin/posts`. */
export const spansSlashes = (key: Key): boolean => key.type === "wildcard" || key.name === "controller";

/** The params and globs among tokens, from left to right. */
export function segmentsOf(tokens: readonly Token[], optional = false): PatternSegment[] {
  const segments: PatternSegment[] = [];
  for (const token of tokens) {
    if (token.type === "group") segments.push(...segmentsOf(token.tokens, true));
    else if (token.type !== "text") segments.push({ name: token.name, glob: spansSlashes(token), optional });
  }
  return segments;
}

/** Whether a param or a glob among tokens has this name. */
export function hasSegment(tokens: readonly Token[], name: string): boolean {
  return segmentsOf(tokens).some((segment) => segment.name === name);
}

/** The text that every path of a pattern starts with. */
export function leadingText([first]: readonly Token[]): string {
  return first?.type === "text" ? first.value : "";
}
