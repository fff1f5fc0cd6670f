interface Changes {
  readonly url?: string;
  readonly method?: string;
  readonly headers?: Headers;
  readonly body?: BodyInit | null;
}

/** Verbs that a server may receive, but that the constructor refuses. */
const UNCONSTRUCTIBLE = /^(CONNECT|TRACE|TRACK)$/;

/** A request with some parts changed. It shares the body's stream, and reads none of it. */
export function copyRequest(request: Request, changes: Changes): Request {
  const { url = request.url, method = request.method, headers = request.headers } = changes;
  const { body = request.bodyUsed ? null : request.body } = changes;
  const { signal } = request;
  const init = { method: UNCONSTRUCTIBLE.test(method) ? "POST" : method, headers, body, signal, duplex: "half" };
  // On Node, a copy's own signal stops following once the copy is collected, though an action may still listen to it.
  return Object.defineProperties(new Request(url, init), { method: { value: method }, signal: { value: signal } });
}
