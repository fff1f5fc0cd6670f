/** Whether a host name starts with a dot or has two in a row. One dot at its end is allowed, as in DNS. */
export const hasEmptyLabel = (hostname: string): boolean => /(^|\.)\./.test(hostname);

/**
 * Splits a host name before its domain. A last dot belongs to neither part. An IP address has no parts, nor has a name
 * with an empty label.
 */
export function splitHost(hostname: string, tldLength = 1): [subdomain: string, domain: string] | undefined {
  if (/^(\[.*|[\d.]+)$/.test(hostname) || hasEmptyLabel(hostname)) return undefined;
  const labels = hostname.replace(/\.$/, "").split(".");
  return [labels.slice(0, -tldLength - 1).join("."), labels.slice(-tldLength - 1).join(".")];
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
