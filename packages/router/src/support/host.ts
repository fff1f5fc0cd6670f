/** The names under which a constraint may test a request's host. */
export const HOST_PARTS: readonly string[] = ["host", "hostname", "subdomain", "domain"];

/** Whether a host name starts with a dot or has two in a row. One dot at its end is allowed, as in DNS. */
export const hasEmptyLabel = (hostname: string): boolean => /(^|\.)\./.test(hostname);

/**
 * Splits a host name before its domain. A last dot belongs to neither part. An IP address has no parts, nor has a name
 * with an empty label. Unless `tldLength` is given, a domain has two labels, but that of `acme.localhost` has one.
 */
export function splitHost(hostname: string, tldLength?: number): [subdomain: string, domain: string] | undefined {
  if (/^(\[.*|[\d.]+)$/.test(hostname) || hasEmptyLabel(hostname)) return undefined;
  const labels = hostname.replace(/\.$/, "").split(".");
  const start = -1 - (tldLength ?? (labels[1] === "localhost" && !labels[2] ? 0 : 1));
  return [labels.slice(0, start).join("."), labels.slice(start).join(".")];
}

/** For an app at `myapp.localhost`, that whole name is the domain, so `acme.myapp.localhost` has the subdomain `acme`. */
export function impliedTldLength(host: string | undefined): { readonly tldLength?: number } {
  return /^(\w+:\/\/)?[^./]+\.localhost\.?([:/]|$)/i.test(host ?? "") ? { tldLength: 1 } : {};
}

/** A host name as `URL` spells it: in lower case, and in punycode. It is `undefined` for what is no host name. */
export function normalizeHost(hostname: string): string | undefined {
  if (!/^(\[[\da-f:.]+\]|[\p{L}\p{M}\w.-]+)$/iu.test(hostname)) return undefined;
  try {
    const normal = new URL(`http://${hostname}`).hostname;
    return hasEmptyLabel(normal) ? undefined : normal;
  } catch {
    return undefined;
  }
}
