/** Splits a host name before its domain. An IP address has neither part. */
export function splitHost(hostname: string, tldLength = 1): [subdomain: string, domain: string] | undefined {
  if (/^(\[.*|[\d.]+)$/.test(hostname)) return undefined;
  const labels = hostname.split(".");
  return [labels.slice(0, -tldLength - 1).join("."), labels.slice(-tldLength - 1).join(".")];
}
