/** A file's text, without its byte-order mark. A legacy code page gives `undefined`, as reading it would be a guess. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // UTF-32 passes for UTF-16 with a NUL after each character.
    return text.slice(0, 2).includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** UTF-16 shows by its byte-order mark, or else by the zero byte of the ASCII character that starts the text. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}
