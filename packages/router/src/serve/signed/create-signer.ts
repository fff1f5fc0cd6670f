import type { Href } from "../../href/href.ts";
import { SIGNATURE } from "../../href/signature.ts";
import { splitUrl } from "../../href/split-url.ts";
import { type BoundTable, boundTableOf, isRouteSet } from "../../route-set/bound-table.ts";
import { outermost } from "../../route-set/to-self.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { checkOptions, type OptionRules } from "../../support/check-options.ts";
import { describe } from "../../support/describe.ts";
import { isObject, isPlainObject, isUrl } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { ClientError } from "../errors/client-error.ts";
import { narrowQuery } from "../run/request-query.ts";
import { meaningsServed, meaningsToSign } from "./meaning.ts";
import { barePositions, pairsByKey, pairsUnder, writePairs } from "./signed-query.ts";
import { createTokenSeal, digestOf, type TokenSeal } from "./token.ts";

/**
 * The settings of `createSigner`.
 *
 * @example
 * createSigner(routes, { secrets: [current, previous] });
 */
export interface SignerOptions {
  /** The first signs, and any of them verifies. Each has at least 32 bytes. */
  readonly secrets: readonly string[];
}

/**
 * What a signed URL is good for.
 *
 * @example
 * await signer.sign(url, { expiresIn: 3600, methods: ["GET", "POST"] });
 */
export interface SignOptions {
  /** In seconds. Without it, the URL never expires. */
  readonly expiresIn?: number | undefined;
  /** `["GET"]` unless given. GET includes HEAD. */
  readonly methods?: readonly string[] | undefined;
}

/**
 * Signs URLs, and checks them when they come back. Its members may be destructured.
 *
 * @example
 * const { sign, verify }: Signer = createSigner(routes, { secrets });
 */
export interface Signer {
  /**
   * The same URL or path, with a signature in its query.
   *
   * @throws `no_route` if no route takes it by any of the `methods`.
   * @example await signer.sign(unsubscribeUrl(user), { expiresIn: 3600 });
   */
  readonly sign: (url: string | URL, options?: SignOptions) => Promise<Href>;
  /**
   * Middleware for `createHandler` and `toExpressRouter`. A wrong signature gets 403, and an expired one 410. What
   * comes after it has only the signed keys in its `query`.
   *
   * @example createHandler(routes, { controllers, middleware: { signed: signer.verify } });
   */
  readonly verify: FetchVerifier & ExpressVerifier;
}

type FetchVerifier = (
  context: { readonly request: Request; readonly routes: AnyRouteSet },
  next: () => Promise<Response>,
) => Promise<Response>;

type ExpressVerifier = (request: object, response: object, next: () => void) => Promise<void>;

const isVerb = (verb: unknown): boolean => typeof verb === "string" && /^[a-z-]+$/i.test(verb);

const SIGN_RULES: OptionRules = {
  expiresIn: [(value) => Number.isFinite(value) && Number(value) > 0, "a number of seconds above 0"],
  methods: [(value) => Array.isArray(value) && value.length > 0 && value.every(isVerb), 'a list such as ["POST"]'],
};

/**
 * Makes a signer for the URLs of a route set, and of the sets that it mounts.
 *
 * @throws `invalid_option` if a secret is missing or short.
 * @example
 * const signer = createSigner(routes, { secrets: [process.env.URL_SECRET] });
 * const link = await signer.sign(unsubscribeUrl(user), { expiresIn: 3600 });
 * createHandler(routes, { controllers, middleware: { signed: signer.verify } });
 */
export function createSigner(routes: AnyRouteSet, options: SignerOptions): Signer {
  // The usual checks quote what they were given, which here may be a secret in the wrong place.
  if (!isRouteSet(routes) || !isPlainObject(options) || Object.keys(options).some((key) => key !== "secrets")) {
    const message = "createSigner() takes the route set that drawRoutes() returns, and { secrets: [current] }.";
    throw new RoutingError("invalid_argument", message);
  }
  const bound = outermost(boundTableOf(routes));
  const tokens = createTokenSeal(options.secrets);

  const verifyFetch: FetchVerifier = async ({ request, routes: serving }, next) => {
    const restoreQuery = narrowQuery(request, await signedQueryOf(request, boundTableOf(serving), bound, tokens));
    return next().finally(restoreQuery);
  };
  const verifyExpress: ExpressVerifier = (req, res, next) => {
    // Thrown at once, since Express 4 itself would ignore a rejection.
    const { request, serving } = servedByExpress(res);
    return signedQueryOf(request, serving, bound, tokens).then((text) => {
      narrowQuery(request, text);
      // A router or a handler that is mounted behind this one makes its own request from `req`.
      narrowQuery(req, text);
      replaceExpressQuery(req, text);
      next();
    });
  };
  const verify = (first: never, second: never, third?: () => void) =>
    third ? verifyExpress(first, second, third) : verifyFetch(first, second);
  // `routes` and `diff` know a function by its name.
  Object.defineProperty(verify, "name", { value: "signer.verify" });

  return Object.freeze({
    sign: (url: string | URL, signOptions: SignOptions = {}) => sign(url, signOptions, bound, tokens),
    // With three parameters to its name, it would be taken for a function that only Express can call.
    verify: Object.defineProperty(verify, "length", { value: 2 }) as Signer["verify"],
  });
}

async function sign(given: unknown, options: SignOptions, bound: BoundTable, tokens: TokenSeal): Promise<Href> {
  const { expiresIn, methods = ["GET"] } = checkOptions<SignOptions>("sign()", options, SIGN_RULES);
  const url = readUrl(given, bound);
  const verbs = [...new Set(methods.map((verb) => verb.toUpperCase()))];
  const keys = [...pairsByKey(url.searchParams).keys()];
  if (keys.includes(SIGNATURE)) {
    throw new RoutingError("invalid_argument", `The URL has a "${SIGNATURE}" already. Sign it without one.`);
  }
  const pairs = pairsUnder(keys, url.searchParams);
  const digests = await Promise.all(meaningsToSign(bound, url, verbs).map((meaning) => digestOf([meaning, pairs])));
  const token = await tokens.seal({
    expires: expiresIn === undefined ? 0 : Math.ceil(Date.now() / 1000 + expiresIn),
    verbs,
    keys,
    bare: barePositions(keys, url.search),
    digests: [...new Set(digests)],
  });
  const { origin, path, search, hash } = splitUrl(`${given}`);
  return `${origin}${path}${search.length > 1 ? `${search}&` : "?"}${SIGNATURE}=${token}${hash}` as Href;
}

/** A path is taken to be on the route set's own host. */
function readUrl(given: unknown, { generator }: BoundTable): URL {
  const origin = generator.knowsHost() ? generator.origin({ onlyPath: false }) : "";
  const base = new URL(origin, "http://localhost").href;
  if (isUrl(given) && /^(\/|(http|ws)s?:\/\/)/i.test(`${given}`) && URL.canParse(`${given}`, base)) {
    return new URL(given, base);
  }
  throw new RoutingError("invalid_argument", `sign() takes a helper's URL or path, not ${describe(given)}.`);
}

/**
 * The query that a request's signature covers.
 *
 * @throws A `ClientError` if the signature is missing, wrong or expired.
 */
async function signedQueryOf(
  request: Request,
  serving: BoundTable,
  signer: BoundTable,
  tokens: TokenSeal,
): Promise<string> {
  const query = new URL(request.url).searchParams;
  const [text, another] = query.getAll(SIGNATURE);
  const token = text && another === undefined ? await tokens.open(text) : undefined;
  const takes = (verb: string): boolean => verb === request.method || (verb === "GET" && request.method === "HEAD");
  if (!token?.verbs.some(takes)) refuseSignature();

  const pairs = pairsUnder(token.keys, query);
  const meanings = meaningsServed(signer, serving, request);
  const digests = await Promise.all(meanings.map((meaning) => digestOf([meaning, pairs])));
  if (!digests.some((digest) => token.digests.includes(digest))) refuseSignature();
  if (token.expires > 0 && Date.now() >= token.expires * 1000) {
    throw new ClientError("expired_signature", "This link has expired.", { expires: token.expires });
  }
  return writePairs(pairs, token.bare);
}

function refuseSignature(): never {
  throw new ClientError("invalid_signature", "This link is not valid.");
}

function servedByExpress(res: { readonly locals?: unknown }): { request: Request; serving: BoundTable } {
  const routes = isObject(res.locals) && res.locals.routes;
  const serving = isRouteSet(routes) ? boundTableOf(routes) : undefined;
  if (serving?.current) return { request: serving.current.request, serving };
  const message =
    "signer.verify needs to know the route. Give it to toExpressRouter()'s `middleware`, not to app.use().";
  throw new RoutingError("invalid_argument", message);
}

/** In Express 5 `req.query` is a getter, which assignment cannot replace. */
function replaceExpressQuery(req: { readonly app?: { get(setting: string): unknown } }, text: string): void {
  const parse = req.app?.get("query parser fn");
  const value: unknown = typeof parse === "function" ? parse(text) : {};
  Object.defineProperty(req, "query", { value, configurable: true, enumerable: true, writable: true });
}
