/** Code that can be set on one line or on several: plain text, or items between brackets. */
export type Code = string | Group;

export interface Group {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
}

const LINE_WIDTH = 120;
const INDENT = "  ";

export const indent = (lines: readonly string[]): string[] => lines.map((line) => line && INDENT + line);

export function prefixed(prefix: string, code: Code, suffix = ""): Code {
  if (typeof code === "string") return prefix + code + suffix;
  return { ...code, open: prefix + code.open, close: code.close + suffix };
}

export function oneLine(code: Code): string {
  if (typeof code === "string") return code;
  const space = code.open.endsWith("{") && code.items.length > 0 ? " " : "";
  return code.open + space + code.items.map(oneLine).join(", ") + space + code.close;
}

export const fits = (line: string, depth: number): boolean => depth * INDENT.length + line.length <= LINE_WIDTH;

/** Whether code is a list of several lists or objects, each with several items. Formatters give each a line. */
function isTable({ open, items }: Group): boolean {
  return (
    open.endsWith("[") && items.length > 1 && items.every((item) => typeof item === "object" && item.items.length > 1)
  );
}

/** Sets code as the usual formatters do: on one line if it fits, and else with an item a line. */
export function layOut(code: Code, depth: number): string[] {
  const line = oneLine(code);
  if (typeof code === "string" || code.items.length === 0 || (fits(line, depth) && !isTable(code))) return [line];
  const last = code.items.at(-1);
  // An object or a list at the end of a call opens on the call's own line.
  if (code.open.endsWith("(") && typeof last === "object" && /^[[{]$/.test(last.open)) {
    const start = code.open + [...code.items.slice(0, -1).map(oneLine), ""].join(", ");
    if (fits(start + last.open, depth)) return layOut(prefixed(start, last, code.close), depth);
  }
  return [code.open, ...layOutItems(code.items, depth + 1), code.close];
}

export const layOutItems = (items: readonly Code[], depth: number): string[] =>
  indent(items.flatMap((item) => layOut(prefixed("", item, ","), depth)));

/** Characters that end a line or may reorder it. The two joiners are harmless, and emoji and some scripts need them. */
const INVISIBLE = /(?!\u200c|\u200d)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** Text as line comments, which it cannot end, and in which it gives no order to the compiler or a bundler. */
export function commentLines(text: string): string[] {
  return text.split("\n").map((line) => {
    const visible = line
      .replaceAll("\t", INDENT)
      .replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
      .replace(/@(?=ts-|jsx)|(?<=[@#])(?=__|\s*source\w*URL)/gi, "\\$&");
    return `// ${visible}`.trimEnd();
  });
}
