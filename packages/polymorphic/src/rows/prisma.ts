import { describe } from "@switchyard/router/internal";
import type { NamedClient } from "../types/prisma-types.ts";
import { checkSettings, nameResult, type RowSettings, type RowShape, refuse } from "./row-shape.ts";

/** What is read of a client. Prisma has no public way to list a model's relations. */
interface PrismaClient {
  readonly _runtimeDataModel?: { readonly models: PrismaModels };
  $extends(extension: object): unknown;
}

type PrismaModels = Readonly<
  Record<
    string,
    { readonly fields: readonly { readonly name: string; readonly kind: string; readonly type: string }[] }
  >
>;

/** What a query extension is called with. */
interface Operation {
  readonly model: string;
  readonly operation: string;
  readonly args: unknown;
  readonly __internalParams?: { readonly dataPath?: readonly string[] };
  query(args: unknown): Promise<unknown>;
}

/** The others give counts, aggregates or raw results. */
const GIVES_ROWS = /^(find(Unique|First|Many)|(create|update|upsert|delete)($|ManyAndReturn))/;

/**
 * Extends a Prisma client so that each row that it returns knows its model, as if it had gone through `model()`. That
 * holds for included relations and in transactions. The rows' fields and JSON stay the same.
 *
 * @example
 * const prisma = nameRows(new PrismaClient({ adapter }), { Seat: { primaryKey: ["row", "number"] } });
 * polymorphicPath(await prisma.post.findFirstOrThrow()); // "/posts/1"
 */
export function nameRows<
  Client extends { readonly $extends: unknown },
  const Settings extends RowSettings = Record<never, never>,
>(client: Client, settings?: Settings): NamedClient<Client, Settings> & Client;
export function nameRows(client: unknown, settings: RowSettings = {}): unknown {
  const prisma = client as PrismaClient;
  const models = prisma?._runtimeDataModel?.models ?? refuse(`takes a Prisma client, not ${describe(client)}.`);
  checkSettings(settings, Object.keys(models));
  const shapes = listShapes(models, settings);

  async function $allOperations({ model, operation, args, query, __internalParams }: Operation): Promise<unknown> {
    const result = await query(args);
    if (!GIVES_ROWS.test(operation)) return result;
    // `comment.findUnique(…).post()` is an operation on Comment that gives a Post. Its path is ["select", "post"].
    const relations = __internalParams?.dataPath?.filter((_, index) => index % 2 === 1) ?? [];
    let shape = shapes.get(model);
    for (const relation of relations) shape = shape?.nested.get(relation);
    return nameResult(result, shape);
  }
  return prisma.$extends({ name: "switchyard", query: { $allModels: { $allOperations } } });
}

function listShapes(models: PrismaModels, settings: RowSettings): ReadonlyMap<string, RowShape> {
  const shapes = new Map<string, RowShape & { nested: Map<string, RowShape> }>();
  for (const name of Object.keys(models)) {
    const { modelName = name, primaryKey } = settings[name] ?? {};
    shapes.set(name, { modelName, primaryKey, nested: new Map() });
  }
  for (const [name, { nested }] of shapes) {
    for (const field of models[name]?.fields ?? []) {
      const related = field.kind === "object" && shapes.get(field.type);
      if (related) nested.set(field.name, related);
    }
  }
  return shapes;
}
