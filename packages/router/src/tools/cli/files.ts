import { readFileSync, statSync } from "node:fs";
import { RoutingError } from "../../support/routing-error.ts";
import { showFile } from "./terminal.ts";

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export function requireFile(file: string): void {
  if (!isFile(file)) throw new RoutingError("missing_file", `There is no file ${showFile(file)}.`, { file });
}

/** A source file's text, without its byte-order mark. A legacy code page is refused, as reading it would be a guess. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // UTF-32 passes for UTF-16 with a NUL after each character.
    if (!text.slice(0, 2).includes("\0")) return text;
  } catch {
    // Refused below.
  }
  const message = `${showFile(file)} is not in UTF-8 or UTF-16. Save it again as UTF-8.`;
  throw new RoutingError("bad_encoding", message, { file });
}

/** UTF-16 shows by its byte-order mark, or else by the zero byte of the ASCII character that starts the code. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
