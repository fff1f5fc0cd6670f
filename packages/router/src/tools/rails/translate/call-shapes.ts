import * as ruby from "@ruby/prism/src/nodes.js";
import { isUrlOption } from "../../../href/url-options.ts";
import { camelize } from "../../../support/inflection/case.ts";
import { type Context, enterClosure, globalName, positionalsOf, statementsOf } from "../evaluate/context.ts";
import { evaluate, evaluateBody } from "../evaluate/evaluate.ts";
import type { Excerpt } from "../parse.ts";
import type { Body } from "../statements.ts";
import {
  type Closure,
  childrenOf,
  getKey,
  type Hash,
  hash,
  isAtom,
  isKnown,
  itemsOf,
  list,
  symbol,
  textOf,
  type Value,
  withKey,
} from "../values.ts";

/** The arguments before the options, and the options. An unknown value after a name or a path is taken for options. */
export function splitOptions(args: readonly Value[]): [readonly Value[], Hash] {
  const [operands, last] = [args.slice(0, -1), args.at(-1)];
  if (last?.kind === "hash") return [operands, last];
  if (last?.kind === "unknown" && operands.length > 0) return [operands, hash([{ key: undefined, value: last }])];
  return [args, hash([])];
}

/** The setting that `default_url_options` stands for, if each of its values is spelled out. */
export function urlOptions(options: Hash, source: Excerpt): Body | undefined {
  if (!childrenOf(options).every(isAtom)) return undefined;
  return [{ kind: "urlOptions", options: renameUrlOptions(options), source }];
}

/** `only_path` becomes `onlyPath`, and the name of a param stays as it is. */
export function renameUrlOptions({ entries }: Hash): Hash {
  return hash(
    entries.map(({ key, value }) => {
      const name = camelize(textOf(key) ?? "");
      return { key: isUrlOption(name) ? symbol(name) : key, value };
    }),
  );
}

/** Whether a call opens the routes of the file, as `Rails.application.routes.draw` does. */
export function isHeader(node: ruby.CallNode, { file, shared, openFiles }: Context): boolean {
  // Rails has drawn what is prepended before it reads the file, and a new block knows nothing of the scopes around it.
  if (!opensRoutes(node) || node.name === "prepend" || shared.enclosing.length > 0) return false;
  const headers = file.program.statements.body.filter(opensRoutes);
  // What is appended comes after all that is drawn.
  const isLater = (other: ruby.CallNode): boolean => other.location.endOffset() > node.location.endOffset();
  if (node.name === "append" && (openFiles.length > 1 || headers.some((one) => one.name === "draw" && isLater(one)))) {
    return false;
  }
  // Any other table, such as an engine's, counts only if the main file has no application's.
  const tableOf = (header: ruby.CallNode): string => header.receiver?.location.slice() ?? "";
  const isApplication = (header: ruby.CallNode): boolean => /application\b|Routing::Routes/i.test(tableOf(header));
  if (isApplication(node)) return true;
  return openFiles.length === 1 && !headers.some(isApplication) && tableOf(headers[0] ?? node) === tableOf(node);
}

export function opensRoutes(node: ruby.Node): node is ruby.CallNode {
  if (!(node instanceof ruby.CallNode && ["draw", "append", "prepend"].includes(node.name))) return false;
  const { receiver } = node;
  return receiver !== null && "name" in receiver && /^routes$/i.test(String(receiver.name));
}

/** Whether a concern may differ from use to use: it takes options, or names a variable or a method of the file. */
export function dependsOnUse({ parameters, body, locals }: Closure, { shared }: Context): boolean {
  function depends(node: ruby.Node): boolean {
    const scopes = node instanceof ruby.CallNode ? [shared.methods] : [...locals, shared.constants];
    const name = globalName(node) ?? ("name" in node ? String(node.name) : "");
    return scopes.some((scope) => scope.has(name)) || node.compactChildNodes().some(depends);
  }
  return parameters !== null || statementsOf(body).some(depends);
}

/** Merges options as `with_options` does: the call's own win, and a hash in both is merged too. */
export function deepMerge(added: Hash, own: Hash): Hash {
  if (added.entries.length === 0) return own;
  return own.entries.reduce(
    (merged, { key, value }) => {
      const earlier = key?.kind === "text" ? getKey(added, key.text) : undefined;
      if (key?.kind !== "text" || earlier?.kind !== "hash" || value.kind !== "hash") return merged;
      return withKey(merged, key.text, deepMerge(earlier, value));
    },
    hash([...added.entries, ...own.entries]),
  );
}

/**
 * Translates a `resolve` block that does not read its record. The words of a route's name are written as data, which
 * a generated `table` can carry, and any other constant as a function.
 */
export function translateResolveBlock(
  closure: Closure,
  hasDefaults: boolean,
  source: Excerpt,
  context: Context,
): Value | undefined {
  // An earlier statement could change the record or the options.
  if (positionalsOf(closure).length > 0 && statementsOf(closure.body).length !== 1) return undefined;
  const record: Value = { kind: "unknown", source };
  const options: Value = { kind: "unknown", source: { ...source } };
  const result = evaluateBody(closure.body, enterClosure(closure, [record, options], context, evaluate).context);
  if (!result) return undefined;

  const items = itemsOf(result);
  const last = items.at(-1);
  const passesOptions = last?.kind === "unknown" && last.source === options.source;
  const words = passesOptions ? items.slice(0, -1) : items;
  const isName = words.length > 0 && words.every((word) => word.kind === "text" && word.isSymbol && isKnown(word));
  // The data form applies the defaults, which Rails drops unless the block passes its options on.
  if (isName && (passesOptions || !hasDefaults)) return list(words);
  return isKnown(result) ? { kind: "function", result } : undefined;
}
