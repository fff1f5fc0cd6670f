import type { Middleware } from "@switchyard/router";

declare module "@switchyard/router" {
  interface Locals {
    /** For the page's forms and links to send back. */
    csrfToken?: string;
  }
}

/** Lets a request change something only if it repeats its cookie's token, which no other site can read. */
export const csrf: Middleware = async ({ request, locals }, next) => {
  const cookieToken = /(?:^|; )csrf_token=([\w-]{36})(?:;|$)/.exec(request.headers.get("cookie") ?? "")?.[1];
  const onlyReads = request.method === "GET" || request.method === "HEAD";
  if (!onlyReads && !(isSameOrigin(request) && (await sentToken(request)) === cookieToken)) {
    return new Response("The form has expired. Reload the page and try again.", { status: 403 });
  }

  locals.csrfToken = cookieToken ?? crypto.randomUUID();
  const response = await next();
  if (!cookieToken)
    response.headers.append("set-cookie", `csrf_token=${locals.csrfToken}; Path=/; HttpOnly; SameSite=Lax`);
  return response;
};

/** A sibling subdomain can plant a cookie, but cannot pass for this origin. */
function isSameOrigin({ headers }: Request): boolean {
  return (headers.get("sec-fetch-site") ?? "same-origin") === "same-origin";
}

/** Turbo sends the token of the page's meta tag in a header, and a form has it in a field. */
async function sentToken(request: Request): Promise<string | null> {
  const header = request.headers.get("x-csrf-token");
  return header ?? new URLSearchParams(await request.clone().text()).get("authenticity_token");
}
