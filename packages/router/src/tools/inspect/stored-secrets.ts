// The output of `routes --json` gets committed, so beside the credentials of URLs it masks what is named like a secret.
// `diff` masks a stored table in the same way, since one of 0.3.0 or earlier holds both.
import { MASK, maskCredentials } from "../../support/credentials.ts";
import type { Fields } from "../../support/objects.ts";
import { masked } from "./masked.ts";

export const isSecretKey = (key: string): boolean => /(password|secret|token|signature|api.?key)$/i.test(key);

/** A `%{param}` is no secret. */
const isSecret = (key: string, value: unknown): boolean =>
  isSecretKey(key) && typeof value === "string" && !value.includes("%{");

export function maskedDefaults(defaults: Fields): Fields {
  const entries = Object.entries(masked(defaults));
  return Object.fromEntries(entries.map(([key, value]) => [key, isSecret(key, value) ? MASK : value]));
}

/** For a description such as `redirect(301, { host: "a.com", password: "…" })` or `redirect(301, /a?token=…)`. */
export function maskedEndpoint(endpoint: string): string {
  const hasPassword = endpoint.includes('password: "');
  const maskOption = (_: string, key: string, value: string): string =>
    `${key}: "${isSecret(key, value) || (hasPassword && key === "user") ? MASK : maskCredentials(value, key)}"`;
  return maskCredentials(endpoint)
    .replace(/(\w+): "((?:[^"\\]|\\.)*)"/g, maskOption)
    .replace(/(?<=[?&])([\w-]+)=([^&#"]+?)(?=[&#"]|\)$)/g, (pair, key, value) =>
      isSecret(key, value) ? `${key}=${MASK}` : pair,
    );
}

/** For a constraint as it is printed. */
export const maskedConstraint = (printed: string, key: string): string =>
  printed.startsWith("/")
    ? printed
    : printed.replace(/"((?:[^"\\]|\\.)*)"/g, (_, text) => `"${maskCredentials(text, key)}"`);
