// TypeScript has two kinds of decorators. jiti sets its copy of Babel up for the experimental kind only.
import { createRequire } from "node:module";
import type { Babel, BabelPlugin, SyntaxNode } from "./babel.ts";

const MAY_HAVE_DECORATORS = /(?<![\w"'`])@[\p{L}_$(]/u;

/**
 * Compiles standard decorators while the file is parsed, so that jiti's plugins never meet them. A file with syntax
 * that only the experimental kind allows, or with a syntax error, is left to jiti.
 */
export const lowerStandardDecorators: BabelPlugin = (babel) => ({
  parserOverride(source, options, parse) {
    if (!MAY_HAVE_DECORATORS.test(source)) return undefined;
    const others = options.plugins.filter((plugin) => plugin !== "decorators-legacy");
    let ast: SyntaxNode;
    try {
      // A comment that moved with its decorator would push the code after it to other lines.
      ast = parse(source, {
        ...options,
        plugins: [...others, "decorators", "decoratorAutoAccessors"],
        attachComment: false,
      });
    } catch {
      return undefined;
    }
    const nodes: SyntaxNode[] = [];
    babel.types.traverseFast(ast, (node) => void nodes.push(node));
    const decorated = nodes.filter((node) => node.decorators?.length);
    if (decorated.length === 0 || decorated.some(isOnlyType)) return undefined;

    // The plugin may give any field a value, which a field with `!`, `declare` or `abstract` must not have.
    for (const body of nodes.filter(({ type }) => type === "ClassBody")) {
      body.body = body.body?.filter((member) => !isOnlyType(member));
      for (const member of body.body ?? []) member.definite = false;
    }
    return runDecoratorsPlugin(babel, ast, source);
  },
});

const isOnlyType = ({ type, declare, abstract }: SyntaxNode): boolean =>
  type !== "ClassDeclaration" && Boolean(declare || abstract);

function runDecoratorsPlugin({ transformFromAstSync, types }: Babel, ast: SyntaxNode, source: string): SyntaxNode {
  const plugin: unknown = createRequire(import.meta.url)("./babel-decorators.cjs");
  const options = { configFile: false, babelrc: false, ast: true, code: false };
  const lowered = transformFromAstSync(ast, source, { ...options, plugins: [[plugin, { version: "2023-11" }]] });
  // Babel remembers scopes by node, and jiti's plugins must work them out afresh.
  return types.cloneNode(lowered.ast);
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
