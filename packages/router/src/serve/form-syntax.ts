/** As much of a form encoding as it takes to find `_method` in the start of a body. */
export interface FormSyntax {
  /** What stands between two fields. */
  readonly separator: string;
  /** The start of the separator, where a body may leave that out of its first one. */
  readonly separatorStart: string;
  /** A field's value, if it is `_method`. */
  methodIn(part: string): string | undefined;
  /** Whether a field, which may be unfinished, is an upload. */
  isFile(part: string): boolean;
}

const URL_ENCODED: FormSyntax = {
  separator: "&",
  separatorStart: "",
  methodIn: (part) => new URLSearchParams(part).get("_method") ?? undefined,
  isFile: () => false,
};

const BLANK_LINE = "\r\n\r\n";

export function formSyntaxOf(contentType: string): FormSyntax | undefined {
  if (/^application\/x-www-form-urlencoded\s*(;|$)/i.test(contentType)) return URL_ENCODED;
  if (!/^multipart\/form-data\s*;/i.test(contentType)) return undefined;
  const [, quoted, boundary = quoted] = /;\s*boundary=(?:"([^"]+)"|([^\s;"]+))/i.exec(contentType) ?? [];
  return boundary ? { separator: `\r\n--${boundary}`, separatorStart: "\r\n", methodIn, isFile } : undefined;
}

function dispositionOf(part: string): string {
  const headers = part.slice(0, Math.max(0, part.indexOf(BLANK_LINE)));
  return /^content-disposition:.*/im.exec(headers)?.[0] ?? "";
}

function methodIn(part: string): string | undefined {
  const named = /^[^;]*; ?name=("?)_method\1$/.test(dispositionOf(part));
  return named ? part.slice(part.indexOf(BLANK_LINE) + BLANK_LINE.length) : undefined;
}

function isFile(part: string): boolean {
  return /; ?filename\*?=/i.test(dispositionOf(part));
}
