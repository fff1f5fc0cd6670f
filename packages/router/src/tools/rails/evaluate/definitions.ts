import * as ruby from "@ruby/prism/src/nodes.js";
import type { RubyFile } from "../parse.ts";
import { statementsOf } from "./context.ts";
import { CHANGING_METHOD } from "./methods.ts";

/** A constant, or a class method that takes no arguments. */
export interface Definition {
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
export function definitionsOf(file: RubyFile): ReadonlyMap<string, Definition> {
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
export function changedNames(file: RubyFile): ReadonlySet<string> {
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
