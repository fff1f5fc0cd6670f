import { RESOURCE_ACTIONS } from "../../../dsl/option-rules.ts";
import { cached } from "../../../support/objects.ts";
import { not } from "../evaluate/environment.ts";
import type { Binding, Body, Branch, Call, Loop, Pass, Statement } from "../statements.ts";
import { createNote, type Stub } from "../stubs.ts";
import { childrenOf, list, type Value } from "../values.ts";
import { commentLines, fits, indent, layOut, layOutItems, oneLine, prefixed } from "./layout.ts";
import { type Scope, ValuePrinter } from "./print-value.ts";

/** The words that options take as literal types, which a list loses unless it is `as const`. */
const LITERAL_WORDS: readonly string[] = [...RESOURCE_ACTIONS, "member", "collection"];

function needsConst(value: Value): boolean {
  if (value.kind === "text") return LITERAL_WORDS.includes(value.text);
  // An empty list would have no type.
  return (value.kind === "list" && value.items.length === 0) || childrenOf(value).some(needsConst);
}

/** The comment that marks a stub, with the Ruby that it stands for. */
export function stubComment({ advice, file, line, ruby }: Stub): string[] {
  const place = `${file}:${line}:`;
  const quoted = ruby.includes("\n") ? `${place}\n${indent(ruby.split("\n")).join("\n")}` : `${place} ${ruby}`;
  return commentLines(`TODO(import): ${advice}\n${quoted}`);
}

/** Prints statements as lines. `depth` is how far the caller will indent them, which decides where they break. */
export class BodyPrinter {
  readonly values: ValuePrinter = new ValuePrinter();
  /** The declarations of the blocks that stand for other files, each after those that it draws. */
  readonly drawnFiles: Map<string, { readonly name: string; readonly lines: string[] }> = new Map();
  /** The variables at the top of the file. */
  moduleScope: Scope = new Map();
  readsEnvironment = false;
  readonly #rollable = new Map<Loop, boolean>();

  /** @param printAfter Prints what follows the body and can use its variables. */
  print(body: Body, outer: Scope, depth: number, printAfter?: (scope: Scope) => string[]): string[] {
    let scope = outer;
    const pending = body.map((statement): (() => string[]) => {
      const before = scope;
      if (statement.kind === "variable") {
        scope = this.values.declare(statement.variable, scope);
        const name = scope.get(statement.variable);
        return () => this.#printVariable(`${name}`, statement, before, depth);
      }
      const lines = this.#printStatement(statement, scope, depth);
      return () => lines;
    });
    const after = printAfter?.(scope) ?? [];
    // A variable is declared only if a later line names it, so the last is settled first.
    const printed = pending
      .toReversed()
      .map((print) => print())
      .reverse();
    return tidy([...joinComments(body, printed), ...after]);
  }

  #printVariable(name: string, { variable, value }: Binding, scope: Scope, depth: number): string[] {
    if (!this.values.used.has(variable)) return [];
    const code = this.values.print(value, scope);
    const suffix = typeof code !== "string" && value.kind !== "redirect" && needsConst(value) ? " as const;" : ";";
    return layOut(prefixed(`const ${name} = `, code, suffix), depth);
  }

  #printStatement(statement: Statement, scope: Scope, depth: number): string[] {
    switch (statement.kind) {
      case "call":
        return this.#printCall(statement, scope, depth);
      case "loop":
        return this.#printLoop(statement, scope, depth);
      case "branch":
        return this.#printBranch(statement, scope, depth);
      case "draw":
        return [`r.draw(${this.#declareFile(statement.name, statement.file, statement.body)});`];
      case "note":
        return stubComment(this.values.place(statement.stub).stub);
      case "urlOptions": {
        const note = createNote(statement.source, "Add these to the defaultUrlOptions of drawRoutes().");
        return stubComment(this.values.place(note).stub);
      }
      case "comment":
        return commentLines(statement.text);
      case "blank":
        return [""];
      default:
        return [];
    }
  }

  #printCall({ method, operands, options, body }: Call, scope: Scope, depth: number): string[] {
    const needsOptions = options.entries.length > 0 || (method === "scope" && operands.length === 0);
    const items = (needsOptions ? [...operands, options] : operands).map((value) => this.values.print(value, scope));
    const open = `r.${method}(`;
    if (!body) return layOut({ open, items, close: ");" }, depth);

    const head = open + [...items.map(oneLine), ""].join(", ");
    const isOneLine = fits(`${head}() => {`, depth);
    const lines = this.print(body, scope, depth + (isOneLine ? 1 : 2));
    const block = lines.length > 0 ? ["() => {", ...indent(lines), "}"] : ["() => {}"];
    if (isOneLine) return surround(head, block, ");");
    return [open, ...layOutItems(items, depth + 1), ...indent(surround("", block, ",")), ");"];
  }

  #printBranch({ condition, body, otherwise }: Branch, scope: Scope, depth: number): string[] {
    if (body.length === 0) {
      return this.#printBranch(
        { kind: "branch", condition: not(condition), body: otherwise, otherwise: [] },
        scope,
        depth,
      );
    }
    this.readsEnvironment = true;
    const start = [`if (${condition.code}) {`, ...indent(this.print(body, scope, depth + 1))];
    const [first, second] = otherwise;
    if (!first) return [...start, "}"];
    if (first.kind === "branch" && !second) {
      return [...start, ...surround("} else ", this.#printBranch(first, scope, depth), "")];
    }
    return [...start, "} else {", ...indent(this.print(otherwise, scope, depth + 1)), "}"];
  }

  /** A `for` loop if every pass reads the same with its variables named, and else one pass after another. */
  #printLoop(loop: Loop, scope: Scope, depth: number): string[] {
    const [first] = loop.passes;
    const rolled =
      first && this.#readsAlike(loop, scope, depth) ? this.#printFor(loop, first, scope, depth) : undefined;
    // With no block around each pass, its variables would clash, so their values are written in their place.
    const unrolled = (): Body => loop.passes.flatMap((pass) => pass.body).filter(({ kind }) => kind !== "variable");
    return rolled ?? this.print(unrolled(), scope, depth);
  }

  #readsAlike(loop: Loop, scope: Scope, depth: number): boolean {
    const printPass = (pass: Pass): string => this.print(pass.body, this.#enter(pass, scope), depth + 1).join("\n");
    const compare = (): boolean => loop.passes.length > 1 && new Set(loop.passes.map(printPass)).size === 1;
    return cached(this.#rollable, loop, () => this.values.rehearse(compare));
  }

  /** Loops over only those of the block's parameters that its body names, or gives `undefined` if it names none. */
  #printFor(loop: Loop, first: Pass, scope: Scope, depth: number): string[] | undefined {
    const inner = this.#enter(first, scope);
    const lines = this.print(first.body, inner, depth + 1);
    const isNamed = first.bindings.map(({ variable }) => this.values.used.has(variable));
    const named = ({ bindings }: Pass): Binding[] => bindings.filter((_, index) => isNamed[index]);
    const names = named(first).map(({ variable }) => inner.get(variable));
    if (names.length === 0) return undefined;

    const isTable = names.length > 1;
    const rows = loop.passes.map((pass) => named(pass).map(({ value }) => value));
    const items = loop.list ?? list(isTable ? rows.map(list) : rows.flat());
    const code = this.values.print(items, scope);
    const suffix = typeof code !== "string" && (isTable || needsConst(items)) ? " as const) {" : ") {";
    const target = isTable ? `[${names.join(", ")}]` : names.join();
    return [...layOut(prefixed(`for (const ${target} of `, code, suffix), depth), ...indent(lines), "}"];
  }

  #enter({ bindings }: Pass, scope: Scope): Scope {
    return bindings.reduce((inner, { variable }) => this.values.declare(variable, inner), scope);
  }

  #declareFile(name: string, file: string, body: Body): string {
    const inside = indent(this.print(body, this.moduleScope, 1));
    const key = [file, ...inside].join("\n");
    return cached(this.drawnFiles, key, () => {
      this.values.imports.add("type Block");
      const blockName = this.values.claimModuleName(`${name}_routes`);
      const parameter = inside.some((line) => /^\s*r\./.test(line)) ? "r" : "";
      const lines = [
        ...commentLines(`From ${file}`),
        `const ${blockName}: Block = (${parameter}) => {`,
        ...inside,
        "};",
      ];
      return { name: blockName, lines };
    }).name;
  }
}

function surround(start: string, lines: readonly string[], end: string): string[] {
  return lines.map((line, index) => (index === 0 ? start : "") + line + (index === lines.length - 1 ? end : ""));
}

/** Joins the lines of statements, with each comment that ended a line of Ruby at the end of that line. */
function joinComments(body: Body, printed: readonly string[][]): string[] {
  const lines: string[] = [];
  for (const [index, own] of printed.entries()) {
    const statement = body[index];
    const followsCode =
      statement?.kind === "comment" && statement.endsLine && /[;}]$/.test(printed[index - 1]?.at(-1) ?? "");
    if (followsCode && own.length === 1) lines.push(`${lines.pop()} ${own[0]}`);
    else for (const line of own) lines.push(line);
  }
  return lines;
}

/** Drops blank lines at the ends, and after another. */
function tidy(lines: readonly string[]): string[] {
  const kept = lines.filter((line, index) => line !== "" || Boolean(lines[index - 1]));
  return kept.at(-1) === "" ? kept.slice(0, -1) : kept;
}
