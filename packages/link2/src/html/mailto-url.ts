import { RoutingError } from "@switchyard/router";
import { describe, escapeQuery, type Fields } from "@switchyard/router/internal";

/** A `mailto:` URL. It is escaped, so that the address `a@b.c?bcc=…` adds no field. Blank fields are left out. */
export function mailtoUrl(address: unknown, fields: Fields): string {
  if (typeof address !== "string") {
    const message = `mailTo() takes an address such as "ann@example.com", not ${describe(address)}.`;
    throw new RoutingError("invalid_argument", message);
  }
  const pairs: string[] = [];
  for (const [name, value] of Object.entries(fields)) {
    const items = Array.isArray(value) ? value : [value];
    const texts = items.map((item) => fieldText(name, item)).filter((text) => text.trim() !== "");
    if (texts.length > 0) pairs.push(`${name}=${texts.map(escapeMail).join(",")}`);
  }
  const query = pairs.length > 0 ? `?${pairs.join("&")}` : "";
  return `mailto:${escapeMail(address).replaceAll("%40", "@")}${query}`;
}

function fieldText(name: string, value: unknown): string {
  if (value == null || value === false) return "";
  if (typeof value === "string" || typeof value === "number") return `${value}`;
  const message = `"${name}" of mailTo() must be text, not ${describe(value)}.`;
  throw new RoutingError("invalid_option", message, { option: name });
}

/** Mail programs read `+` as a plus sign, and never as a space. */
const escapeMail = (text: string): string => escapeQuery(text).replaceAll("+", "%20");
