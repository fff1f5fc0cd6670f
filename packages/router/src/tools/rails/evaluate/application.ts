import * as ruby from "@ruby/prism/src/nodes.js";
import { underscore } from "../../../support/inflection/case.ts";
import { cached } from "../../../support/objects.ts";
import { RoutingError } from "../../../support/routing-error.ts";
import { Budget } from "../budget.ts";
import type { RubyFile } from "../parse.ts";
import type { Body } from "../statements.ts";
import { createNote } from "../stubs.ts";
import { childrenOf, hash, isKnown, type Value, type Variable } from "../values.ts";
import { CHANGING_METHOD } from "./changes.ts";
import { type Context, statementsOf } from "./context.ts";

type EvaluateBody = (body: ruby.Node | null, context: Context) => Value | undefined;

/** `Shop::SIZES` or `Shop.sizes`. Only such a name may become the path of a file. */
const MEMBER = /^([A-Z]\w*(?:::[A-Z]\w*)*)(?:::|\.)\w+$/;

const ADVICE = "This value is copied from the application. Check that nothing there, such as a plugin, changes it.";

/** An empty list, `nil` or a flag is most often a default, which the application fills or sets as it starts. */
function isPlaceholder(value: Value): boolean {
  if (value.kind === "scalar") return typeof value.value !== "number";
  return (value.kind === "list" || value.kind === "hash") && childrenOf(value).length === 0;
}

/** The plain data that the application's classes and modules spell out, such as a list that the routes loop over. */
export class Application {
  readonly #loadClass: (path: string) => readonly RubyFile[];
  readonly #evaluateBody: EvaluateBody;
  readonly #definitions = new Map<string, readonly ReadonlyMap<string, Definition>[]>();
  readonly #changes = new Map<RubyFile, ReadonlySet<string>>();
  readonly #values = new Map<Definition, Value | undefined>();
  readonly #copied = new Map<Definition, { readonly variable: Variable; readonly statements: Body }>();

  /** @param loadClass Gives the files that Rails may load for a path such as `shop/size`. */
  constructor(loadClass: (path: string) => readonly RubyFile[], evaluateBody: EvaluateBody) {
    this.#loadClass = loadClass;
    this.#evaluateBody = evaluateBody;
  }

  /** A note and a constant for each value that a route file has read. */
  get declarations(): Body {
    return [...this.#copied.values()].flatMap(({ statements }) => statements);
  }

  /** The value of a constant or a class method, by its name as Ruby would look that up in `context`. */
  read(name: string, context: Context): Value | undefined {
    const { nesting, isTest, file } = context;
    if (isTest) return undefined;
    const candidates = [...(nesting ?? []).map((outer) => `${outer}::${name}`), name];
    const [definition, another] = candidates.map((one) => this.#find(one)).find((found) => found.length > 0) ?? [];
    if (!definition || another || this.#isChanged(definition, [definition.file, file])) return undefined;
    const value = this.#valueOf(definition, context);
    if (!value || isPlaceholder(value)) return undefined;
    if (nesting) return value;

    const { variable } = cached(this.#copied, definition, () => {
      const variable = { name: underscore(name) };
      // Only the name is quoted, as a value that no route needs may be a secret.
      const stub = createNote(
        { file: definition.file.name, line: definition.node.location.startLine(), ruby: name },
        ADVICE,
      );
      return {
        variable,
        statements: [{ kind: "note", stub }, { kind: "variable", variable, value }, { kind: "blank" }] as const,
      };
    });
    return { ...value, variable };
  }

  /** A class may have a file of its own, or stand in that of a class around it. */
  #find(name: string): readonly Definition[] {
    const owners = MEMBER.exec(name)?.[1]?.split("::") ?? [];
    return owners.flatMap((_, index) => {
      const path = underscore(owners.slice(0, index + 1).join("::"));
      const files = cached(this.#definitions, path, () => this.#loadClass(path).map(definitionsOf));
      return files.flatMap((definitions) => definitions.get(name) ?? []);
    });
  }

  #isChanged({ names }: Definition, files: readonly RubyFile[]): boolean {
    return files.some((file) => names.some((name) => cached(this.#changes, file, changedNames).has(name)));
  }

  #valueOf(definition: Definition, outer: Context): Value | undefined {
    if (this.#values.has(definition)) return this.#values.get(definition);
    // A definition that leads back to itself finds no value.
    this.#values.set(definition, undefined);
    const { file, body, nesting } = definition;
    const shared = { ...outer.shared, budget: new Budget(), constants: new Map(), methods: new Map(), doubts: [] };
    try {
      const context = { shared, file, nesting, locals: [new Map()], options: hash([]), openFiles: [] };
      const value = this.#evaluateBody(body, context);
      if (value && isKnown(value)) this.#values.set(definition, value);
    } catch (error) {
      // A value that is too large stays a stub.
      if (!(error instanceof RoutingError)) throw error;
    }
    return this.#values.get(definition);
  }
}

/** A constant, or a class method that takes no arguments. */
interface Definition {
  readonly file: RubyFile;
  readonly node: ruby.Node;
  /** What gives its value. */
  readonly body: ruby.Node | null;
  /** The full names of the classes and modules around it, the innermost first. */
  readonly nesting: readonly string[];
  /** Its own name, and that of the variable in which it keeps its result, as `changedNames` spells them. */
  readonly names: readonly string[];
}

const bareName = (name: string): string => name.replace(/^@+|=$/g, "");

/** What the classes and modules of a file define whenever it loads, by names such as `Shop::SIZES` and `Shop.sizes`. */
function definitionsOf(file: RubyFile): ReadonlyMap<string, Definition> {
  const found = new Map<string, Definition>();

  function visit(body: ruby.Node | null, nesting: readonly string[], isSingleton: boolean): void {
    const [owner] = nesting;
    const statements = statementsOf(body);
    const onClass = isSingleton || statements.some(sharesMethods);
    for (const node of statements) {
      if (node instanceof ruby.ModuleNode || node instanceof ruby.ClassNode) {
        const path = node.constantPath.location.slice();
        const name = owner && !path.startsWith("::") ? `${owner}::${path}` : path.replace(/^::/, "");
        visit(node.body, [name, ...nesting], false);
      } else if (node instanceof ruby.SingletonClassNode && node.expression instanceof ruby.SelfNode) {
        visit(node.body, nesting, true);
      } else if (node instanceof ruby.ConstantWriteNode || node instanceof ruby.ConstantOrWriteNode) {
        found.set(`${owner}::${node.name}`, { file, node, body: node.value, nesting, names: [node.name] });
      } else if (node instanceof ruby.DefNode && !node.parameters) {
        if (!(node.receiver ? node.receiver instanceof ruby.SelfNode : onClass)) continue;
        const memo = memoOf(node);
        const names = [node.name, bareName(memo?.name ?? node.name)];
        found.set(`${owner}.${node.name}`, { file, node, body: memo?.value ?? node.body, nesting, names });
      }
    }
  }

  visit(file.program.statements, [], false);
  return found;
}

/** `extend self` and `module_function` let a module answer its own instance methods. */
const sharesMethods = (node: ruby.Node): boolean =>
  node instanceof ruby.CallNode && /^(extend[ (]self\)?|module_function)$/.test(node.location.slice());

/** The `@result ||= …` that is all of a method. */
function memoOf(method: ruby.DefNode): ruby.InstanceVariableOrWriteNode | ruby.ClassVariableOrWriteNode | undefined {
  const [only, second] = statementsOf(method.body);
  const isMemo = only instanceof ruby.InstanceVariableOrWriteNode || only instanceof ruby.ClassVariableOrWriteNode;
  return isMemo && !second ? only : undefined;
}

/** The constants, methods and variables (without their `@`) that a file assigns twice, changes, or has a setter for. */
function changedNames(file: RubyFile): ReadonlySet<string> {
  const written = new Set<string>();
  const changed = new Set<string>();
  const nameOf = (node: ruby.Node | null): string => (node && "name" in node ? bareName(String(node.name)) : "");

  function visit(node: ruby.Node): void {
    if (/^(Constant|InstanceVariable|ClassVariable).*(Write|Target)Node$/.test(node.constructor.name)) {
      const name = nameOf("target" in node ? node.target : node);
      // A path is assigned from outside its module, and so after the module's own assignment.
      (written.has(name) || "target" in node ? changed : written).add(name);
    }
    if ("readName" in node) changed.add(node.readName);
    if ((node instanceof ruby.DefNode || node instanceof ruby.CallNode) && /\w=$/.test(node.name)) {
      changed.add(nameOf(node));
    }
    if (node instanceof ruby.CallNode) {
      if (CHANGING_METHOD.test(node.name)) changed.add(nameOf(node.receiver));
      for (const name of settersOf(node)) changed.add(name);
    }
    for (const child of node.compactChildNodes()) visit(child);
  }

  visit(file.program);
  return changed;
}

function settersOf({ name, arguments_: given }: ruby.CallNode): string[] {
  if (!/attr_(writer|accessor)$|^class_attribute$/.test(name)) return [];
  return (given?.arguments_ ?? []).flatMap((one) => (one instanceof ruby.SymbolNode ? one.unescaped.value : []));
}
