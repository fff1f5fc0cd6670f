// jiti compiles with a copy of Babel that has no types. These describe the little of it that our plugins touch.

interface Position {
  readonly line: number;
  readonly column: number;
}

export interface SyntaxNode {
  type: string;
  loc?: { readonly start: Position; readonly end: Position } | undefined;
  name?: string;
  /** A literal's value, or a field's initializer. */
  value?: unknown;
  /** The module that an import or export names. */
  source?: SyntaxNode | null;
  object?: SyntaxNode;
  property?: SyntaxNode;
  callee?: SyntaxNode;
  arguments?: SyntaxNode[];
  body?: SyntaxNode[];
  decorators?: SyntaxNode[] | null;
  static?: boolean;
  declare?: boolean;
  abstract?: boolean;
  definite?: boolean;
}

export interface Babel {
  readonly types: {
    readonly traverseFast: (root: SyntaxNode, visit: (node: SyntaxNode) => void) => void;
    readonly cloneNode: (node: SyntaxNode) => SyntaxNode;
  };
  readonly transformFromAstSync: (ast: SyntaxNode, source: string, options: object) => { readonly ast: SyntaxNode };
  readonly template: {
    readonly expression: { readonly ast: (code: TemplateStringsArray, ...nodes: unknown[]) => SyntaxNode };
  };
}

/** `pre` sees the file as it was parsed, and `post` sees it after jiti's own plugins. */
export type BabelPlugin = (babel: Babel) => {
  readonly parserOverride?: (
    source: string,
    options: { readonly plugins: readonly unknown[] },
    parse: (source: string, options: object) => SyntaxNode,
  ) => SyntaxNode | undefined;
  readonly pre?: (file: { readonly ast: SyntaxNode }) => void;
  readonly post?: () => void;
};

/** A plugin that visits each node of the file as it was parsed. */
export function forEachNode(visit: (node: SyntaxNode) => void): BabelPlugin {
  return ({ types }) => ({ pre: ({ ast }) => types.traverseFast(ast, visit) });
}
