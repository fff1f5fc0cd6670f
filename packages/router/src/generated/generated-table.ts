import type { CompiledTable } from "../href/compiled-table.ts";
import { Generator } from "../href/generator.ts";
import type { UrlOptions } from "../href/url-options.ts";
import { type BoundTable, GENERATED } from "../route-set/bound-table.ts";
import type { RouteTable, RouteTypes } from "../route-set/types.ts";
import { lazy } from "../support/objects.ts";
import type { DefaultsReaderV1 } from "./url-defaults.ts";

/** The `table` of a generated file of either format. It is read on first use. */
export function generatedTable<Types extends RouteTypes>(
  format: number,
  read: () => CompiledTable,
  readDefaults: DefaultsReaderV1 | undefined,
): RouteTable<Types> {
  const bound = lazy(() => bindTable(read(), readDefaults));
  return Object.freeze({
    format,
    get [GENERATED]() {
      return bound();
    },
  });
}

function bindTable(compiled: CompiledTable, readDefaults: DefaultsReaderV1 | undefined): BoundTable {
  // In a browser, the page's own origin serves where no option gives one.
  const page = globalThis.location && {
    origin: () => globalThis.location,
    params: () => ({}),
    paramFor: () => undefined,
  };
  const base = Generator.create(compiled).forRequest(page);
  let generator = base;
  let chosen: UrlOptions | undefined;
  return {
    table: compiled.table,
    recognizer: undefined,
    current: undefined,
    mount: undefined,
    get generator() {
      const latest = readDefaults?.();
      if (latest !== chosen) generator = latest ? base.with(latest) : base;
      chosen = latest;
      return generator;
    },
  };
}
