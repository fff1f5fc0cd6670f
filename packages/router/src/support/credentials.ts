// Credentials are masked rather than dropped, so that a host which the helpers refuse does not turn into one that works.
import { HOST_PARTS } from "./host.ts";

export const MASK = "***";

/** Text with the credentials of each URL in it masked. Under a `key` such as `host`, they need no `//` before them. */
export function maskCredentials(text: string, key = ""): string {
  const credentials = HOST_PARTS.includes(key) ? /^((?:\w+:)?\/\/)?(.+)@/gs : /(\/\/)([^/?#\s]+)@/g;
  return text.replace(
    credentials,
    (_, start = "", secret) => `${start}${MASK}${secret.includes(":") ? `:${MASK}` : ""}@`,
  );
}
