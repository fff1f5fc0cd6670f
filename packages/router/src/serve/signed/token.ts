// A token is `claims.digest….mac`, each in base64url. The MAC covers all that comes before it, so nothing is read from a
// token until it is known to be ours. Links outlive releases: a change to this format must still open the old one.
import { lazy } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";

/** What a token says of its URL. */
export interface Token {
  /** In seconds since 1970, or 0 for never. */
  readonly expires: number;
  readonly verbs: readonly string[];
  /** The query's keys when it was signed. */
  readonly keys: readonly string[];
  /** The positions of the query's pairs that had no `=`. */
  readonly bare: readonly number[];
  /** Of what the URL means. Each verb may lead to a route of its own, so there may be several. */
  readonly digests: readonly string[];
}

/** Writes tokens with the first of some secrets, and reads those of any. */
export interface TokenSeal {
  seal(token: Token): Promise<string>;
  /** `undefined` for a text that none of the secrets has sealed. */
  open(text: string): Promise<Token | undefined>;
}

const MIN_SECRET_BYTES = 32;

/** Keeps a MAC that the app makes elsewhere with the same secret from passing for one of these. */
const PURPOSE = "switchyard signed URL 1\n";

/** The last letter of 32 bytes has two spare bits. They must be zero, so that a MAC has one spelling. */
const SEALED = /^([\w.-]+)\.([\w-]{42}[AEIMQUYcgkosw048])$/;

export function createTokenSeal(secrets: unknown): TokenSeal {
  const material = readSecrets(secrets);
  const hmac = { name: "HMAC", hash: "SHA-256" };
  const keys = lazy(() =>
    Promise.all(material.map((bytes) => crypto.subtle.importKey("raw", bytes, hmac, false, ["sign", "verify"]))),
  );
  return {
    async seal({ expires, verbs, keys: queryKeys, bare, digests }) {
      const body = [toBase64Url(bytesOf(JSON.stringify([expires, verbs, queryKeys, bare]))), ...digests].join(".");
      const [current] = (await keys()) as [CryptoKey];
      return `${body}.${toBase64Url(await crypto.subtle.sign("HMAC", current, bytesOf(PURPOSE + body)))}`;
    },
    async open(text) {
      const [, body, mac] = SEALED.exec(text) ?? [];
      if (!body || !mac) return undefined;
      // Web Crypto compares in constant time, which JavaScript's own code cannot promise.
      const check = (key: CryptoKey) => crypto.subtle.verify("HMAC", key, fromBase64Url(mac), bytesOf(PURPOSE + body));
      if (!(await Promise.all((await keys()).map(check))).includes(true)) return undefined;
      const [claims = "", ...digests] = body.split(".");
      const [expires, verbs, queryKeys, bare] = JSON.parse(new TextDecoder().decode(fromBase64Url(claims)));
      return { expires, verbs, keys: queryKeys, bare, digests };
    },
  };
}

export async function digestOf(meaning: unknown): Promise<string> {
  return toBase64Url(await crypto.subtle.digest("SHA-256", bytesOf(JSON.stringify(meaning))));
}

/** No message here may quote what it was given. */
function readSecrets(secrets: unknown): Uint8Array<ArrayBuffer>[] {
  const refuse = (message: string): never => {
    throw new RoutingError("invalid_option", message, { option: "secrets" });
  };
  if (!Array.isArray(secrets) || secrets.length === 0) {
    return refuse("createSigner() needs a list of secrets, the newest first: { secrets: [current, previous] }.");
  }
  return Array.from(secrets, (secret, index) => {
    const which = `secrets[${index}] of createSigner()`;
    if (typeof secret !== "string") return refuse(`${which} must be a string. Is its environment variable set?`);
    const bytes = bytesOf(secret);
    if (bytes.length >= MIN_SECRET_BYTES) return bytes;
    return refuse(`${which} is shorter than ${MIN_SECRET_BYTES} bytes. Make one with \`openssl rand -base64 32\`.`);
  });
}

const bytesOf = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

function toBase64Url(bytes: ArrayBuffer | Uint8Array): string {
  const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}
