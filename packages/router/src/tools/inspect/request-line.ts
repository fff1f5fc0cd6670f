/**
 * A request for a route test: a verb, and a path or a full URL.
 *
 * @example
 * const request: RequestLine = { method: "PATCH", path: "/posts/1" };
 */
export interface RequestLine {
  readonly method: string;
  readonly path: string;
}

/** Reads `POST /posts`, or a lone path or URL as a GET. It gives `undefined` for anything else. */
export function readRequestLine(text: string): RequestLine | undefined {
  const [, method = "GET", path] = /^(?:([a-z-]+) +|(?=\/|\w+:\/\/))(\S.*)$/is.exec(text.trim()) ?? [];
  return path === undefined ? undefined : { method: method.toUpperCase(), path };
}
