import * as ruby from "@ruby/prism/src/nodes.js";
import { isUrlOption } from "../../../href/url-options.ts";
import { camelize } from "../../../support/inflection/case.ts";
import { type Context, statementsOf } from "../evaluate/context.ts";
import { positionalsOf } from "../evaluate/parameters.ts";
import type { Excerpt } from "../parse.ts";
import type { Body } from "../statements.ts";
import {
  type Closure,
  childrenOf,
  getKey,
  type Hash,
  hash,
  isKnown,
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
  const isPlain = (part: Value): boolean => isKnown(part) && (part.kind === "text" || part.kind === "scalar");
  if (!childrenOf(options).every(isPlain)) return undefined;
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
export function isHeader(node: ruby.CallNode, { file }: Context): boolean {
  if (!opensRoutes(node)) return false;
  // Beside an application's routes, an engine's are another table. What is prepended must come before the rest.
  const headers = file.program.statements.body.filter(opensRoutes);
  const isEngine = (header: ruby.CallNode): boolean => /Engine\b/.test(header.receiver?.location.slice() ?? "");
  if (isEngine(node) && !headers.every(isEngine)) return false;
  return node.name !== "prepend" || (headers[0] ?? node) === node;
}

export function opensRoutes(node: ruby.Node): node is ruby.CallNode {
  if (!(node instanceof ruby.CallNode && ["draw", "append", "prepend"].includes(node.name))) return false;
  const { receiver } = node;
  return receiver !== null && "name" in receiver && /^routes$/i.test(String(receiver.name));
}

/** Whether a concern does more with its options than merge them and pass them on. */
export function readsItsOptions(closure: Closure): boolean {
  const [parameter] = positionalsOf(closure);
  const name = parameter instanceof ruby.OptionalParameterNode ? parameter.name : parameter;
  const reads = (node: ruby.Node): boolean =>
    (node instanceof ruby.CallNode &&
      node.receiver instanceof ruby.LocalVariableReadNode &&
      node.receiver.name === name &&
      !/^(reverse_)?merge$/.test(node.name)) ||
    node.compactChildNodes().some(reads);
  const hasKeywords = closure.parameters instanceof ruby.BlockParametersNode && parameter === undefined;
  return hasKeywords || statementsOf(closure.body).some(reads);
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
