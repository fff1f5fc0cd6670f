import { bindArguments } from "../href/bind-arguments.ts";
import type { Generator } from "../href/generator.ts";
import { writeUrl } from "../href/write-origin.ts";
import { writePath } from "../href/write-route.ts";
import type { Writer } from "../href/writer.ts";
import { callDirect } from "../records/direct.ts";
import { cached } from "../support/objects.ts";
import type { Table } from "../table/table.ts";

type Helper = (...args: unknown[]) => string;
export type Helpers = Readonly<Record<string, Helper>>;

function helperNames({ named, directs }: Table): string[] {
  return [...named.keys(), ...directs.keys()].flatMap((stem) => [`${stem}Path`, `${stem}Url`]);
}

function createHelper(generator: Generator, name: string): Helper | undefined {
  const kind = name.endsWith("Url") ? "url" : name.endsWith("Path") ? "path" : undefined;
  if (!kind) return undefined;
  const stem = name.slice(0, -kind.length);
  const { named, directs } = generator.catalog.table;
  const direct = directs.get(stem);
  if (direct) return (...args) => callDirect(generator, direct, args, kind);
  const route = named.get(stem);
  if (!route) return undefined;

  const { request } = generator;
  const write = kind === "url" ? writeUrl : writePath;
  let writer: Writer | undefined;
  return (...args) => {
    writer ??= generator.writer(route);
    return write(bindArguments(writer, args, request), request);
  };
}

/** All of a table's helpers in an ordinary object, which is the quickest to call them from. */
export function allHelpers(generator: Generator): Helpers {
  const entries = helperNames(generator.catalog.table).map((name) => [name, createHelper(generator, name)]);
  return Object.freeze(Object.setPrototypeOf(Object.fromEntries(entries), null));
}

/** The same, made one by one as they are asked for, so that a view costs nothing for the routes it does not use. */
export function helpersOnDemand(generator: Generator): Helpers {
  const made = new Map<string, Helper | undefined>();
  const find = (name: string | symbol): Helper | undefined =>
    typeof name === "string" ? cached(made, name, () => createHelper(generator, name)) : undefined;
  return new Proxy(Object.create(null), {
    get: (_, name) => find(name),
    has: (_, name) => find(name) !== undefined,
    ownKeys: () => helperNames(generator.catalog.table),
    getOwnPropertyDescriptor: (_, name) => find(name) && { value: find(name), enumerable: true, configurable: true },
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
  });
}
