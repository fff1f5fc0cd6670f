/** Headers that list things which each layer of a server adds to. For any other, the last writer wins. */
const ADDITIVE_HEADERS = ["set-cookie", "vary", "link", "server-timing"];

/** A response that also has the headers that the framework's middleware set before it, unless it replaces them. */
export function withEarlierHeaders(response: Response, earlier: Iterable<[string, string]>): Response {
  const kept = [...earlier].filter(([name]) => ADDITIVE_HEADERS.includes(name) || !response.headers.has(name));
  if (kept.length === 0) return response;
  const headers = new Headers([...kept, ...response.headers]);
  const vary = headers.get("vary");
  if (vary) headers.set("vary", withoutRepeats(vary));
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

function withoutRepeats(vary: string): string {
  const names: string[] = vary.match(/[^\s,]+/g) ?? [];
  if (names.includes("*")) return "*";
  const lowerCase = names.map((name) => name.toLowerCase());
  return names.filter((name, index) => lowerCase.indexOf(name.toLowerCase()) === index).join(", ");
}

/** A Node response, or Fastify's reply. */
interface HeaderSource {
  getHeader(name: string): string | number | readonly string[] | undefined;
}

/** The additive headers that have been set so far, one pair a value. */
export function additiveHeadersOf(source: HeaderSource): [string, string][] {
  return ADDITIVE_HEADERS.flatMap((name) =>
    [source.getHeader(name) ?? []].flat().map((value): [string, string] => [name, String(value)]),
  );
}
