// TypeScript has two kinds of decorators. Babel compiles the experimental kind with the type metadata that TypeORM
// needs, which esbuild cannot write. esbuild compiles the standard kind, which jiti's copy of Babel cannot.
import { createRequire, SourceMap } from "node:module";
import type * as Esbuild from "esbuild";
import { type BabelPlugin, forEachNode, type Position, type SyntaxNode } from "./babel.ts";

/** Code with no standard decorators left, and a plugin that gives its nodes the lines that they came from. */
export interface Lowered {
  readonly source: string;
  readonly restoreLines: BabelPlugin;
}

/** Gives `undefined` for a file without standard decorators, and for one whose syntax error Babel should report. */
export function lowerStandardDecorators(source: string, file: string): Lowered | undefined {
  if (!/(?<![\w"'`])@[\p{L}_$(]/u.test(source)) return undefined;
  // jiti's hook is synchronous, and most apps never need esbuild.
  const { transformSync }: typeof Esbuild = createRequire(import.meta.url)("esbuild");
  const loader = /\.[cm]?ts$/.test(file) ? "ts" : "tsx";
  try {
    const { code, map } = transformSync(source, {
      loader,
      jsx: "preserve",
      supported: { decorators: false },
      sourcemap: true,
      logLevel: "silent",
    });
    return code.includes("__decoratorStart") ? { source: code, restoreLines: mapLines(map) } : undefined;
  } catch (error) {
    if (error instanceof Error && "errors" in error) return undefined;
    throw error;
  }
}

function mapLines(json: string): BabelPlugin {
  const map = new SourceMap(JSON.parse(json));
  const original = (line: number, column: number): Position | undefined => {
    const entry = map.findEntry(line - 1, column);
    return "originalLine" in entry ? { line: entry.originalLine + 1, column: entry.originalColumn } : undefined;
  };
  return forEachNode((node) => {
    if (!node.loc) return;
    const start = original(node.loc.start.line, node.loc.start.column);
    const end = original(node.loc.end.line, node.loc.end.column - 1);
    node.loc = start && end && { start, end };
  });
}

/**
 * Babel gives each field with an experimental decorator a placeholder for a value, which a plugin that jiti lacks is
 * meant to replace. The placeholder is a syntax error beside `!` or `declare`, and throws when an instance is made.
 */
export const repairDecoratedFields: BabelPlugin = ({ types, template }) => {
  const repairs: (() => void)[] = [];

  function repairFor(field: SyntaxNode, classBody: SyntaxNode): () => void {
    if (field.declare) return () => classBody.body?.splice(classBody.body.indexOf(field), 1);
    return () => {
      const descriptor = (field.value as SyntaxNode).arguments?.[0];
      field.value = template.expression.ast`${descriptor}?.initializer?.call(this)`;
    };
  }

  return {
    pre: ({ ast }) =>
      types.traverseFast(ast, (node) => {
        if (node.type !== "ClassBody") return;
        for (const field of node.body ?? []) {
          if (field.type !== "ClassProperty" || !field.decorators?.length) continue;
          if (!field.static) repairs.push(repairFor(field, node));
          field.declare = false;
          field.definite = false;
        }
      }),
    post() {
      for (const repair of repairs.splice(0)) repair();
    },
  };
};
