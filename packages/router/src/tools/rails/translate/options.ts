import { RESOURCE_ACTIONS } from "../../../dsl/option-rules.ts";
import { camelize } from "../../../support/inflection/case.ts";
import { own } from "../../../support/objects.ts";
import { URL_KEYS } from "../../../table/constraints.ts";
import { type Context, stubFor } from "../evaluate/context.ts";
import { withoutAnchors } from "../evaluate/regexp.ts";
import type { Excerpt } from "../parse.ts";
import { createStub, type Stub, type StubKind } from "../stubs.ts";
import {
  childrenOf,
  type Entry,
  type Hash,
  hash,
  isKnown,
  isNil,
  isTruthy,
  itemsOf,
  list,
  scalar,
  symbol,
  text,
  textOf,
  type Value,
} from "../values.ts";

/** The methods of Rails' request that a constraint may name, and that Switchyard leaves to a function. */
const REQUEST_METHODS = new Set(
  `accept authorization body content_length content_mime_type content_type cookies filtered_path flash formats fullpath
  headers host_with_port ip local media_type method method_symbol optional_port origin original_fullpath original_url
  params path path_info port_string query_parameters query_string raw_host_with_port referer referrer remote_addr
  remote_host remote_ip request_id request_method request_method_symbol scheme script_name server_name server_port
  session ssl subdomains url user_agent variant xhr`.split(/\s+/),
);

const REDIRECT_STATUSES: Readonly<Record<string, number>> = {
  moved_permanently: 301,
  found: 302,
  see_other: 303,
  temporary_redirect: 307,
  permanent_redirect: 308,
};

/** Turns the arguments of one Ruby call into Switchyard's, and collects what the call must be wrapped in. */
export class ArgumentTranslator {
  /** Guards and constraints for what had to be left out, so that the call lets in no request that Rails would not. */
  readonly refusals: Stub[] = [];
  readonly #method: string;
  readonly #source: Excerpt;
  readonly #wholeRuby: string;
  readonly #context: Context;

  /** @param source The call without its block. `wholeRuby` has the block too. */
  constructor(method: string, source: Excerpt, wholeRuby: string, context: Context) {
    this.#method = method;
    this.#source = source;
    this.#wholeRuby = wholeRuby;
    this.#context = context;
  }

  stub(kind: Exclude<StubKind, "note">, value: Value): Value {
    return { kind: "stub", stub: stubFor(kind, value, this.#source, this.#context) };
  }

  /** A name, or any other text. Routes that have a placeholder in them are guarded, as the real text may be a secret. */
  text(value: Value): Value {
    if (value.kind === "scalar") return isTruthy(value) ? text(String(value.value)) : value;
    const result = value.kind === "text" || value.kind === "regexp" ? value : this.stub("text", value);
    if (!isKnown(result)) this.#refuse("guard");
    return result;
  }

  /** Braces are plain text to Rails, and an optional part to Switchyard. */
  path(value: Value): Value {
    const path = this.text(value);
    return path.kind === "text" && /[{}]/.test(path.text) ? text(path.text.replace(/[{}]/g, encodeURIComponent)) : path;
  }

  endpoint(value: Value): Value {
    if (value.kind === "redirect") return translateRedirect(value);
    return value.kind === "text" ? this.text(value) : this.stub("endpoint", value);
  }

  constraints(value: Value): Value {
    if (value.kind !== "hash") return this.stub("constraint", value);
    const named = mapHash(value, ({ key, value: constraint }) => {
      const name = key && isKnown(key) ? textOf(key) : undefined;
      if (name === undefined || this.#asksRequest(name)) return this.#refuse("constraint");
      // `format: nil` allows no value, and so only a path that leaves the segment out.
      return isNil(constraint) ? list([]) : this.#constraint(name, constraint);
    });
    // With nothing else left, the stub can stand where the hash stood.
    const stub = named.entries.length === 0 ? this.refusals.findIndex(({ kind }) => kind === "constraint") : -1;
    const [refusal] = stub === -1 ? [] : this.refusals.splice(stub, 1);
    return refusal ? { kind: "stub", stub: refusal } : named;
  }

  defaults(value: Value): Hash {
    if (value.kind !== "hash") return this.#refuse("guard") ?? hash([]);
    return mapHash(value, (entry) => {
      if (entry.key?.kind !== "text" || !isKnown(entry.key)) return this.#refuse("guard");
      return isData(entry.value) ? entry.value : this.stub("default", entry.value);
    });
  }

  options({ entries }: Hash): Hash {
    return hash(
      entries.flatMap(({ key, value }): Entry[] => {
        if (value.kind === "concernOptions") return [{ key, value }];
        if (key?.kind !== "text" || !isKnown(key)) return this.#refuse("guard") ?? [];
        const isRenamed = /^(path_names|shallow_path|shallow_prefix)$/.test(key.text) && this.#takesScopeOptions;
        const translated = this.#option(key.text, value);
        return translated ? [{ key: symbol(isRenamed ? camelize(key.text) : key.text), value: translated }] : [];
      }),
    );
  }

  pathNames(value: Value): Value | undefined {
    if (value.kind !== "hash" || !childrenOf(value).every((part) => part.kind === "text" && isKnown(part))) {
      return this.#refuse("guard");
    }
    for (const { key } of value.entries) this.#context.shared.renamedActions.add(textOf(key) ?? "");
    return value;
  }

  get #takesScopeOptions(): boolean {
    return ["resources", "resource", "scope", "namespace", "controller", "concerns"].includes(this.#method);
  }

  /** The value of one option, or `undefined` to leave the option out. */
  #option(name: string, value: Value): Value | undefined {
    if (["path", "at", "shallow_path"].includes(name)) return isTruthy(value) ? this.path(value) : scalar(null);
    if (["as", "module", "shallow_prefix"].includes(name)) return isTruthy(value) ? this.text(value) : scalar(null);
    const unlessNil = (translate: () => Value | undefined) => (isNil(value) ? undefined : translate());
    switch (name) {
      case "to":
        return unlessNil(() => this.endpoint(value));
      case "controller":
      case "action":
      case "param":
        return unlessNil(() => (value.kind === "regexp" ? withoutAnchors(value) : this.text(value)));
      case "constraints":
        return unlessNil(() => this.constraints(value));
      case "defaults":
        return unlessNil(() => this.defaults(value));
      case "path_names":
        return unlessNil(() => this.pathNames(value));
      case "only":
      case "except":
        if (!this.#takesScopeOptions && isData(value)) return value;
        return unlessNil(() => (isKnown(value) ? this.#actions(value) : this.#refuse("guard")));
      case "on":
        return unlessNil(() => (isKnown(value) && value.kind === "text" ? text(value.text) : this.#refuse("guard")));
      case "via":
      case "format":
      case "shallow":
      case "anchor":
      case "concerns":
        if (value.kind === "regexp") return withoutAnchors(value);
        return unlessNil(() => (isKnown(value) ? value : this.#refuse("guard")));
      default:
        if (isData(value)) return value;
        // Rails takes a RegExp here for a constraint, and an unknown value may be one.
        if (this.#asksRequest(name)) return this.#refuse("constraint");
        return this.#constraint(name, value);
    }
  }

  /** Rails ignores a word that is no action of the resource, where Switchyard would refuse it. */
  #actions(value: Value): Value {
    const known: readonly unknown[] = RESOURCE_ACTIONS.filter((one) => one !== "index" || this.#method !== "resource");
    const actions = itemsOf(value).filter((item) => known.includes(textOf(item)));
    // TypeScript cannot tell that a template literal spells an action.
    const isPlain = actions.length === itemsOf(value).length && actions.every((item) => childrenOf(item).length === 0);
    return isPlain ? value : list(actions.map((item) => text(textOf(item) ?? "")));
  }

  #constraint(name: string, value: Value): Value {
    if (value.kind === "regexp") return URL_KEYS.includes(name) ? value : withoutAnchors(value);
    const isPlain = (item: Value): boolean => isKnown(item) && (item.kind === "text" || item.kind === "scalar");
    return itemsOf(value).every(isPlain) ? value : this.stub("pattern", value);
  }

  /** Whether a constraint is on the request: its name is one of the request's methods, and of no segment here. */
  #asksRequest(name: string): boolean {
    if (name.endsWith("?")) return true;
    const segment = `["'/(.-][:*]${name}\\b(?!\\s*=>)|\\bparam\\W+${name}\\b`;
    return REQUEST_METHODS.has(name) && !new RegExp(segment).test(this.#wholeRuby);
  }

  #refuse(kind: "guard" | "constraint"): undefined {
    if (this.refusals.some((stub) => stub.kind === kind)) return;
    this.refusals.push(createStub(kind, this.#source, ""));
  }
}

/** Whether a value can be a default, which must be JSON data. */
function isData(value: Value): boolean {
  if (value.kind === "text") return isKnown(value);
  return ["scalar", "list", "hash"].includes(value.kind) && childrenOf(value).every(isData);
}

/** Changes or drops the values of a hash. If none changes, it is the same hash, and so keeps its variable. */
function mapHash(given: Hash, change: (entry: Entry) => Value | undefined): Hash {
  const values = given.entries.map(change);
  if (given.entries.every((entry, index) => entry.value === values[index])) return given;
  return hash(given.entries.flatMap(({ key }, index) => (values[index] ? [{ key, value: values[index] }] : [])));
}

function translateRedirect(redirect: Extract<Value, { kind: "redirect" }>): Value {
  const translateEntry = ({ key, value }: Entry): Entry => {
    const name = camelize(textOf(key) ?? "");
    const status = name === "status" ? own(REDIRECT_STATUSES, textOf(value) ?? "") : undefined;
    return { key: symbol(name), value: status ? scalar(status) : value };
  };
  const args = redirect.args.flatMap((arg): Value[] => {
    if (arg.kind !== "hash") return [arg];
    // The status goes in an argument of its own, after the parts of the URL.
    const entries = arg.entries.map(translateEntry);
    const isStatus = ({ key }: Entry): boolean => textOf(key) === "status";
    return [entries.filter((entry) => !isStatus(entry)), entries.filter(isStatus)].flatMap((part) =>
      part.length > 0 ? [hash(part)] : [],
    );
  });
  return args.every((arg, index) => arg === redirect.args[index]) ? redirect : { kind: "redirect", args };
}
