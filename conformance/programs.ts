import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { drawRoutes, type Mapper, type RouteSet, redirect } from "@switchyard/router";

/** A route file as data, with Rails' answers by kind. README.md describes the format. */
export interface Program {
  readonly name: string;
  readonly config?: object;
  readonly draw?: readonly Call[];
  readonly [kind: string]: unknown;
}

type Call = readonly [method: keyof Mapper, ...args: unknown[]];
type Data = Readonly<Record<string, unknown>>;

export function readPrograms(file: string): Program[] {
  return JSON.parse(readFileSync(file, "utf8"));
}

export function corePrograms(): Program[] {
  const folder = fileURLToPath(new URL("core", import.meta.url));
  return readdirSync(folder).flatMap((file) => readPrograms(join(folder, file)));
}

export function drawProgram({ config = {}, draw = [] }: Program): RouteSet {
  return drawRoutes(config, toBlock(draw));
}

function toBlock(calls: readonly Call[]): (r: Mapper) => void {
  return (r) => {
    for (const [method, ...args] of calls) Reflect.apply(r[method], undefined, args.map(revive));
  };
}

const classNamed = (modelName: unknown): (new () => object) => Object.assign(class {}, { modelName });

const REVIVERS: Readonly<Record<string, (data: Data) => unknown>> = {
  $do: ({ $do }) => toBlock($do as Call[]),
  $regexp: ({ $regexp, flags = "" }) => new RegExp(`${$regexp}`, `${flags}`),
  $redirect: ({ $redirect }) => Reflect.apply(redirect, undefined, revive($redirect) as unknown[]),
  $app: () => () => new Response("app"),
  $predicate:
    ({ $predicate }) =>
    () =>
      $predicate,
  $model: ({ $model }) => classNamed($model),
  $record: ({ $record, id, toParam }) =>
    Object.assign(new (classNamed($record))(), { id }, toParam ? { toParam: () => toParam } : {}),
  $returns:
    ({ $returns }) =>
    (...args: unknown[]) =>
      Array.isArray($returns) ? $returns.map(revive).concat(args.slice(-1)) : revive($returns),
};

/** Turns case data into the values that it stands for. */
export function revive(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(revive);
  const reviver = Object.entries(REVIVERS).find(([key]) => key in data)?.[1];
  return reviver
    ? reviver(data as Data)
    : Object.fromEntries(Object.entries(data).map(([key, value]) => [key, revive(value)]));
}
