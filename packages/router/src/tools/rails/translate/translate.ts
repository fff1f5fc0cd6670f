import type { Location } from "@ruby/prism/src/location.js";
import * as ruby from "@ruby/prism/src/nodes.js";
import { RoutingError } from "../../../support/routing-error.ts";
import { Budget } from "../budget.ts";
import { Application } from "../evaluate/application.ts";
import { forgetChanges } from "../evaluate/changes.ts";
import { type Context, type Shared, sourceOf, spend, statementsOf } from "../evaluate/context.ts";
import { evaluateBody } from "../evaluate/evaluate.ts";
import { type Excerpt, excerptOf, type RubyFile } from "../parse.ts";
import { type Body, hasCalls, rewrite, type Statement, walk } from "../statements.ts";
import { createNote } from "../stubs.ts";
import { hash } from "../values.ts";
import { translateAssignment } from "./assignments.ts";
import { opensRoutes } from "./call-shapes.ts";
import { CallTranslator } from "./calls.ts";
import {
  choose,
  guardTentatively,
  negate,
  readTest,
  type TranslateBody,
  translateCase,
  translateFor,
  translateIf,
  translateLoop,
} from "./control-flow.ts";

/** Turns a parsed route file into the statements of a Switchyard one. */
export function translateFile(
  file: RubyFile,
  loadDrawn: Shared["loadDrawn"],
  loadClass: (path: string) => readonly RubyFile[],
): Body {
  const application = new Application(loadClass, evaluateBody);
  const shared: Shared = {
    budget: new Budget(),
    constants: new Map(),
    methods: new Map(),
    tentative: [],
    changed: new Set(),
    doubts: [],
    enclosing: [],
    inlineConcerns: new Map(),
    renamedActions: new Set(),
    shown: new Set(),
    writtenComments: [],
    loadDrawn,
    readApplication: (name, context) => application.read(name, context),
  };
  const context = { shared, file, locals: [new Map()], options: hash([]), openFiles: [file.name] };
  const body = translateBody(file.program.statements.body, [0, file.bytes.length], context);
  // A file of the routes folder has routing calls alone.
  const drawsFile = file.program.statements.body.some((node) => node instanceof ruby.CallNode && node.name === "draw");
  if (!drawsFile && ![...walk(body)].some(({ kind }) => kind === "header" || kind === "call")) {
    const problem = `${file.name} is no Rails route file: it has no "routes.draw" block and draws no route.`;
    throw new RoutingError("invalid_ruby", `${problem} Import the application's config/routes.rb.`);
  }
  return rewrite([...application.declarations, ...body], (statement) => {
    if (statement.kind !== "definition") return [statement];
    return shared.shown.has(statement.source) ? [] : [{ kind: "note", stub: createNote(statement.source) }];
  });
}

const translateBody: TranslateBody = (nodes, [start, end], context) => {
  const { budget, writtenComments } = context.shared;
  const output: Statement[] = [];
  let offset = start;
  let lastLine: number | undefined;

  /** Adds what stands at a location, after a blank line if the Ruby has one there. */
  function add(location: Location, statements: Body): void {
    if (lastLine !== undefined && location.startLine() > lastLine + 1) output.push({ kind: "blank" });
    for (const statement of statements) output.push(statement);
    lastLine = location.endLine();
    offset = location.endOffset();
  }
  function addCommentsUpTo(limit: number): void {
    for (const comment of commentsBetween(offset, limit, context)) {
      writtenComments.push(comment);
      add(comment, translateComment(comment, comment.startLine() === lastLine));
    }
  }

  for (const [index, node] of nodes.entries()) {
    const { location } = node;
    spend(1, node, context);
    addCommentsUpTo(location.startOffset);
    const translateRest = (): Body => translateBody(nodes.slice(index + 1), [location.endOffset(), end], context);
    const translate = (): Body => translateStatement(node, context);
    const source = () => sourceOf(node, context);
    if (mayJump(node)) {
      add(
        location,
        budget.nest(source, () => translateJump(node, translate, translateRest, context)),
      );
      return output;
    }
    const writtenBefore = writtenComments.length;
    const statements = budget.nest(source, translate);
    // A comment between a call's arguments has no line of its own in the output.
    const inner = commentsBetween(location.startOffset, location.endOffset(), context);
    const written = new Set(writtenComments.slice(writtenBefore));
    const isQuoted = statements.length === 1 && quotesWhole(statements[0], source);
    const homeless = isQuoted ? [] : inner.filter((comment) => !written.has(comment));
    for (const comment of inner) writtenComments.push(comment);
    add(location, [...homeless.flatMap((comment) => translateComment(comment, false)), ...statements]);
  }
  addCommentsUpTo(end);
  return output;
};

/** Whether a statement stands for all the Ruby of `source`, comments included. */
function quotesWhole(statement: Statement | undefined, source: () => Excerpt): boolean {
  return statement?.kind === "definition" || (statement?.kind === "note" && statement.stub.ruby === source().ruby);
}

function translateStatement(node: ruby.Node, context: Context): Body {
  const translate = (): Body => {
    const statements = translateAssignment(node, context) ?? translateKnown(node, context);
    if (!statements) forgetChanges(node, context);
    return statements ?? [{ kind: "note", stub: createNote(sourceOf(node, context)) }];
  };
  if (!mayStopEarly(node)) return translate();
  const source = sourceOf(node, context);
  return guardTentatively({ ...source, ruby: source.ruby.replace(/\n.*/s, " …") }, context, translate);
}

function translateKnown(node: ruby.Node, context: Context): Body | undefined {
  const span = [node.location.startOffset, node.location.endOffset()] as const;
  const calls = new CallTranslator(context, translateBody);
  if (node instanceof ruby.CallNode) return translateLoop(node, context, translateBody) ?? calls.translate(node);
  if (node instanceof ruby.YieldNode) return calls.translateYield(node);
  if (node instanceof ruby.IfNode || node instanceof ruby.UnlessNode) return translateIf(node, context, translateBody);
  if (node instanceof ruby.CaseNode) return translateCase(node, context, translateBody);
  if (node instanceof ruby.ParenthesesNode) return translateBody(statementsOf(node.body), span, context);
  if (node instanceof ruby.ModuleNode && statementsOf(node.body).some(opensRoutes)) {
    return translateBody(statementsOf(node.body), span, context);
  }
  if (node instanceof ruby.RescueModifierNode) return translateBody(node.compactChildNodes(), span, context);
  if (node instanceof ruby.BeginNode) {
    const clauses = [node.rescueClause, node.elseClause, node.ensureClause].filter((clause) => clause !== null);
    return translateBody([...statementsOf(node.statements), ...clauses], span, context);
  }
  if (node instanceof ruby.ForNode || node instanceof ruby.WhileNode || node instanceof ruby.UntilNode) {
    const loop = node instanceof ruby.ForNode && translateFor(node, context, translateBody);
    if (loop) return loop;
    // How often such a loop runs is not known, so its routes are drawn once.
    forgetChanges(node, context);
    const subject = node instanceof ruby.ForNode ? node.collection : node.predicate;
    const head = excerptOf(context.file, node.location, subject.location.endOffset());
    const body = guardTentatively(head, context, () => translateBody(statementsOf(node.statements), span, context));
    if (hasCalls(body)) return body;
  }
  return undefined;
}

/** Whether a node holds one of some jumps that leaves it. Only `return` leaves more than the nearest block or loop. */
function holdsJump(node: ruby.Node, jumps: RegExp): boolean {
  const kind = node.constructor.name;
  const isFunction = node instanceof ruby.CallNode && /^(lambda|proc|redirect|direct|resolve)$/.test(node.name);
  if (isFunction || /^(Lambda|Def)Node/.test(kind)) return false;
  const inner = /^(Block|While|Until|For)Node/.test(kind) ? /^Return/ : jumps;
  return jumps.test(kind) || node.compactChildNodes().some((child) => holdsJump(child, inner));
}

/** Whether a statement may skip those after it. */
const mayJump = (node: ruby.Node): boolean => holdsJump(node, /^(Next|Break|Return)Node/);

/** Whether a statement may be left halfway: by an error that it rescues, or by a jump out of its block or loop. */
function mayStopEarly(node: ruby.Node): boolean {
  if (node instanceof ruby.RescueModifierNode || (node instanceof ruby.BeginNode && node.rescueClause)) return true;
  const block = node instanceof ruby.CallNode && node.block;
  const body =
    block instanceof ruby.BlockNode && !opensRoutes(node)
      ? block.body
      : node instanceof ruby.ForNode && node.statements;
  return !!body && holdsJump(body, /^(Break|Return)Node/);
}

/** Reads `next if test` as `unless test` around the rest of the body. After any other jump, the rest is guarded. */
function translateJump(node: ruby.Node, translate: () => Body, translateRest: () => Body, context: Context): Body {
  const source = sourceOf(node, context);
  if (node instanceof ruby.IfNode || node instanceof ruby.UnlessNode) {
    const [jump, another] = statementsOf(node.statements);
    const hasElse = node instanceof ruby.IfNode ? node.subsequent : node.elseClause;
    if ((jump instanceof ruby.NextNode || jump instanceof ruby.ReturnNode) && !another && !hasElse) {
      const chosen = choose(negate(readTest(node, context)), translateRest, () => [], context);
      if (chosen) return chosen;
    }
  }
  return [...translate(), ...guardTentatively(source, context, translateRest)];
}

/** Comments that speak to Ruby or its tools, and mean nothing in TypeScript. */
const RUBY_ONLY = /^#(!|\s*(-\*-|(frozen_string_literal|encoding|coding|typed|rubocop|standard)\s*:))/;

/** The comments that start between two offsets. */
function commentsBetween(start: number, end: number, { file }: Context): readonly Location[] {
  return file.comments.slice(firstFrom(start, file.comments), firstFrom(end, file.comments));
}

function firstFrom(offset: number, comments: readonly Location[]): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.startOffset ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function translateComment(comment: Location, endsLine: boolean): Statement[] {
  const ruby = comment.slice().trimEnd();
  if (RUBY_ONLY.test(ruby)) return [];
  const text = ruby.startsWith("=begin")
    ? ruby.replace(/^=begin\s*|\n=end\b/g, "")
    : ruby.replace(/^#( |(?=[^#])|$)/, "");
  return [{ kind: "comment", text, endsLine }];
}
