import { describe } from "../errors/describe.ts";
import { Refusal } from "./refusal.ts";

/** A URL with the protocol and host that a proxy reports. Of a list, the first is the one that the client used. */
export function forwardedUrl(given: string, headers: Headers): string {
  const first = (name: string): string | undefined => headers.get(name)?.split(",", 1)[0]?.trim() || undefined;
  const url = new URL(given);
  const protocol = first("x-forwarded-proto") ?? url.protocol.slice(0, -1);
  const origin = `${protocol}://${first("x-forwarded-host") ?? url.host}`;
  if (/^https?:\/\/[^/\\?#@\s]+$/i.test(origin) && URL.canParse(origin)) return origin + url.pathname + url.search;
  const message = `The forwarded headers give ${describe(origin)}. Expected http or https, and a host with no path.`;
  throw new Refusal("invalid_url_option", message, { origin });
}
