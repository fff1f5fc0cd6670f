import type { Location } from "@ruby/prism/src/location.js";
import * as ruby from "@ruby/prism/src/nodes.js";
import { Budget } from "../budget.ts";
import { Application } from "../evaluate/application.ts";
import { type Context, type Shared, sourceOf, spend, statementsOf } from "../evaluate/context.ts";
import { evaluateBody } from "../evaluate/evaluate.ts";
import { type Excerpt, excerptOf, type RubyFile } from "../parse.ts";
import { type Body, hasCalls, refuseRequests, rewrite, type Statement } from "../statements.ts";
import { createNote, createStub } from "../stubs.ts";
import { hash } from "../values.ts";
import { forgetChanges, translateAssignment } from "./assignments.ts";
import { opensRoutes } from "./call-shapes.ts";
import { CallTranslator } from "./calls.ts";
import { commentsBetween, translateComment } from "./comments.ts";
import {
  choose,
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
    inlineConcerns: new Map(),
    renamedActions: new Set(),
    shown: new Set(),
    writtenComments: [],
    loadDrawn,
    readApplication: (name, context) => application.read(name, context),
  };
  const context = { shared, file, locals: [new Map()], options: hash([]), openFiles: [file.name] };
  const body = translateBody(file.program.statements.body, [0, file.bytes.length], context);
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
  const statements = translateAssignment(node, context) ?? translateKnown(node, context);
  if (statements) return statements;
  forgetChanges(node, context);

  return [{ kind: "note", stub: createNote(sourceOf(node, context)) }];
}

function translateKnown(node: ruby.Node, context: Context): Body | undefined {
  const span = [node.location.startOffset, node.location.endOffset()] as const;
  if (node instanceof ruby.CallNode) {
    const loop = translateLoop(node, context, translateBody);
    return loop ? [loop] : new CallTranslator(context, translateBody).translate(node);
  }
  if (node instanceof ruby.IfNode || node instanceof ruby.UnlessNode) return translateIf(node, context, translateBody);
  if (node instanceof ruby.CaseNode) return translateCase(node, context, translateBody);
  if (node instanceof ruby.ParenthesesNode) return translateBody(statementsOf(node.body), span, context);
  if (node instanceof ruby.ModuleNode && statementsOf(node.body).some(opensRoutes)) {
    return translateBody(statementsOf(node.body), span, context);
  }
  if (node instanceof ruby.RescueModifierNode) {
    const { expression, rescueExpression } = node;
    const stub = createNote(sourceOf(rescueExpression, context));
    const fallback: Body = rescueExpression instanceof ruby.NilNode ? [] : [{ kind: "note", stub }];
    return [...translateStatement(expression, context), ...fallback];
  }
  if (node instanceof ruby.BeginNode) {
    const clauses = [node.rescueClause, node.elseClause, node.ensureClause].filter((clause) => clause !== null);
    return translateBody([...statementsOf(node.statements), ...clauses], span, context);
  }
  if (node instanceof ruby.ForNode) {
    const loop = translateFor(node, context, translateBody);
    return loop ? [loop] : translateOpenLoop(node, node.collection, context);
  }
  const isWhile = node instanceof ruby.WhileNode || node instanceof ruby.UntilNode;
  return isWhile ? translateOpenLoop(node, node.predicate, context) : undefined;
}

/** How often such a loop runs is not known, so its routes are drawn once, behind a guard. */
function translateOpenLoop(
  node: ruby.ForNode | ruby.WhileNode | ruby.UntilNode,
  subject: ruby.Node,
  context: Context,
): Body | undefined {
  const { location } = node;
  forgetChanges(node, context);
  const body = translateBody(statementsOf(node.statements), [location.startOffset, location.endOffset()], context);
  const head = excerptOf(context.file, location, subject.location.endOffset());
  return hasCalls(body) ? [refuseRequests(createStub("guard", head), body)] : undefined;
}

const isJump = (node: ruby.Node | undefined): boolean =>
  node instanceof ruby.NextNode || node instanceof ruby.ReturnNode || node instanceof ruby.BreakNode;

/** Whether a statement may skip those after it. */
function mayJump(node: ruby.Node): boolean {
  const hasOwnBody = node instanceof ruby.BlockNode || node instanceof ruby.LambdaNode || node instanceof ruby.DefNode;
  return isJump(node) || (!hasOwnBody && node.compactChildNodes().some(mayJump));
}

/** Reads `next if test` as `unless test` around the rest of the body. After any other jump, the rest is guarded. */
function translateJump(node: ruby.Node, translate: () => Body, translateRest: () => Body, context: Context): Body {
  const source = sourceOf(node, context);
  if (node instanceof ruby.IfNode || node instanceof ruby.UnlessNode) {
    const [jump, another] = statementsOf(node.statements);
    const hasElse = node instanceof ruby.IfNode ? node.subsequent : node.elseClause;
    if ((jump instanceof ruby.NextNode || jump instanceof ruby.ReturnNode) && !another && !hasElse) {
      const chosen = choose(negate(readTest(node, context)), translateRest, () => [], context);
      return chosen ?? [{ kind: "note", stub: createNote(source) }, ...translateRest()];
    }
  }
  const [own, rest] = [translate(), translateRest()];
  return hasCalls(rest) ? [...own, refuseRequests(createStub("guard", source, ""), rest)] : [...own, ...rest];
}
