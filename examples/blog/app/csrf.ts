import type { Handler } from "@switchyard/router";

const cookieToken = (request: Request): string | undefined =>
  /(?:^|; )csrf_token=([\w-]{36})(?:;|$)/.exec(request.headers.get("cookie") ?? "")?.[1];

/** The token for a page's forms, and the cookie that must come back with it. */
export function csrfFor(request: Request): { token: string; cookie: string } {
  const token = cookieToken(request) ?? crypto.randomUUID();
  return { token, cookie: `csrf_token=${token}; Path=/; HttpOnly; SameSite=Lax` };
}

/** Lets a request change something only if it repeats its cookie's token, which no other site can read. */
export function protectFromForgery(handler: Handler): Handler {
  return async (request) => {
    if (request.method === "GET" || request.method === "HEAD") return handler(request);

    // A sibling subdomain can plant a cookie, but cannot pass for this origin.
    const isSameOrigin = (request.headers.get("sec-fetch-site") ?? "same-origin") === "same-origin";
    if (isSameOrigin && (await sentToken(request)) === cookieToken(request)) return handler(request);
    return new Response("The form has expired. Reload the page and try again.", { status: 403 });
  };
}

/** Turbo sends the token of the page's meta tag in a header, and a form has it in a field. */
async function sentToken(request: Request): Promise<string | null> {
  const header = request.headers.get("x-csrf-token");
  return header ?? new URLSearchParams(await request.clone().text()).get("authenticity_token");
}
