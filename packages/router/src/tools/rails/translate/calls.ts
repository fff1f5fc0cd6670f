import * as ruby from "@ruby/prism/src/nodes.js";
import { forgetChanges, tentatively } from "../evaluate/changes.ts";
import {
  blockOf,
  type Context,
  closureOf,
  enterClosure,
  positionalsOf,
  sourceOf,
  spreadItem,
  statementsOf,
} from "../evaluate/context.ts";
import { evaluate, evaluateAll } from "../evaluate/evaluate.ts";
import { type Excerpt, excerptOf } from "../parse.ts";
import { type Body, type Call, hasCalls, refuseRequests } from "../statements.ts";
import { createNote, createStub } from "../stubs.ts";
import {
  type Closure,
  getKey,
  type Hash,
  hash,
  isKnown,
  isNil,
  itemsOf,
  list,
  NIL,
  textOf,
  type Value,
  withoutKeys,
} from "../values.ts";
import {
  deepMerge,
  dependsOnUse,
  isHeader,
  renameUrlOptions,
  splitOptions,
  translateResolveBlock,
  urlOptions,
} from "./call-shapes.ts";
import { guardTentatively, type TranslateBody } from "./control-flow.ts";
import type { RubyCall } from "./options.ts";
import { translateRoutingCall } from "./routing-calls.ts";

const MAPPER: Value = { kind: "mapper", options: hash([]) };
const ENGINE_ADVICE = "If this engine has isolate_namespace, put its routes in r.scope({ module }, …).";
const BLOCK_ADVICE = "The method may also add to their paths and names, which would then be wrong here.";

/** A call on the mapper, with its arguments worked out. */
interface MapperCall {
  readonly name: string;
  readonly args: readonly Value[];
  readonly closure: Closure | undefined;
  /** The call without its block. */
  readonly head: Excerpt;
  readonly whole: Excerpt;
}

/** Translates method calls that stand as statements. Each method gives `undefined` for a call that it cannot follow. */
export class CallTranslator {
  readonly #context: Context;
  readonly #translateBody: TranslateBody;

  constructor(context: Context, translateBody: TranslateBody) {
    this.#context = context;
    this.#translateBody = translateBody;
  }

  translate(node: ruby.CallNode): Body | undefined {
    const context = this.#context;
    const call = this.#read(node);
    const receiver = node.receiver && evaluate(node.receiver, context);
    if (isHeader(node, context) && call.closure) {
      const isEngine = /Engine\b/.test(call.head.ruby);
      const notes: Body = isEngine ? [{ kind: "note", stub: createNote(call.head, ENGINE_ADVICE) }] : [];
      return [...notes, { kind: "header" }, ...this.#expand(call.closure, [MAPPER])];
    }
    if (!receiver || receiver.kind === "mapper") {
      return this.#onMapper(call, receiver?.options ?? context.options) ?? this.#foreignBlock(call, node);
    }
    const lambda = call.name === "call" && !call.closure ? this.#use(receiver) : undefined;
    return lambda ? this.#expand(lambda, call.args) : this.#foreignBlock(call, node);
  }

  translateYield(node: ruby.YieldNode): Body | undefined {
    const block = this.#use(blockOf(this.#context));
    const args = evaluateAll(node.arguments_?.arguments_, this.#context);
    const [only, second] = args;
    return block && this.#expand(block, only && !second ? spreadItem(only, block) : args);
  }

  #read(node: ruby.CallNode): MapperCall {
    const context = this.#context;
    const { block } = node;
    const whole = sourceOf(node, context);
    const args = evaluateAll(node.arguments_?.arguments_, context);
    let closure: Closure | undefined;
    let head = whole;
    if (block instanceof ruby.BlockNode) {
      closure = closureOf(block, context);
      head = excerptOf(context.file, node.location, block.location.startOffset);
    } else if (block instanceof ruby.BlockArgumentNode) {
      const given = block.expression ? evaluate(block.expression, context) : blockOf(context);
      closure = this.#use(given);
      // A block that the file does not hold must not be taken for no block.
      if (!closure && !(given && isNil(given))) return { name: "", args, closure, head, whole };
    }
    const sent = /^(public_)?send$/.test(node.name) && args[0] && isKnown(args[0]) ? textOf(args[0]) : undefined;
    return { name: sent ?? node.name, args: sent ? args.slice(1) : args, closure, head, whole };
  }

  /** The closure of a lambda or a method that is about to be written out. */
  #use(value: Value | undefined): Closure | undefined {
    if (value?.kind !== "unknown" || !value.closure) return undefined;
    this.#context.shared.shown.add(value.source);
    return value.closure;
  }

  #expand(closure: Closure, args: readonly Value[], block?: Value): Body {
    const { context } = enterClosure(closure, args, this.#context, evaluate, block);
    return this.#translateBody(statementsOf(closure.body), closure.span, context);
  }

  #onMapper(call: MapperCall, added: Hash): Body | undefined {
    const { name, args, closure, head, whole } = call;
    const [operands, own] = splitOptions(args);
    const options = deepMerge(added, own);
    const defined = this.#context.shared.methods.get(name);
    if (defined) {
      const method = this.#use(defined);
      const given = added.entries.length > 0 ? [...operands, options] : args;
      return method && this.#expand(method, given, closure ? { kind: "unknown", source: head, closure } : NIL);
    }
    switch (name) {
      case "require":
      case "require_relative":
        return [{ kind: "comment", text: `Ruby: ${whole.ruby}` }];
      case "default_url_options":
        return operands.length === 0 ? urlOptions(own, whole) : undefined;
      case "draw":
        return this.#draw(call);
      case "concern":
        return this.#concern(call);
      case "direct":
      case "resolve":
        return this.#customUrl(name, operands, own, call);
      case "instance_eval":
      case "instance_exec":
        return closure && this.#expand({ ...closure, options: added }, args);
      case "with_options":
        if (!closure || operands.length > 0) return undefined;
        // A block with a parameter gets the options only through it.
        if (positionalsOf(closure).length > 0) return this.#expand(closure, [{ kind: "mapper", options }]);
        return this.#expand({ ...closure, options }, []);
    }
    const block = closure && (() => this.#expand(closure, []));
    const routed = this.#route({ name, operands, options, block, source: head, wholeRuby: whole.ruby });
    // These methods take their options out of the very hash that they are given.
    if (options === own && own.entries.length > 0 && !/^(scope|resources?|constraints|defaults)$/.test(name))
      this.#context.shared.changed.add(own.object);
    return routed;
  }

  /** Translates a call of the DSL, and writes out the concerns in it that are not drawn by name. */
  #route(call: RubyCall): Body | undefined {
    const context = this.#context;
    const { name, operands, options, block } = call;
    const inline = (concern: Value) => context.shared.inlineConcerns.get(textOf(concern) ?? "");
    const isOwnCall = name === "concerns";
    const concerns = (isOwnCall ? operands : [getKey(options, "concerns") ?? list([])]).flatMap(itemsOf);
    if (!concerns.some(inline)) return translateRoutingCall(call, context);

    const given = isOwnCall ? options : hash([]);
    const drawConcerns = (): Body =>
      concerns.flatMap((concern) => {
        const byName = { ...call, name: "concerns", operands: [concern], options: hash([]), block: undefined };
        return inline(concern)?.(given) ?? translateRoutingCall(byName, context) ?? [];
      });
    if (isOwnCall) return drawConcerns();
    const withConcerns = (): Body => [...(block?.() ?? []), ...drawConcerns()];
    return translateRoutingCall({ ...call, options: withoutKeys(options, "concerns"), block: withConcerns }, context);
  }

  #concern({ args: [name, callable], closure, head, whole }: MapperCall): Body | undefined {
    if (name?.kind !== "text" || !isKnown(name)) return undefined;
    const { inlineConcerns, tentative, enclosing } = this.#context.shared;
    const block = closure ?? this.#use(callable);
    const draw = (options: Value): Body =>
      block
        ? this.#expand(block, closure ? [options] : [MAPPER, options])
        : [{ kind: "note", stub: createNote(whole) }];
    inlineConcerns.delete(name.text);
    if (block && tentative.length === 0 && dependsOnUse(block, this.#context)) {
      inlineConcerns.set(name.text, draw);
      return [
        { kind: "comment", text: `The concern "${name.text}" may differ from use to use, so each is written out.` },
      ];
    }
    enclosing.push({ paths: "", names: ["concern"], unsure: [] });
    const drawAny = (): Body => draw({ kind: "unknown", source: head });
    const body = tentative.length === 0 ? drawAny() : guardTentatively(head, this.#context, drawAny);
    enclosing.pop();
    return [{ kind: "call", method: "concern", operands: [name], options: hash([]), body, source: head }];
  }

  #customUrl(method: Call["method"], names: readonly Value[], defaults: Hash, call: MapperCall): Body | undefined {
    const { closure, head, whole } = call;
    const [first, second] = names;
    if (!closure || !first || ![...names, defaults].every(isKnown)) return undefined;
    const hasDefaults = defaults.entries.length > 0;
    const known = method === "resolve" ? translateResolveBlock(closure, hasDefaults, whole, this.#context) : undefined;
    const block: Value = known ?? { kind: "stub", stub: createStub("helper", whole) };
    const operands = [second ? list(names) : first, ...(hasDefaults ? [renameUrlOptions(defaults)] : []), block];
    return [{ kind: "call", method, operands, options: hash([]), source: head }];
  }

  #draw({ args: [given], whole }: MapperCall): Body | undefined {
    const context = this.#context;
    if (given?.kind !== "text" || !isKnown(given)) return undefined;
    const file = context.shared.loadDrawn(given.text);
    if (!file || context.openFiles.includes(file.name)) {
      const advice = file ? "This file is being drawn already." : "There is no such file in the routes folder.";
      return [{ kind: "note", stub: createNote(whole, advice) }];
    }
    const inner = { ...context, file, locals: [new Map()], openFiles: [...context.openFiles, file.name] };
    const body = this.#translateBody(file.program.statements.body, [0, file.bytes.length], inner);
    return [{ kind: "draw", name: given.text, file: file.name, body }];
  }

  /** The block of a method from a gem or the application. Its routes are drawn, but it may be there to guard them. */
  #foreignBlock({ name, closure, head }: MapperCall, node: ruby.CallNode): Body | undefined {
    if (!closure) return undefined;
    if (node.arguments_) forgetChanges(node.arguments_, this.#context);
    const args = positionalsOf(closure).map((): Value => ({ kind: "unknown", source: head }));
    const body = tentatively(head, this.#context, () => this.#expand(closure, args));
    if (!hasCalls(body)) return undefined;
    if (node.receiver) forgetChanges(node.receiver, this.#context);
    // Devise's `devise_scope`, also spelled `as`, only says which model its controllers sign in.
    if (!node.receiver && (name === "devise_scope" || name === "as")) {
      return [{ kind: "note", stub: createNote(head, "The routes of this block are drawn without Devise.") }, ...body];
    }
    // These two pass a request on to later routes, as a constraint does.
    const kind = name === "authenticated" || name === "unauthenticated" ? "constraint" : "guard";
    const stub = createStub(kind, head);
    const isDevise = /^(un)?authenticated?$/.test(name);
    return [refuseRequests(isDevise ? stub : { ...stub, advice: `${stub.advice}\n${BLOCK_ADVICE}` }, body)];
  }
}
