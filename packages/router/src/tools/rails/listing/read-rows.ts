// Reads the text of `bin/rails routes`, plain or `--expanded`, into rows.
import { describe } from "../../../support/describe.ts";
import { cached, type Fields } from "../../../support/objects.ts";
import { RoutingError } from "../../../support/routing-error.ts";
import { findTable, HEADER, NO_ROUTES, ROUTE_HEADING, TITLE } from "./find-table.ts";
import { readHash } from "./ruby-hash.ts";

/** One route, as Rails prints it. */
export interface Row {
  readonly line: number;
  readonly name: string | undefined;
  readonly verbs: readonly string[];
  readonly path: string;
  /** `posts#show`, `redirect(301, /posts)`, `Forum::Engine` or `#<Proc:…>` */
  readonly endpoint: string;
  /** Its defaults and the constraints of its segments, which Rails prints as one hash. */
  readonly requirements: Fields;
}

/** The rows of the application and of each engine, by the name that Rails prints for it. */
export type Sections = ReadonlyMap<string, readonly Row[]>;

export const APPLICATION = "application";

const FIELD = /^\s*([A-Z][\w#]*(?: \w+)*)\s+\|(.*)$/;
const ADVICE = /^\s*(Please add some routes in|For more information about routes)/;

const VERBS = /^[A-Z][A-Z_-]*(\|[A-Z][A-Z_-]*)*$/;
const USUAL_VERB = /\||^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;
const ACTION = /^[^\s#]+#[^\s#]+$/;
const OTHER_ENDPOINT = /^(redirect\((\d{3}|[a-z_]+)(, .*)?\)|#<.*>|Inline handler \(Proc\/Lambda\)|[A-Z][\w:]*)$/s;

/** The most lines that one row's RegExps may run over. */
const MAX_ROW_LINES = 200;

export const isAction = (endpoint: string): boolean => ACTION.test(endpoint);

/** @param file What messages call the listing, if it came from a file. */
export function readRows(text: string, file: string | undefined): Sections {
  const table = findTable(text);
  if (!table) throw new RoutingError("invalid_listing", `${file ?? "The listing"} ${whyNoTable(text)}.`, { file });
  const sections = new RowReader(table.lines, table.start, file).read();
  if (table.strayLine) {
    atLine(table.strayLine, file, () =>
      refuseRow("More routes follow the listing's fence. Keep one listing, in one fence."),
    );
  }
  return sections;
}

function whyNoTable(text: string): string {
  if (text.includes("\0")) return "seems to be UTF-16 that was read as UTF-8. Pass its bytes instead";
  // The annotate gems write this under `format_markdown`, with "-" for each "|" of a verb or a RegExp.
  const problem = /Prefix +\| Verb +\| URI Pattern/.test(text)
    ? 'is a Markdown table, which cannot hold the "|" of verbs and RegExps'
    : 'has no line "Prefix Verb URI Pattern Controller#Action"';
  return `${problem}. Write it with: bin/rails routes > config/routes.txt`;
}

/** Does some work on a row, and puts the row's line in any error. */
export function atLine<Result>(line: number, file: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RoutingError) || error.details.line) throw error;
    const place = file ? `${file}:${line}` : `The listing, line ${line}`;
    throw new RoutingError("invalid_listing", `${place}: ${error.message}`, {
      line,
      source: file && { file, line, column: 1 },
    });
  }
}

export function refuseRow(message: string): never {
  throw new RoutingError("invalid_listing", message);
}

class RowReader {
  readonly #lines: readonly string[];
  readonly #file: string | undefined;
  /** The index of the next line, which is also the number of the last one read. */
  #next: number;
  /** The column at which names end. */
  #namesEnd = 0;

  constructor(lines: readonly string[], start: number, file: string | undefined) {
    this.#lines = lines;
    this.#next = start;
    this.#file = file;
  }

  read(): Sections {
    const sections = new Map<string, Row[]>();
    let section = APPLICATION;
    while (this.#next < this.#lines.length) {
      const text = this.#lines[this.#next++] ?? "";
      const line = this.#next;
      const [, plainTitle, title = plainTitle] = TITLE.exec(text) ?? [];
      section = title ?? section;
      const rows = cached(sections, section, () => []);
      if (HEADER.test(text)) this.#namesEnd = text.indexOf("Prefix") + "Prefix".length;
      else if (text && !title && !NO_ROUTES.test(text) && !ADVICE.test(text)) {
        const read = ROUTE_HEADING.test(text) ? () => this.#expandedRow() : () => this.#plainRow(text);
        rows.push({ line, ...atLine(line, this.#file, read) });
      }
    }
    return sections;
  }

  /** Goes by words and not by columns, since editors and terminals change the spaces. */
  #plainRow(text: string): Omit<Row, "line"> {
    const [, start = "", path, rest] = /^((?:[\w|\s-]*\s)?)([/(]\S*)\s+(\S.*)$/.exec(text) ?? [];
    const words = start.match(/\S+/g) ?? [];
    if (!path || !rest || words.length > 2) {
      refuseRow(`Expected a name, a verb, a path and an action, not ${describe(text.trim().replace(/\s+/g, " "))}.`);
    }
    const [first = "", second = ""] = words;
    // A route for every verb may have a name in capitals.
    const isVerb = VERBS.test(first) && (USUAL_VERB.test(first) || start.trimEnd().length !== this.#namesEnd);
    return isVerb && !second ? this.#row("", first, path, rest) : this.#row(first, second, path, rest);
  }

  #expandedRow(): Omit<Row, "line"> {
    const name = this.#field("Prefix");
    const verbs = this.#field("Verb");
    const path = this.#field("URI");
    const row = this.#row(name, verbs, path, this.#field("Controller#Action"));
    // Later versions of Rails add fields, such as "Source Location".
    while (/^\s*(?!Prefix|Verb|URI|Controller#)[A-Z][\w ]*\|/.test(this.#lines[this.#next] ?? "")) this.#next++;
    return row;
  }

  #field(label: string): string {
    while (this.#lines[this.#next] === "") this.#next++;
    const [, found, value = ""] = FIELD.exec(this.#lines[this.#next++] ?? "") ?? [];
    return found === label ? value.trim() : refuseRow(`This route lacks its "${label}" on line ${this.#next}.`);
  }

  #row(name: string, verbs: string, path: string, rest: string): Omit<Row, "line"> {
    if (verbs && !VERBS.test(verbs)) refuseRow(`Expected verbs such as GET|POST, not ${describe(verbs)}.`);
    if (!/^[/(]\S*$/.test(path)) refuseRow(`Expected a path such as /posts(.:format), not ${describe(path)}.`);
    return { name: name || undefined, verbs: verbs ? verbs.split("|") : [], path, ...this.#lastColumn(rest) };
  }

  /** It goes on in the next lines if it holds a RegExp that was written on several. */
  #lastColumn(first: string): Pick<Row, "endpoint" | "requirements"> {
    const more = first.includes("{") ? this.#lines.slice(this.#next, this.#next + MAX_ROW_LINES) : [];
    for (let count = 0; count <= more.length; count++) {
      const found = splitLastColumn([first, ...more.slice(0, count)].join("\n"));
      if (!found) continue;
      this.#next += count;
      return found;
    }
    return refuseRow(`Expected an action such as posts#show, and perhaps a hash, not ${describe(first)}.`);
  }
}

/** A redirect or an app may have braces of its own, so the hash starts at the first brace from which it can be read. */
function splitLastColumn(text: string): Pick<Row, "endpoint" | "requirements"> | undefined {
  const isEndpoint = (start: string): boolean =>
    !start.includes("\n") && (isAction(start) || OTHER_ENDPOINT.test(start));
  if (!text.endsWith("}")) return isEndpoint(text) ? { endpoint: text, requirements: {} } : undefined;
  for (const { index } of text.matchAll(/(?<=\s)\{/g)) {
    const endpoint = text.slice(0, index).trimEnd();
    const requirements = isEndpoint(endpoint) && readHash(text.slice(index));
    if (requirements) return { endpoint, requirements };
  }
  return undefined;
}
