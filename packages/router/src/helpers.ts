import type { Form, Generator } from "./generate/generator.ts";
import type { Writer } from "./generate/shortcut.ts";
import { cached } from "./objects.ts";
import { callDirect } from "./records/direct.ts";
import { siteByName } from "./records/locate.ts";
import type { Table } from "./routes/table.ts";

type Helpers = Readonly<Record<string, Writer>>;

function helperNames({ named, directs }: Table): string[] {
  return [...named.keys(), ...directs.keys()].flatMap((stem) => [`${stem}Path`, `${stem}Url`]);
}

function createHelper(generator: Generator, name: string): Writer | undefined {
  const [, stem = "", suffix] = /^(.+)(Path|Url)$/.exec(name) ?? [];
  const form: Form = suffix === "Url" ? "url" : "path";
  const { named, directs } = generator.catalog.table;
  const route = named.get(stem);
  if (route) return generator.helper(route, form);
  const direct = directs.get(stem);
  return direct && ((...args) => callDirect(siteByName(generator), direct, args, form));
}

/** All of a table's helpers in an ordinary object, which is the quickest to call them from. */
export function allHelpers(generator: Generator): Helpers {
  const entries = helperNames(generator.catalog.table).map((name) => [name, createHelper(generator, name)]);
  return Object.freeze(Object.setPrototypeOf(Object.fromEntries(entries), null));
}

/** The same, made one by one as they are asked for, so that a view costs nothing for the routes it does not use. */
export function helpersOnDemand(generator: Generator): Helpers {
  const made = new Map<string, Writer | undefined>();
  const find = (name: string | symbol): Writer | undefined =>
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
