/** Decodes a locale file, with `\n` for its line ends. It throws rather than guess at a legacy code page. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    // The decoder drops a byte-order mark.
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
    const line = before.split(/\r\n?|\n/).length;
    const cause = encoding === "utf-8" ? "may be in a legacy code page such as Windows-1252" : "may be cut short";
    throw new SyntaxError(`Line ${line} is not valid ${encoding.toUpperCase()}. The file ${cause}: save it as UTF-8.`);
  }
  if (text.includes("\0"))
    throw new SyntaxError("It has NUL characters, as UTF-32 and binary files do. Save it as UTF-8.");
  return text.replace(/\r\n?/g, "\n");
}

/** By the byte-order mark, or else as YAML says: a file starts with an ASCII character, whose other byte is zero. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}
