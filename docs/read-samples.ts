/** The code of one page, ready to run. */
export interface Samples {
  /** Blocks whose first line is a comment with a file's name, such as `// config/routes.ts`. */
  readonly files: ReadonlyMap<string, string>;
  /** The other TypeScript blocks as one program. Each sees those before it, and may reuse their names. */
  readonly program: string;
}

const BLOCK = /^```(\w+)\n(.*?)^```$/gms;
const FILE_NAME = /^(?:\/\/|#) ([\w./-]+\.\w+)\n/;

/** A statement, from the start of its first line, followed by `// => value` or `// throws code`. */
const CLAIM = /^((?![\s})\]/])(?:.*\n(?=[ })\]]))*?.*);\s\/\/ (=>|throws) (.+)$/gm;

/** A page's fenced blocks. `file` is the name in a block's first line, if that has one. */
export function readBlocks(page: string): { language: string; file: string | undefined; code: string }[] {
  return [...page.matchAll(BLOCK)].map(([, language = "", code = ""]) => ({
    language,
    file: FILE_NAME.exec(code)?.[1],
    code,
  }));
}

export function readSamples(page: string): Samples {
  const files = new Map<string, string>();
  const blocks: string[] = [];
  for (const { language, file, code } of readBlocks(page)) {
    if (file) files.set(file, code);
    else if (/^tsx?$/.test(language)) blocks.push(code);
  }
  const program = blocks.map((code) => `{\n${checkClaims(inlineImports(code))}`).join("") + "}".repeat(blocks.length);
  return { files, program };
}

/** Static imports cannot stand in a block. */
function inlineImports(code: string): string {
  return code.replace(
    /^import (type )?(?:([^"]+) from )?(".+?");$/gm,
    (_, typeOnly, clause: string | undefined, from) => {
      if (typeOnly) return "";
      if (!clause) return `await import(${from});`;
      if (clause.startsWith("* as ")) return `const ${clause.slice(5)} = await import(${from});`;
      const names = clause
        .replace(/^\w+/, "default: $&")
        .replace(/\btype \w+,?|[{}]/g, "")
        .replaceAll(" as ", ": ");
      return `const { ${names} } = await import(${from});`;
    },
  );
}

function checkClaims(code: string): string {
  return code.replace(CLAIM, (_, statement, kind, expected) =>
    kind === "throws"
      ? `await claims.throws(async () => ${statement}, "${expected}");`
      : `claims.gives(${statement.replace(/^console\.log/, "")}, ${expected});`,
  );
}
