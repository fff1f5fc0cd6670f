import { camelize } from "../../../support/inflection/case.ts";
import { cached } from "../../../support/objects.ts";
import { claimName, quote } from "../../codegen/syntax.ts";
import type { Stub } from "../stubs.ts";
import { type HashPair, toText, type Value, type Variable } from "../values.ts";
import { type Code, prefixed } from "./layout.ts";

/** The variables that TypeScript can see at some place, and their names there. */
export type Scope = ReadonlyMap<Variable, string>;

/** One stub of the written file, and all the places in the Ruby that it stands for. */
export interface PlacedStub {
  readonly stub: Stub;
  readonly name: string;
  readonly places: Map<string, Stub>;
}

/** The names that the written file uses for its own ends. */
const FIXED_NAMES = `r drawRoutes redirect stub process Response Error Block Endpoint Middleware RequestPredicate
  undefined NaN Infinity require exports module Object`.split(/\s+/);

/** Prints values, and notes what the file must therefore import and declare. */
export class ValuePrinter {
  readonly imports: Set<string> = new Set();
  readonly stubs: Map<string, PlacedStub> = new Map();
  /** The variables whose names have been printed. */
  used: Set<Variable> = new Set();
  readonly #moduleNames = new Set(FIXED_NAMES);
  readonly #variableNames = new Set<string>();

  /** A name for a constant at the top of the file, which no variable hides. */
  claimModuleName(wanted: string): string {
    const name = claimName(toIdentifier(wanted), new Set([...this.#moduleNames, ...this.#variableNames]));
    this.#moduleNames.add(name);
    return name;
  }

  /** A scope that has one more variable. */
  declare(variable: Variable, scope: Scope): Scope {
    const name = claimName(toIdentifier(variable.name), new Set([...this.#moduleNames, ...scope.values()]));
    this.#variableNames.add(name);
    return new Map(scope).set(variable, name);
  }

  /** Prints only to look at the result: the variables that it names do not count as used. */
  rehearse<T>(print: () => T): T {
    const { used } = this;
    this.used = new Set();
    const result = print();
    this.used = used;
    return result;
  }

  /** Notes a stub. The same Ruby in the same role is one stub, however often it stands in the file. */
  place(stub: Stub): PlacedStub {
    const { kind, file, line, ruby, name } = stub;
    const key = JSON.stringify(
      kind === "note" ? [file, line, stub.advice, ruby] : [kind, kind === "text" && name, stub.verb, ruby],
    );
    const placed = cached(this.stubs, key, () => ({
      stub,
      name: kind === "note" ? "" : this.claimModuleName(name),
      places: new Map(),
    }));
    placed.places.set(`${file}:${line}`, stub);
    return placed;
  }

  print(value: Value, scope: Scope): Code {
    const name = this.#nameOf(value, scope);
    if (name) return name;
    const printAll = (values: readonly Value[]): Code[] => values.map((item) => this.print(item, scope));
    switch (value.kind) {
      case "text":
        return this.#printText(value, scope);
      case "scalar":
        return String(value.value);
      case "regexp":
        return String(value.regexp);
      case "list":
        return { open: "[", items: printAll(value.items), close: "]" };
      case "hash":
        return { open: "{", items: value.entries.map((entry) => this.#printPair(entry, scope)), close: "}" };
      case "redirect":
        this.imports.add("redirect");
        return { open: "redirect(", items: printAll(value.args), close: ")" };
      case "function": {
        const result = this.print(value.result, scope);
        return value.result.kind === "hash" ? prefixed("() => (", result, ")") : prefixed("() => ", result);
      }
      default:
        throw new TypeError(`A value of the kind "${value.kind}" should have become a stub.`);
    }
  }

  #nameOf(value: Value, scope: Scope): string | undefined {
    if (value.kind === "stub") return this.place(value.stub).name;
    const name = value.variable && scope.get(value.variable);
    if (name && value.variable) this.used.add(value.variable);
    return name;
  }

  #printPair({ key, value }: HashPair, scope: Scope): Code {
    const code = this.print(value, scope);
    const name = (key && toText(key)) ?? "";
    // A plain `__proto__` would set the object's prototype.
    if (name === "__proto__") return prefixed(`[${quote(name)}]: `, code);
    if (!/^[a-z_]\w*$/i.test(name)) return prefixed(`${quote(name)}: `, code);
    return code === name && !/^(true|false|null)$/.test(name) ? name : prefixed(`${name}: `, code);
  }

  /** A string, or a template literal if some of its parts have names here. */
  #printText(value: Value, scope: Scope): string {
    const pieces: string[] = [];
    let plain = "";
    const add = (part: Value): void => {
      // `nil` and a RegExp read otherwise in a template than they do in Ruby.
      const readsAlike = part.kind === "scalar" ? part.value !== null : part.kind !== "regexp";
      const name = readsAlike && part !== value ? this.#nameOf(part, scope) : undefined;
      if (name) {
        pieces.push(templateText(plain), `\${${name}}`);
        plain = "";
      } else if (part.kind === "text" && part.parts) part.parts.forEach(add);
      else plain += toText(part);
    };
    add(value);
    return pieces.length === 0 ? quote(plain) : `\`${pieces.join("")}${templateText(plain)}\``;
  }
}

/** Text for the inside of a template literal, where it must start no `${…}` and end nothing. */
function templateText(text: string): string {
  const escaped = quote(text).slice(1, -1);
  return escaped.replace(/\\.|`|\$(?=\{)/g, (found) => (found === '\\"' ? '"' : found.padStart(2, "\\")));
}

/** `blog_posts` becomes `blogPosts`, and a name in capitals stays as it is. */
function toIdentifier(rubyName: string): string {
  const words = rubyName.replace(/\W+/g, "_").replace(/^[\d_]+/, "") || "item";
  return /[a-z]/.test(words) ? camelize(words) : words;
}
