// An app that sets `declaration: true` must be able to write down the type of whatever it takes from us, as in
// `export const { link } = links`. It can name only the types that an entry point exports.
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entriesOf, manifestOf, ROOT } from "./workspace.ts";

const DIST = join(ROOT, "dist");
const entries = entriesOf(manifestOf(".")).map(({ types }) => join(ROOT, types));
const program = ts.createProgram(entries, { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

const resolveAlias = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map(resolveAlias);
const fileOf = (symbol) => symbol.declarations?.[0]?.getSourceFile();
const isOurs = (symbol) => fileOf(symbol)?.fileName.startsWith(DIST) ?? false;

/** The name by which the compiler would write a type. It spells out an alias that its own module keeps private. */
function nameOf({ aliasSymbol, symbol }) {
  if (aliasSymbol && (!isOurs(aliasSymbol) || exportsOf(fileOf(aliasSymbol)).includes(aliasSymbol))) return aliasSymbol;
  return symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class) ? symbol : undefined;
}

const argumentsOf = (type) =>
  type.aliasTypeArguments ?? (type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []);

/** The types that the compiler writes when it spells this one out. */
function partsOf(type) {
  if (type.isUnionOrIntersection()) return (type.origin ?? type).types ?? [];
  if (type.isTypeParameter()) return [type.getConstraint(), type.getDefault()].filter(Boolean);
  if (type.flags & ts.TypeFlags.IndexedAccess) return [type.objectType, type.indexType];
  if (!(type.flags & ts.TypeFlags.Object) || checker.isTupleType(type)) return [];
  const calls = type.getCallSignatures();
  return [
    ...type.getProperties().filter(isOurs).map(checker.getTypeOfSymbol),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ...calls.map((call) => call.getReturnType()),
    // A function type with a name is written by that name, and no value has the type of one of its parameters.
    ...(nameOf(type) ? [] : calls).flatMap((call) => [
      ...(call.typeParameters ?? []),
      ...call.parameters.map(checker.getTypeOfSymbol),
    ]),
  ];
}

const typeOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);

/** Each named type of ours that an app can reach from these exports, with the first export that leads to it. */
function typesNeededBy(exported) {
  const needed = new Map();
  const reached = new Map(exported.map((symbol) => [typeOf(symbol), symbol.name]));
  // A loop over a map also visits what is added on the way.
  for (const [type, origin] of reached) {
    const name = nameOf(type);
    const isNew = name && isOurs(name) && !needed.has(name);
    if (isNew) needed.set(name, origin);
    const next = [...argumentsOf(type), ...(isNew || !name ? partsOf(type) : [])];
    for (const part of next) if (!reached.has(part)) reached.set(part, origin);
  }
  return needed;
}

test("every type that a public value's type needs is exported", () => {
  const symbols = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  );
  const exported = symbols.map(resolveAlias);
  // A generated file builds its routes with these, and exports nothing of their types.
  const isForApps = ({ name }) => !name.endsWith("V2");
  const needed = [...typesNeededBy(symbols.filter(isForApps).map(resolveAlias))];
  expect(needed.map(([{ name }]) => name)).toEqual(expect.arrayContaining(["RouteSet", "Route", "SourceLocation"]));

  const missing = needed
    .filter(([type]) => !exported.includes(type))
    .map(([type, origin]) => `${type.name} in ${relative(DIST, fileOf(type).fileName)}, needed by ${origin}`);
  expect(missing).toEqual([]);
});
