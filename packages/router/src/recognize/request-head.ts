/**
 * A request whose Fetch `Request` is made only if the app's own code asks for it. On Node, making one takes as long as
 * all the rest of serving does.
 */
export interface DeferredRequest {
  readonly isDeferred: true;
  readonly url: string;
  readonly method: string;
  readonly headers: Pick<Headers, "get">;
  toRequest(): Request;
}

/** What routing reads of a request: its URL, its verb and its headers. */
export type RequestHead = Request | DeferredRequest;

/** The request as the app's code gets it. */
export const fetchRequestOf = (head: RequestHead): Request => ("isDeferred" in head ? head.toRequest() : head);
