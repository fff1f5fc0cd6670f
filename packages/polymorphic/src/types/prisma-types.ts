// Reads a Prisma client's models from its own types, so that this needs no import of Prisma.
import type { At, ModelNameIn, Returned, WholeRowQuery } from "./row-types.ts";

interface Payload {
  readonly name: string;
  readonly objects: unknown;
}

/** What Prisma tells extensions of a model, such as `prisma.post`. */
type TypesOf<Delegate> = symbol extends keyof Delegate
  ? Delegate[symbol & keyof Delegate] extends { types: infer Types extends { payload: Payload; operations: unknown } }
    ? Types
    : never
  : never;

type ModelKeys<Client> = {
  [Key in keyof Client & string]: [TypesOf<Client[Key]>] extends [never] ? never : Key;
}[keyof Client & string];

type Schema<Client, Settings> = {
  [Key in ModelKeys<Client> as TypesOf<Client[Key]>["payload"]["name"]]: {
    name: ModelNameIn<Settings, TypesOf<Client[Key]>["payload"]["name"]>;
    // This has the fields that extensions add, and lacks those that the client omits.
    row: Awaited<Returned<At<Client[Key], "findFirstOrThrow">>>;
    relations: Relations<TypesOf<Client[Key]>["payload"]["objects"]>;
  };
};

type Relations<Objects> = {
  [Field in keyof Objects]: Objects[Field] extends readonly (infer Item extends Payload)[]
    ? { to: Item["name"]; count: "many" }
    : { to: Extract<Objects[Field], Payload>["name"]; count: null extends Objects[Field] ? "one or null" : "one" };
};

/** The operations that return rows, and how many each gives. */
interface Counts {
  findUnique: "one or null";
  findUniqueOrThrow: "one";
  findFirst: "one or null";
  findFirstOrThrow: "one";
  findMany: "many";
  create: "one";
  createManyAndReturn: "many";
  update: "one";
  updateManyAndReturn: "many";
  upsert: "one";
  delete: "one";
}

type NamedDelegate<Models, Delegate, Operations = TypesOf<Delegate>["operations"]> = {
  [Key in keyof Counts & keyof Operations & keyof Delegate]: WholeRowQuery<
    Models,
    TypesOf<Delegate>["payload"]["name"],
    At<Operations[Key], "args">,
    "include",
    Returned<Delegate[Key]>,
    Counts[Key]
  >;
};

/**
 * What `nameRows` adds to a Prisma client's type: whole rows know their model.
 *
 * @example
 * const prisma: NamedClient<PrismaClient> & PrismaClient = nameRows(client);
 */
export type NamedClient<Client, Settings = unknown> = {
  readonly [Key in ModelKeys<Client>]: NamedDelegate<Schema<Client, Settings>, Client[Key]>;
};
