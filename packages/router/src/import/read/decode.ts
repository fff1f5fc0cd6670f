import { RoutingError } from "../../errors/routing-error.ts";

/** Ruby's way to name a file's encoding, in a comment on the first line or the second. */
const ENCODING_COMMENT = /^(?:#.*\r?\n)?#.*\b(?:en)?coding\s*[:=]\s*([\w.-]+)/i;

/** A Ruby file's text, with no byte-order mark and with `\n` for every line end. */
export function decodeRuby(name: string, bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder().decode(bytes).split("\uFFFD", 1).join().split("\n").length;
    return refuseEncoding(name, line, `The text cannot be read as ${encoding}.`);
  }
  // Ruby takes a NUL for the end of the file, which would lose the routes after it.
  const [beforeNul = "", afterNul] = text.split("\0", 2);
  if (afterNul !== undefined) refuseEncoding(name, beforeNul.split("\n").length, "The text has a NUL character.");
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}

function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
  const declared = ENCODING_COMMENT.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  return declared === undefined || /^(utf|binary|(us-)?ascii)/i.test(declared) ? "UTF-8" : declared;
}

function refuseEncoding(file: string, line: number, problem: string): never {
  throw new RoutingError("bad_encoding", `${file}:${line}: ${problem} Save the file again as UTF-8.`, {
    source: { file, line },
  });
}
