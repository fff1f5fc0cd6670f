/** Headers that list things which each layer of a server adds to. For any other, the last writer wins. */
const ADDITIVE_HEADERS = ["set-cookie", "vary", "link", "server-timing"];

/** Adds the headers that the framework's middleware set before the handler ran, unless `headers` replaces them. */
export function addEarlierHeaders(headers: Headers, earlier: Iterable<[string, string]>): void {
  const kept = [...earlier].filter(([name]) => ADDITIVE_HEADERS.includes(name) || !headers.has(name));
  const later = [...headers].filter(([name]) => kept.some(([keptName]) => keptName === name));
  for (const [name] of later) headers.delete(name);
  for (const [name, value] of [...kept, ...later]) headers.append(name, value);
  const vary = headers.get("vary");
  if (vary && kept.length > 0) headers.set("vary", withoutRepeats(vary));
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
