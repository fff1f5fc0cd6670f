/** Splits a host name before its domain. An IP address has neither part, and a last dot belongs to neither. */
export function splitHost(hostname: string, tldLength = 1): [subdomain: string, domain: string] | undefined {
  if (/^(\[.*|[\d.]+)$/.test(hostname)) return undefined;
  const labels = hostname.replace(/\.$/, "").split(".");
  return [labels.slice(0, -tldLength - 1).join("."), labels.slice(-tldLength - 1).join(".")];
}

/** A host name as `URL` spells it: in lower case, and in punycode. It is `undefined` for what is no host name. */
export function normalizeHost(hostname: string): string | undefined {
  if (!/^(\[[\da-f:.]+\]|[\p{L}\p{M}\w.-]+)$/iu.test(hostname)) return undefined;
  try {
    return new URL(`http://${hostname}`).hostname;
  } catch {
    return undefined;
  }
}
