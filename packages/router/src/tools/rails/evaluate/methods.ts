import { underscore } from "../../../support/inflection/case.ts";
import { own } from "../../../support/objects.ts";
import { railsForm } from "../inflections.ts";
import {
  type Hash,
  hash,
  identity,
  interpolate,
  isAtom,
  isKnown,
  isNil,
  isSymbol,
  itemsOf,
  type List,
  list,
  NIL,
  numberOf,
  scalar,
  type Text,
  text,
  textOf,
  toText,
  type Value,
} from "../values.ts";
import { escapeRegExp, translateRegExp } from "./regexp.ts";

// The methods of Ruby and Active Support that route files use on their own data. Each gives `undefined` for arguments
// that it does not know, which makes the call a stub.
type Methods<Receiver> = Readonly<Record<string, (receiver: Receiver, ...args: Value[]) => Value | undefined>>;

const has = (items: readonly Value[], wanted: Value): boolean =>
  items.some((item) => identity(item) === identity(wanted));

const unique = (items: readonly Value[]): List =>
  list([...new Map(items.map((item) => [identity(item), item])).values()]);

/** A method of texts that takes exactly the texts that `compute` does, in ASCII. */
function onTexts(compute: (...texts: string[]) => string | boolean): Methods<Text>[string] {
  return (receiver, ...args) => {
    const texts = [receiver, ...args].flatMap((value) => textOf(value) ?? []);
    if (texts.length !== args.length + 1 || texts.length !== compute.length || /[^ -~]/.test(texts.join()))
      return undefined;
    const result = compute(...texts);
    return typeof result === "string" ? { ...text(result), isSymbol: isSymbol(receiver) } : scalar(result);
  };
}

const TEXT_METHODS: Methods<Text> = {
  upcase: onTexts((word) => word.toUpperCase()),
  downcase: onTexts((word) => word.toLowerCase()),
  pluralize: onTexts((word) => railsForm(word, "plural")),
  singularize: onTexts((word) => railsForm(word, "singular")),
  underscore: onTexts(underscore),
  dasherize: onTexts((word) => word.replaceAll("_", "-")),
  "include?": onTexts((whole, part) => whole.includes(part)),
  "empty?": onTexts((whole) => whole === ""),
  gsub: replaceCharacter,
  tr: replaceCharacter,
};

/** `gsub` and `tr` agree where one character replaces another. */
function replaceCharacter(receiver: Text, ...args: Value[]): Value | undefined {
  const [from, to] = args.map(textOf);
  return from?.length === 1 && to?.length === 1 ? text(receiver.text.split(from).join(to)) : undefined;
}

const LIST_METHODS: Methods<List> = {
  "+": ({ items }, other) => (other?.kind === "list" ? list([...items, ...other.items]) : undefined),
  "-": ({ items }, other) => other && list(items.filter((item) => !has(itemsOf(other), item))),
  "|": ({ items }, other) => (other?.kind === "list" ? unique([...items, ...other.items]) : undefined),
  "include?": ({ items }, item) => item && scalar(has(items, item)),
  "empty?": ({ items }) => scalar(items.length === 0),
  to_a: (receiver) => ({ ...receiver, isRange: false }),
  uniq: ({ items }) => unique(items),
  join(receiver, joint = text("")) {
    const parts = receiver.items.flatMap((item, index) => (index === 0 ? [item] : [joint, item]));
    return parts.every((part) => toText(part) !== undefined) ? interpolate(parts) : undefined;
  },
};

const lookUp = ({ entries }: Hash, wanted: Value): Value | undefined =>
  entries.find(({ key }) => key && has([key], wanted))?.value;

const HASH_METHODS: Methods<Hash> = {
  "[]": (receiver, key) => key && (lookUp(receiver, key) ?? NIL),
  fetch: (receiver, key, fallback) => key && (lookUp(receiver, key) ?? fallback),
  "key?": (receiver, key) => key && scalar(lookUp(receiver, key) !== undefined),
  keys: ({ entries }) => list(entries.flatMap(({ key }) => key ?? [])),
  values: ({ entries }) => list(entries.map(({ value }) => value)),
  except: ({ entries }, ...keys) => hash(entries.filter(({ key }) => key && !has(keys, key))),
};

function onNumbers(compute: (left: number, right: number) => number | boolean): Methods<number>[string] {
  return (left, other) => {
    const right = numberOf(other);
    const result = right === undefined ? Number.NaN : compute(left, right);
    return Number.isSafeInteger(Number(result)) ? scalar(result) : undefined;
  };
}

const NUMBER_METHODS: Methods<number> = {
  "+": onNumbers((left, right) => left + right),
  "-": onNumbers((left, right) => left - right),
  "**": onNumbers((left, right) => left ** right),
  "<": onNumbers((left, right) => left < right),
  ">": onNumbers((left, right) => left > right),
  "zero?": (number) => scalar(number === 0),
};

const isBlank = (value: Value): boolean =>
  /^(null|false|(list|hash)\(\))$/.test(identity(value)) || textOf(value)?.trim() === "";

const COMMON_METHODS: Methods<Value> = {
  "==": (receiver, other) => (other && isAtom(other) ? scalar(has([receiver], other)) : undefined),
  "!=": (receiver, other) => (other && isAtom(other) ? scalar(!has([receiver], other)) : undefined),
  "in?": (receiver, other) => (other?.kind === "list" ? scalar(has(other.items, receiver)) : undefined),
  "nil?": (receiver) => scalar(isNil(receiver)),
  "blank?": (receiver) => scalar(isBlank(receiver)),
  "present?": (receiver) => scalar(!isBlank(receiver)),
};

/** The result of a method of a string, a number, a list or a hash, if it can be worked out. */
export function callMethod(receiver: Value, name: string, args: readonly Value[]): Value | undefined {
  const [other] = args;
  if (receiver.kind === "list" && receiver.isRange && !/^(to_a|freeze|include\?)$/.test(name)) return undefined;
  // These look at no item, so they also work where some are unknown.
  if (name === "freeze") return receiver;
  if (name === "dup" || name === "clone") return { ...receiver, object: {} };
  if (receiver.kind === "text") {
    if (name === "to_s" || name === "to_sym") return { ...receiver, isSymbol: name === "to_sym" };
    if (name === "+" && other?.kind === "text") return interpolate([receiver, other]);
  }
  if (receiver.kind === "hash" && other?.kind === "hash" && args.length === 1) {
    if (name === "merge") return hash([...receiver.entries, ...other.entries]);
    if (name === "reverse_merge") return hash([...other.entries, ...receiver.entries]);
  }

  if (![receiver, ...args].every(isKnown)) return undefined;
  const common = own(COMMON_METHODS, name);
  if (common) return common(receiver, ...args);
  if (receiver.kind === "text") return own(TEXT_METHODS, name)?.(receiver, ...args);
  if (receiver.kind === "list") return own(LIST_METHODS, name)?.(receiver, ...args);
  if (receiver.kind === "hash") return own(HASH_METHODS, name)?.(receiver, ...args);
  if (name === "to_s" && !other) return interpolate([receiver]);
  const number = numberOf(receiver);
  return number === undefined ? undefined : own(NUMBER_METHODS, name)?.(number, ...args);
}

/** The result of a method of Ruby's `Regexp` class. */
export function callRegexpMethod(name: string, args: readonly Value[]): Value | undefined {
  if (!args.every(isKnown)) return undefined;
  const only = args.length === 1 ? textOf(args[0]) : undefined;
  if (name === "new" && only !== undefined) return translateRegExp(only, "");
  if ((name === "escape" || name === "quote") && only !== undefined) return text(escapeRegExp(only));
  if (name !== "union") return undefined;
  const sources = args.flatMap(itemsOf).map((item) => (item.kind === "text" ? escapeRegExp(item.text) : toText(item)));
  return sources.includes(undefined) ? undefined : translateRegExp(sources.join("|") || "(?!)", "");
}
