import { boundTableOf, isRouteSet } from "../route-set/bound-table.ts";
import { checkOptions, type OptionRules, refuseOption } from "../support/check-options.ts";
import { ClientError } from "./errors/client-error.ts";

/**
 * The settings of `csrf`.
 *
 * @example
 * csrf({ trustedOrigins: ["https://admin.example.com"] });
 */
export interface CsrfOptions {
  /** Other origins whose pages may send forms here, each written as in an `Origin` header. */
  readonly trustedOrigins?: readonly string[] | undefined;
}

/**
 * Middleware for `createHandler` and for `toExpressRouter`.
 *
 * @example
 * const guard: CsrfMiddleware = csrf();
 */
export interface CsrfMiddleware {
  (req: object, res: object, next: () => void): void;
  (context: { readonly request: Request }, next: () => Promise<Response>): Promise<Response>;
}

type FetchArguments = [context: { readonly request: Request }, next: () => Promise<Response>];
type ExpressArguments = [
  req: { readonly method: string; readonly headers: Readonly<Record<string, string | undefined>> },
  res: { readonly locals?: { readonly routes?: unknown } },
  next: () => void,
];

const SAFE_METHODS = ["GET", "HEAD", "OPTIONS"];

// A wildcard, a path or a last slash would never equal a header, and the origin would be refused with no hint of why.
const isOrigin = (text: unknown): boolean =>
  typeof text === "string" && !text.includes("*") && URL.canParse(text) && text === originOf(new URL(text));

/** `URL` gives no `origin` for an app's own scheme, such as `capacitor://localhost`. */
const originOf = ({ protocol, host }: URL): string => host && `${protocol}//${host}`;

const RULES: OptionRules = {
  trustedOrigins: [
    (value) => Array.isArray(value) && value.every(isOrigin),
    'a list of exact origins such as "https://example.com", with no path, wildcard or default port',
  ],
};

/**
 * Middleware that keeps other sites' pages from changing anything in a user's name. It needs no token, since browsers
 * say where a request comes from. A refused request gets a 403, through `onClientError`.
 *
 * @example
 * createHandler(routes, { controllers, middleware: { csrf: csrf() } });
 */
export function csrf(options?: CsrfOptions): CsrfMiddleware;
export function csrf(options: CsrfOptions = {}, ...rest: unknown[]): CsrfMiddleware {
  // Only a server passes `next`.
  if (typeof rest.at(-1) === "function") {
    refuseOption("options", "csrf makes the middleware, so call it: write csrf(), not csrf.");
  }
  const trusted = new Set(checkOptions<CsrfOptions>("csrf()", options, RULES).trustedOrigins);

  function check(method: string, header: (name: string) => string | null | undefined, url: string): void {
    if (SAFE_METHODS.includes(method)) return;
    const [site, origin] = [header("sec-fetch-site"), header("origin")];
    // "none" is the user's own doing, such as a bookmark. With neither header, the client is no browser.
    const isOwn = site ? site === "same-origin" || site === "none" : origin == null || isOriginOf(origin, url);
    if (isOwn || trusted.has(origin ?? "")) return;
    throw new ClientError("cross_origin", "The request came from a page of another origin.", { origin });
  }

  const middleware = (...args: FetchArguments | ExpressArguments) => {
    if (args.length === 2) {
      const [{ request }, next] = args;
      check(request.method, (name) => request.headers.get(name), request.url);
      return next();
    }
    const [{ method, headers }, { locals }, next] = args;
    // The router's own request has the host that Express's "trust proxy" setting gives.
    const url = isRouteSet(locals?.routes) ? boundTableOf(locals.routes).current?.head.url : undefined;
    check(method, (name) => headers[name], url ?? `http://${headers.host}`);
    return next();
  };
  // `routes` and `diff` know a function by its name.
  return Object.defineProperty(middleware, "name", { value: "csrf" }) as CsrfMiddleware;
}

/** Behind a proxy that ends TLS, a request from an https page arrives by http. The reverse is another origin. */
function isOriginOf(origin: string, url: string): boolean {
  const { protocol, host } = new URL(url);
  return origin === `${protocol}//${host}` || origin === `https://${host}`;
}
