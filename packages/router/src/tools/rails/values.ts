import type { Node } from "@ruby/prism/src/nodes.js";
import type { Excerpt, RubyFile } from "./parse.ts";
import type { Stub } from "./stubs.ts";

/** One assignment in the Ruby file. The printer uses its name wherever TypeScript can see it. */
export interface Variable {
  readonly name: string;
  /** Whether its value rests on data from another file of the application. */
  readonly isCopied?: boolean;
}

interface Named {
  /** The variable that the value was read from. */
  readonly variable?: Variable | undefined;
  /** Stands for the object in Ruby's memory, which all its aliases share. What cannot be changed has none. */
  readonly object?: object;
}

/** A string or a symbol. */
export interface Text extends Named {
  readonly kind: "text";
  readonly text: string;
  readonly isSymbol?: boolean;
  /** What was interpolated to make it. */
  readonly parts?: readonly Value[];
}

export interface Pattern extends Named {
  readonly kind: "regexp";
  readonly regexp: RegExp;
  /** What Ruby writes where this RegExp is interpolated into another. */
  readonly embedded: string;
}

export interface List extends Named {
  readonly kind: "list";
  readonly items: readonly Value[];
  readonly isRange?: boolean;
}

/** A pair of a hash. With no key, it is `**value` for a value whose keys are not known. */
export interface HashPair {
  readonly key: Value | undefined;
  readonly value: Value;
}

export interface Hash extends Named {
  readonly kind: "hash";
  readonly entries: readonly HashPair[];
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** A test of environment variables, which the written file makes when it is loaded. */
export interface Condition {
  readonly code: string;
  /** The code of the opposite test. */
  readonly opposite: string;
  readonly holds: (environment: Environment) => boolean;
  /** The variables that it reads, each with a value that it tells from others. */
  readonly settings: readonly (readonly [name: string, value: string])[];
}

/** A block, a lambda or a method, with the local variables that it can see. */
export interface Closure {
  readonly parameters: Node | null;
  readonly body: Node | null;
  readonly file: RubyFile;
  readonly locals: readonly Map<string, Value>[];
  /** What `with_options` adds to the calls in it. */
  readonly options: Hash;
  /** The offsets between which its comments lie. */
  readonly span: readonly [start: number, end: number];
}

/** What cannot be worked out without running the application, with whatever is known of it all the same. */
export interface Unknown extends Named {
  readonly kind: "unknown";
  readonly source: Excerpt;
  readonly closure?: Closure;
  /** The environment variable that holds it. */
  readonly setting?: string;
  readonly condition?: Condition;
}

/** What a Ruby expression stands for. */
export type Value =
  | Text
  | Pattern
  | List
  | Hash
  | Unknown
  | (Named &
      (
        | { readonly kind: "scalar"; readonly value: number | boolean | null }
        | { readonly kind: "redirect"; readonly args: readonly Value[] }
        | { readonly kind: "stub"; readonly stub: Stub }
        /** A function that always gives the same result. */
        | { readonly kind: "function"; readonly result: Value }
        /** The object that routing methods are called on, with the options that `with_options` adds to each call. */
        | { readonly kind: "mapper"; readonly options: Hash }
      ));

export const text = (value: string): Text => ({ kind: "text", text: value, object: {} });
export const symbol = (name: string): Text => ({ kind: "text", text: name, isSymbol: true });
export const scalar = (value: number | boolean | null): Value => ({ kind: "scalar", value });
export const list = (items: readonly Value[]): List => ({ kind: "list", items, object: {} });
export const NIL: Value = scalar(null);

export const isNil = (value: Value): boolean => value.kind === "scalar" && value.value === null;
export const isTruthy = (value: Value): boolean =>
  !(isNil(value) || (value.kind === "scalar" && value.value === false));
export const textOf = (value: Value | undefined): string | undefined =>
  value?.kind === "text" ? value.text : undefined;
export const numberOf = (value: Value | undefined): number | undefined =>
  value?.kind === "scalar" && typeof value.value === "number" ? value.value : undefined;

export const isSymbol = (value: Value | undefined): boolean => value?.kind === "text" && value.isSymbol === true;
/** Whether a value is a known text, a number, a boolean or `nil`. */
export const isAtom = (value: Value): boolean => value.kind === "scalar" || (value.kind === "text" && isKnown(value));

/** The items of a list, or else the value alone. */
export const itemsOf = (value: Value): readonly Value[] => (value.kind === "list" ? value.items : [value]);

/** A hash in which, as in Ruby, a repeated key keeps its first place and takes its last value. */
export function hash(entries: readonly HashPair[]): Hash {
  const byKey = new Map(entries.map((entry) => [entry.key && isKnown(entry.key) ? identity(entry.key) : entry, entry]));
  return { kind: "hash", entries: [...byKey.values()], object: {} };
}

/** The value of a key, whether that is a string or a symbol. */
export function getKey({ entries }: Hash, name: string): Value | undefined {
  return entries.findLast(({ key }) => textOf(key) === name)?.value;
}

export const withKey = ({ entries }: Hash, name: string, value: Value): Hash =>
  hash([...entries, { key: symbol(name), value }]);

export const withoutKeys = ({ entries }: Hash, ...names: readonly string[]): Hash =>
  hash(entries.filter(({ key }) => key?.kind !== "text" || !names.includes(key.text)));

/** The values directly inside a value. */
export function childrenOf(value: Value): readonly Value[] {
  switch (value.kind) {
    case "text":
      return value.parts ?? [];
    case "list":
      return value.items;
    case "hash":
      return value.entries.flatMap((entry) => (entry.key ? [entry.key, entry.value] : [entry.value]));
    case "redirect":
      return value.args;
    default:
      return [];
  }
}

/** Whether a value is plain data all through. */
export function isKnown(value: Value): boolean {
  return ["text", "scalar", "regexp", "list", "hash"].includes(value.kind) && childrenOf(value).every(isKnown);
}

/** A text that two known values share if Ruby holds them equal. */
export function identity(value: Value): string {
  if (value.kind === "text") return `${value.isSymbol ? ":" : ""}${JSON.stringify(value.text)}`;
  if (value.kind === "scalar") return String(value.value);
  if (value.kind === "regexp") return String(value.regexp);
  return `${value.kind}(${childrenOf(value).map(identity).join()})`;
}

/** What Ruby's `to_s` gives, for the kinds of value that have a plain one. */
export function toText(value: Value): string | undefined {
  if (value.kind === "scalar") return String(value.value ?? "");
  if (value.kind === "stub" && value.stub.kind === "text") return value.stub.placeholder;
  return value.kind === "regexp" ? value.embedded : textOf(value);
}

/** Joins values that each have a text, and remembers them for a template literal. */
export const interpolate = (parts: readonly Value[]): Text => ({ ...text(parts.map(toText).join("")), parts });
