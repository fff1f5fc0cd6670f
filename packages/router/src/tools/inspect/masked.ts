// Listings are committed, pasted and served, so they show no credentials.
import { CREDENTIALS, maskValue } from "../../generated/public-data.ts";
import { MASK } from "../../support/credentials.ts";
import { MAX_DEPTH } from "../../support/limits.ts";
import { isPlainObject } from "../../support/objects.ts";

/** A route's defaults, its constraints or its redirect's target, with the credentials at any depth masked. */
export function masked<Data>(data: Data, key = "", depth = 0): Data {
  if (depth > MAX_DEPTH) return data;
  if (Array.isArray(data)) return data.map((item) => masked(item, key, depth + 1)) as Data;
  if (!isPlainObject(data) || "~standard" in data)
    return maskValue(data instanceof URL ? (data.href as Data) : data, key);
  // A `user` with no password is an ordinary param.
  const isSecret = (name: string): boolean => typeof data.password === "string" && CREDENTIALS.includes(name);
  const entries = Object.entries(data).map(([name, value]) => [
    name,
    isSecret(name) ? MASK : masked(value, name, depth + 1),
  ]);
  return Object.fromEntries(entries);
}
