import { RESOURCE_ACTIONS } from "../../../dsl/option-rules.ts";
import { camelize } from "../../../support/inflection/case.ts";
import { own } from "../../../support/objects.ts";
import { URL_KEYS } from "../../../table/constraints.ts";
import { type Context, stubFor } from "../evaluate/context.ts";
import { withoutAnchors } from "../evaluate/regexp.ts";
import { type Excerpt, segmentsIn } from "../parse.ts";
import { REDIRECT_STATUSES } from "../redirect-statuses.ts";
import type { Body } from "../statements.ts";
import { createStub, type Stub, type StubKind } from "../stubs.ts";
import {
  childrenOf,
  type Hash,
  type HashPair,
  hash,
  identity,
  isAtom,
  isKnown,
  isNil,
  isSymbol,
  isTruthy,
  itemsOf,
  list,
  scalar,
  symbol,
  type Text,
  text,
  textOf,
  type Value,
} from "../values.ts";

/** A call of one of Rails' routing methods. */
export interface RubyCall {
  readonly name: string;
  /** The arguments before the options. */
  readonly operands: readonly Value[];
  readonly options: Hash;
  /** Translates the block, if there is one. */
  readonly block: (() => Body) | undefined;
  /** The call without its block. */
  readonly source: Excerpt;
  readonly wholeRuby: string;
}

/** The methods of Rails' request. Rails calls one if a constraint names it and no segment does. */
const REQUEST_METHODS = new Set(
  `accept accepts authority authorization body class clone cookies display domain dup env extend flash formats
  freeze from fullpath hash headers hostname inspect ip itself logger method methods negotiate object_id origin
  parameters params path pragma presence referer referrer request_id routes scheme send session subdomains taint tap then
  trust try untaint untrust url uuid variant version`.split(/\s+/),
);

/** Its methods of several words, such as `client_ip`, are too many to list, so any such name may be one. */
const mayAskRequest = (name: string): boolean =>
  REQUEST_METHODS.has(name) || (/[_\W]/.test(name) && !/^(?!x_)[a-z]\w*_id$/.test(name));

/** The values that Rails and Switchyard compare alike with a part of the URL. */
function isUrlConstraint(name: string, value: Value): boolean {
  if (value.kind === "regexp") return name !== "protocol" || !value.regexp.source.includes("$");
  if (value.kind === "scalar" || (name === "port" && value.kind === "text" && !value.isSymbol)) return true;
  const spelling = name === "protocol" ? /^\w+:\/\/$/ : /^([a-z\d_.-]*[a-z\d])?$/;
  return itemsOf(value).every((item) =>
    name === "port" ? item.kind === "scalar" : !isSymbol(item) && spelling.test(textOf(item) ?? "?"),
  );
}

const UNSET_BY_NIL =
  /^(to|controller|action|param|constraints|defaults|path_names|only|except|on|via|format|shallow|anchor|concerns)$/;

/** Turns the arguments of one Ruby call into Switchyard's, and collects what the call must be wrapped in. */
export class ArgumentTranslator {
  /** Guards and constraints for what had to be left out, so that the call lets in no request that Rails would not. */
  readonly refusals: Stub[] = [];
  /** The constraints that are on a segment only for routes that have it, and else on the request. */
  readonly unsure: string[] = [];
  readonly #call: RubyCall;
  readonly #context: Context;

  constructor(call: RubyCall, context: Context) {
    this.#call = call;
    this.#context = context;
  }

  stub(kind: Exclude<StubKind, "note">, value: Value): Value {
    return { kind: "stub", stub: stubFor(kind, value, this.#call.source, this.#context) };
  }

  /** A name, or any other text. Routes that have a placeholder in them are guarded, as the real text may be a secret. */
  text(value: Value): Value {
    if (value.kind === "scalar") return isTruthy(value) ? text(String(value.value)) : value;
    const result = value.kind === "text" || value.kind === "regexp" ? value : this.stub("text", value);
    if (!isKnown(result)) this.refuse("guard");
    return result;
  }

  /** The name of a resource or a namespace, whose capitals Switchyard would turn into underscores. */
  name(value: Value): Value {
    if (/^$|[A-Z]/.test(textOf(value) ?? "?")) this.refuse("guard");
    return this.text(value);
  }

  /** Braces are plain text to Rails, and an optional part to Switchyard. The two also read some rarer marks apart. */
  path(value: Value): Value {
    const path = this.text(value);
    const written = textOf(path) ?? "";
    if (/[\\|]|[^/(.]\*|:[^ -~]/.test(written)) this.refuse("guard");
    return /[{}]/.test(written) ? text(written.replace(/[{}]/g, "\\$&")) : path;
  }

  endpoint(value: Value): Value {
    if (value.kind === "redirect") return translateRedirect(value);
    // What a target with no controller means has changed between versions of Rails.
    if (value.kind === "text" && !/.#/.test(value.text)) this.refuse("guard");
    return value.kind === "text" ? this.text(value) : this.stub("endpoint", value);
  }

  constraints(value: Value): Value {
    if (value.kind !== "hash") return this.stub("constraint", value);
    const named = mapHash(value, ({ key, value: given }) =>
      isName(key) ? this.#constraint(key.text, given) : this.refuse("constraint"),
    );
    // With nothing else left, the stub can stand where the hash stood.
    const stub = named.entries.length === 0 ? this.refusals.findIndex(({ kind }) => kind === "constraint") : -1;
    const [refusal] = stub === -1 ? [] : this.refusals.splice(stub, 1);
    return refusal ? { kind: "stub", stub: refusal } : named;
  }

  defaults(value: Value): Hash {
    if (value.kind !== "hash") return this.refuse("guard") ?? hash([]);
    return mapHash(value, (entry) => {
      if (entry.key?.kind !== "text" || !isKnown(entry.key)) return this.refuse("guard");
      return isData(entry.value) ? entry.value : (this.refuse("guard") ?? this.stub("default", entry.value));
    });
  }

  options({ entries }: Hash): Hash {
    return hash(
      entries.flatMap(({ key, value }): HashPair[] => {
        if (!isName(key) || this.#undoesScope(key.text, value)) return this.refuse("guard") ?? [];
        const isRenamed = /^(path_names|shallow_path|shallow_prefix)$/.test(key.text) && this.#takesScopeOptions;
        const translated = this.#option(key.text, value);
        return translated ? [{ key: symbol(isRenamed ? camelize(key.text) : key.text), value: translated }] : [];
      }),
    );
  }

  pathNames(value: Value): Value | undefined {
    const isPlain = (entry: HashPair): boolean =>
      isName(entry.key) && entry.value.kind === "text" && isKnown(entry.value);
    if (value.kind !== "hash" || !value.entries.every(isPlain)) return this.refuse("guard");
    for (const { key } of value.entries) this.#context.shared.renamedActions.add(textOf(key) ?? "");
    return value;
  }

  get #takesScopeOptions(): boolean {
    return ["resources", "resource", "scope", "namespace", "controller", "concerns"].includes(this.#call.name);
  }

  /** Whether an option has a value that Rails does not take for "left out", but sets against that of a scope around. */
  #undoesScope(name: string, value: Value): boolean {
    const given = `${name}: ${identity(value)}`;
    if (/^(anchor: null|(only|except|path): false)$/.test(given)) return true;
    const onScope = /^(as: false|(module|shallow_prefix): (false|"")|(?!path|constraints|defaults)\w+: null)$/;
    const undoes = /^format: (null|:)/.test(given) || (this.#takesScopeOptions && onScope.test(given));
    return undoes && this.#context.shared.enclosing.some(({ names }) => names.includes(name) || names[0] === "concern");
  }

  /** The value of one option, or `undefined` to leave the option out. */
  #option(name: string, value: Value): Value | undefined {
    if (["path", "at", "shallow_path"].includes(name)) return isTruthy(value) ? this.path(value) : scalar(null);
    if (name === "as" && isTruthy(value) && /^resource/.test(this.#call.name)) return this.name(value);
    if (["as", "module", "shallow_prefix"].includes(name)) return isTruthy(value) ? this.text(value) : scalar(null);
    // Rails ignores a format that is a symbol.
    if (name === "format" && isSymbol(value)) return undefined;
    if (isNil(value) && UNSET_BY_NIL.test(name)) return undefined;
    if (value.kind === "regexp" && /^(controller|action|format)$/.test(name)) return withoutAnchors(value);
    if (/^(controller|action|param)$/.test(name)) return this.text(value);
    if (name === "to") return this.endpoint(value);
    if (name === "constraints") return this.constraints(value);
    if (name === "defaults") return this.defaults(value);
    if (name === "path_names") return this.pathNames(value);
    // Rails takes any other RegExp for a constraint, and an unknown value may be one.
    if (!UNSET_BY_NIL.test(name)) return isData(value) ? value : this.#constraint(name, value);
    if (!isKnown(value)) return this.refuse("guard");
    if (/^(only|except)$/.test(name) && this.#takesScopeOptions) return this.#actions(value);
    return name === "on" && value.kind === "text" ? text(value.text) : value;
  }

  /** Rails ignores a word that is no action of the resource, where Switchyard would refuse it. */
  #actions(value: Value): Value {
    const known: readonly unknown[] = RESOURCE_ACTIONS.filter(
      (one) => one !== "index" || this.#call.name !== "resource",
    );
    const actions = itemsOf(value).filter((item) => known.includes(textOf(item)));
    // TypeScript cannot tell that a template literal spells an action.
    const isPlain = actions.length === itemsOf(value).length && actions.every((item) => childrenOf(item).length === 0);
    return isPlain ? value : list(actions.map((item) => text(textOf(item) ?? "")));
  }

  /** A constraint on a segment or on a part of the URL. Any other may be on the request, and becomes a stub. */
  #constraint(name: string, value: Value): Value | undefined {
    const isUrlPart = URL_KEYS.includes(name) && !segmentsIn(this.#call.wholeRuby).has(name);
    if (isUrlPart && isKnown(value) && !isUrlConstraint(name, value)) return this.refuse("constraint");
    if (!URL_KEYS.includes(name) && !/^(format|controller|action)$/.test(name)) {
      const asksRequest = mayAskRequest(name);
      const around = this.#context.shared.enclosing.map(({ paths }) => paths).join();
      // The application may have added methods to the request, so a name that no path of the file has may be one.
      const isKnownName = !asksRequest && (/(^|_)id$/.test(name) || this.#context.file.segments.has(name));
      if (!isKnownName && !segmentsIn(around + this.#call.wholeRuby).has(name)) return this.refuse("constraint");
      if (asksRequest) this.unsure.push(name);
    }
    // `format: nil` allows no value, and so only a path that leaves the segment out.
    if (isNil(value)) return list([]);
    if (value.kind === "regexp") return isUrlPart ? value : withoutAnchors(value);
    return itemsOf(value).every(isAtom) ? value : this.stub("pattern", value);
  }

  refuse(kind: "guard" | "constraint"): undefined {
    if (this.refusals.some((stub) => stub.kind === kind)) return;
    this.refusals.push(createStub(kind, this.#call.source, ""));
  }
}

/** Whether a key is spelled as Rails spells an option or a constraint: as a symbol, and not in camel case. */
const isName = (key: Value | undefined): key is Text =>
  key?.kind === "text" && isSymbol(key) && isKnown(key) && !/[A-Z]/.test(key.text);

/** Whether a value can be a default, which must be JSON data. */
function isData(value: Value): boolean {
  if (value.kind === "text") return isKnown(value);
  return ["scalar", "list", "hash"].includes(value.kind) && childrenOf(value).every(isData);
}

/** Changes or drops the values of a hash. If none changes, it is the same hash, and so keeps its variable. */
function mapHash(given: Hash, change: (entry: HashPair) => Value | undefined): Hash {
  const values = given.entries.map(change);
  if (given.entries.every((entry, index) => entry.value === values[index])) return given;
  return hash(given.entries.flatMap(({ key }, index) => (values[index] ? [{ key, value: values[index] }] : [])));
}

function translateRedirect(redirect: Extract<Value, { kind: "redirect" }>): Value {
  const translatePair = ({ key, value }: HashPair): HashPair => {
    const name = camelize(textOf(key) ?? "");
    const status = name === "status" ? own(REDIRECT_STATUSES, textOf(value) ?? "") : undefined;
    return { key: symbol(name), value: status ? scalar(status) : value };
  };
  const args = redirect.args.flatMap((arg): Value[] => {
    if (arg.kind !== "hash") return [arg];
    // The status goes in an argument of its own, after the parts of the URL.
    const entries = arg.entries.map(translatePair);
    const isStatus = ({ key }: HashPair): boolean => textOf(key) === "status";
    return [entries.filter((entry) => !isStatus(entry)), entries.filter(isStatus)].flatMap((part) =>
      part.length > 0 ? [hash(part)] : [],
    );
  });
  return args.every((arg, index) => arg === redirect.args[index]) ? redirect : { kind: "redirect", args };
}
