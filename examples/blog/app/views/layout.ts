import { html } from "@switchyard/link2";
import { stylePath, turboPath } from "../../config/routes.generated.ts";
import { csrfFor } from "../csrf.ts";
import type { Context } from "../http.ts";
import { author } from "../models.ts";
import { createView, type Template } from "./view.ts";

export function render(context: Context, template: Template, status = 200): Response {
  const { token, cookie } = csrfFor(context.request);
  const view = createView(context, token);
  const { link, linkTo, locale } = view;
  const other = locale === "en" ? { name: "Deutsch", locale: "de" } : { name: "English", locale: null };
  const page = html`<!doctype html>
    <html lang="${locale}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="csrf-token" content="${token}">
        <title>Blog</title>
        <link rel="stylesheet" href="${stylePath()}">
        <script type="module" src="${turboPath()}"></script>
      </head>
      <body>
        <nav>
          ${link("home")} ${link("admin_comments")} ${linkTo(author.name, author)}
          ${linkTo(other.name, context.routes.pathFor({ locale: other.locale }))}
        </nav>
        <main>${template(view)}</main>
      </body>
    </html>`;
  return new Response(`${page}`, {
    status,
    headers: { "content-type": "text/html; charset=utf-8", "set-cookie": cookie },
  });
}
