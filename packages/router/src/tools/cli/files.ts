import { readFileSync, statSync } from "node:fs";
import { RoutingError } from "../../support/routing-error.ts";
import { decodeText } from "../decode-text.ts";
import { showFile } from "./terminal.ts";

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export function requireFile(file: string): void {
  if (!isFile(file)) throw new RoutingError("missing_file", `There is no file ${showFile(file)}.`, { file });
}

/** A source file's text, without its byte-order mark. */
export function readText(file: string): string {
  const text = decodeText(readFileSync(file));
  if (text !== undefined) return text;
  const message = `${showFile(file)} is not in UTF-8 or UTF-16. Save it again as UTF-8.`;
  throw new RoutingError("bad_encoding", message, { file });
}
