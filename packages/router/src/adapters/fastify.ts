import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { streamFrom } from "../serve/http/copy-request.ts";
import { RoutingError } from "../support/routing-error.ts";
import { addEarlierHeaders, additiveHeadersOf } from "./merge-headers.ts";
import { answerBadAddress } from "./node.ts";
import { bodyTooLarge, hasBody, streamBody } from "./node-body.ts";
import { headersOf, type NodeRequest, readHead, withBody } from "./node-request.ts";
import { type AdapterOptions, type FetchHandler, readAdapterArguments, splitAfter, tryHandler } from "./try-handler.ts";

// The app's `locals` gets Fastify's types, with whatever the app has added to them.
// biome-ignore lint/suspicious/noTsIgnore: the types are optional. Only a comment of this form stays in the declarations.
/** @ts-ignore */
export type FastifyArguments = [request: import("fastify").FastifyRequest, reply: import("fastify").FastifyReply];

/** What the adapter uses of Fastify's request. */
export interface FastifyRequest {
  readonly raw: IncomingMessage;
  readonly protocol: string;
  readonly host: string;
  readonly routeOptions: { readonly bodyLimit: number };
}

/** What the adapter uses of Fastify's reply. */
export interface FastifyReply {
  readonly raw: ServerResponse;
  getHeader(name: string): string | number | string[] | undefined;
  removeHeader(name: string): unknown;
  send(payload: unknown): unknown;
  callNotFound(): unknown;
  hijack(): unknown;
}

/** What the adapter uses of a Fastify instance. */
export interface FastifyScope extends SharedRouter {
  readonly prefix: string;
  readonly supportedMethods: readonly string[];
  removeAllContentTypeParsers(): unknown;
  addContentTypeParser(type: string, parser: (request: FastifyRequest, payload: Readable) => Promise<void>): unknown;
  hasRoute(route: { method: string; url: string }): boolean;
  route(route: {
    method: string[];
    url: string;
    constraints: Record<string, unknown>;
    handler: (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;
  }): unknown;
}

/**
 * Makes a handler into a Fastify 5 plugin. The app's own routes go first, and its hooks and `bodyLimit` apply. A path
 * that no route takes goes to the app's catch-all, such as @fastify/static, or else to its not-found handler. The
 * plugin's `prefix` becomes the helpers'.
 *
 * @example
 * app.register(toFastifyPlugin(handler, { locals: (request) => ({ user: request.user }) }), { prefix: "/blog" });
 */
export function toFastifyPlugin(
  handler: FetchHandler,
  options: AdapterOptions<FastifyArguments> = {},
): (scope: FastifyScope) => Promise<void> {
  const localsFor = readAdapterArguments("toFastifyPlugin()", handler, options);
  /** Each request's body, as the app's `preParsing` hooks have left it. */
  const payloads = new WeakMap<FastifyRequest, Readable>();

  return async function switchyard(scope) {
    if (!scope.supportedMethods) throw new RoutingError("invalid_argument", "toFastifyPlugin() needs Fastify 5.");
    // Within this plugin alone, bodies stay unread so that they can stream.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", async (request, payload) => {
      const limit = bodyLimitOf(request);
      if (Number(request.raw.headers["content-length"]) > limit) throw bodyTooLarge(limit);
      payloads.set(request, payload);
    });

    const prefix = scope.prefix.replace(/\/$/, "");
    const prefixLength = prefix.split("/").filter(Boolean).length;

    async function answer(given: FastifyRequest, reply: FastifyReply): Promise<unknown> {
      const request = await readRequest(given, reply, payloads.get(given));
      if (!request) return sendReply(reply as WritableReply, await answerBadAddress(handler, given.raw, reply.raw));
      const handoff = { ...splitAfter(prefixLength, request), locals: localsFor(given, reply) };
      const response = await tryHandler(handler, request, handoff);
      if (!response) {
        if (!passOn(scope, given.raw, reply)) reply.callNotFound();
        return reply;
      }
      return sendReply(reply as WritableReply, response);
    }

    const constraints = catchAllConstraint(scope);
    for (const url of prefix ? ["", "/*"] : ["/*"]) {
      // A request with a body cannot be passed on, so for those verbs an earlier route in the same place keeps it.
      const isFree = (method: string): boolean =>
        method === "GET" || method === "HEAD" || !scope.hasRoute({ method, url: prefix + url });
      scope.route({ method: scope.supportedMethods.filter(isFree), url, constraints, handler: answer });
    }
  };
}

/** Apart from `FastifyReply`, which is public and so can gain no members. */
interface WritableReply extends FastifyReply {
  code(status: number): unknown;
  header(name: string, value: string): unknown;
}

/** Headers about one connection. In a response from `fetch`, they are about another. */
const HOP_BY_HOP = ["connection", "keep-alive", "proxy-connection", "te", "transfer-encoding", "upgrade"];

/** Fastify can send a `Response`, but unpacks it only after the `onSend` hooks, which would see a bare 200. */
function sendReply(reply: WritableReply, { status, headers: given, body }: Response): unknown {
  const headers = new Headers(given);
  for (const name of HOP_BY_HOP) headers.delete(name);
  // `fetch` decodes a body, and leaves the length that it had before.
  if (body && headers.has("content-encoding")) headers.delete("content-length");
  addEarlierHeaders(headers, additiveHeadersOf(reply));

  const removeHeaders = (): void => {
    for (const name of headers.keys()) reply.removeHeader(name);
  };
  // Fastify gives a failure before the first byte to its error handler, which keeps the status and shows the message.
  const hideFailure = (cause: unknown): never => {
    if (!reply.raw.headersSent) {
      removeHeaders();
      reply.code(500);
    }
    throw new Error("Internal Server Error", { cause });
  };
  const payload = body ? streamFrom(body.getReader(), { onError: hideFailure }) : undefined;
  removeHeaders();
  for (const [name, value] of headers) reply.header(name, value);
  reply.code(status);
  return reply.send(payload);
}

const DEFAULT_BODY_LIMIT = 1024 * 1024;

/** Fastify's default limit is meant for bodies that it holds in memory, so it does not apply to uploads. */
function bodyLimitOf({ raw, routeOptions: { bodyLimit } }: FastifyRequest): number {
  const isUpload = /^multipart\//i.test(raw.headers["content-type"] ?? "");
  return isUpload && bodyLimit === DEFAULT_BODY_LIMIT ? Number.POSITIVE_INFINITY : bodyLimit;
}

async function readRequest(
  request: FastifyRequest,
  { raw: outgoing }: FastifyReply,
  payload: Readable | undefined,
): Promise<NodeRequest | undefined> {
  const { raw, protocol, host } = request;
  const head = readHead(raw, outgoing, { protocol, host });
  if (!head) return undefined;
  if (!payload || payload.readableEnded || !hasBody(raw)) return withBody(head);

  const headers = payload === raw ? undefined : new Headers(headersOf(raw));
  if (headers) {
    headers.delete("content-length");
    // Fastify asks a stream that decodes the body to say so with this property.
    if ("receivedEncodedLength" in payload) headers.delete("content-encoding");
    // Node discards an unread body by itself, but not one that is piped into another stream.
    outgoing.once("finish", () => payload.resume());
  }
  return head.withBody(() => streamBody(payload, outgoing, bodyLimitOf(request)), headers);
}

// The plugin takes requests through the route `/*`, and so does @fastify/static. Fastify allows two routes in one place
// only if a constraint tells them apart. Ours has one that every request meets until the handler has passed it on.

const CONSTRAINT = "switchyard";
const PASSED_ON: unique symbol = /* @__PURE__ */ Symbol.for("switchyard.passedOn");

/** What it takes of a Fastify instance to share a place with another route. */
export interface SharedRouter {
  hasConstraintStrategy(name: string): boolean;
  addConstraintStrategy(strategy: { readonly name: string }): unknown;
  findRoute(route: { method: string; url: string }): unknown;
  routing(request: IncomingMessage, response: ServerResponse): unknown;
}

/** The constraints for the plugin's routes. */
function catchAllConstraint(router: SharedRouter): Record<string, unknown> {
  const strategy = {
    name: CONSTRAINT,
    storage: () => new Map(),
    deriveConstraint: (request: object) => (PASSED_ON in request ? undefined : "first"),
  };
  if (!router.hasConstraintStrategy(CONSTRAINT)) router.addConstraintStrategy(strategy);
  return { [CONSTRAINT]: "first" };
}

/**
 * Routes a request again without the plugin's routes.
 *
 * @returns `false`, having done nothing, if no other route takes the request.
 */
function passOn(
  router: SharedRouter,
  request: IncomingMessage & { readonly originalUrl?: string },
  reply: { readonly raw: ServerResponse; hijack(): unknown },
): boolean {
  const { method = "GET", url = "/", originalUrl } = request;
  if (request.readableDidRead || !router.findRoute({ method, url })) return false;
  reply.hijack();
  // Routing applies the app's `rewriteUrl` again, so it must start from the URL that was sent.
  router.routing(Object.assign(request, { url: originalUrl ?? url, [PASSED_ON]: true }), reply.raw);
  return true;
}
