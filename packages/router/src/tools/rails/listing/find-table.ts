// Finds what `bin/rails routes` printed inside a file: by itself, in a Markdown fence, or in a comment of `routes.rb`.

export const HEADER: RegExp = /^\s*Prefix\s+Verb\s+URI\s+Pattern\s+Controller#Action$/;
export const TITLE: RegExp = /^\s*(?:Routes for (.+):|\[ Routes for (.+) \])$/;
export const ROUTE_HEADING: RegExp = /^\s*--\[ Route \d+ \]-*$/;
export const NO_ROUTES: RegExp = /^\s*(You don't have any routes defined!|No routes defined\.)$/;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a byte-order mark, or a terminal's code for a colour
const INVISIBLE = /^\uFEFF|\x1b\[[\d;]*m/g;
const FENCE = /^\s*(```|~~~)/;
const COMMENT = /^\s*# ?/;
/** A verb, a path and an action or a redirect, which prose does not have in a row. */
const WHOLE_ROW = /^[\w|\s]*\b[A-Z]{3,}\s+[/(]\S*\s+([\w/]+#\w|redirect\()/;
/** A verb, a path, a field of `--expanded` or the end of a hash. A row that is damaged still has one of them. */
const PART_OF_ROW = /\b(GET|POST|PUT|PATCH|DELETE)\b|(^|\s)\(*\/|\s\||\}$/;

export interface FoundTable {
  /** The file's lines up to the table's end, with no comment marks. */
  readonly lines: readonly string[];
  /** The index of the table's first line. A booting app may print anything before it. */
  readonly start: number;
  /** The number of a line with more routes after the table's fence, which must not be lost in silence. */
  readonly strayLine?: number | undefined;
}

const startsTable = (line: string): boolean => [HEADER, TITLE, ROUTE_HEADING, NO_ROUTES].some((one) => one.test(line));
const isInTable = (line: string): boolean => startsTable(line) || WHOLE_ROW.test(line);

export function findTable(text: string): FoundTable | undefined {
  const lines = text.split(/\r*\n|\r/).map((line) => line.replace(INVISIBLE, "").trimEnd());
  return findPlainTable(lines) ?? findCommentedTable(lines);
}

function findPlainTable(lines: readonly string[]): FoundTable | undefined {
  const start = lines.findIndex(startsTable);
  if (start === -1) return undefined;
  const end = indexFrom(lines, start, (line) => FENCE.test(line));
  const stray = indexFrom(lines, end, isInTable);
  return { lines: lines.slice(0, end), start, strayLine: stray < lines.length ? stray + 1 : undefined };
}

/** The gems annotate and annotaterb keep the table above or below the Ruby, with `# ` before each line. */
function findCommentedTable(source: readonly string[]): FoundTable | undefined {
  const lines = source.map((line) => (COMMENT.test(line) ? line.replace(COMMENT, "") : ""));
  const start = lines.findIndex(startsTable);
  if (start === -1) return undefined;
  const rubyStart = indexFrom(source, start, (line) => line !== "" && !COMMENT.test(line));
  const lastRow = lines.slice(0, rubyStart).findLastIndex(isInTable);
  const commentEnd = Math.min(
    rubyStart,
    indexFrom(source, lastRow, (line) => line === ""),
  );
  // Other comments may follow at once, such as the gems' `wrapper_close`.
  const last = lines.slice(0, commentEnd).findLastIndex((line) => isInTable(line) || PART_OF_ROW.test(line));
  return { lines: lines.slice(0, last + 1), start };
}

/** The index of the first line from `start` on that passes a test, or else the number of lines. */
function indexFrom(lines: readonly string[], start: number, test: (line: string) => boolean): number {
  const found = lines.findIndex((line, index) => index >= start && test(line));
  return found === -1 ? lines.length : found;
}
