import { html } from "@switchyard/link2";
import { stylePath, turboPath } from "../../config/routes.generated.ts";
import type { Context } from "../http.ts";
import { author } from "../models.ts";
import { createView, type Template } from "./view.ts";

export function render(context: Context, template: Template, status = 200): Response {
  const { routes, locals } = context;
  const view = createView(context);
  const { link, linkTo, locale } = view;
  const other = locale === "en" ? { name: "Deutsch", locale: "de" } : { name: "English", locale: "en" };
  const page = html`<!doctype html>
    <html lang="${locale}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="csrf-token" content="${locals.csrfToken}">
        <title>Blog</title>
        <link rel="alternate" hreflang="${other.locale}" href="${routes.urlInLocale(other.locale)}">
        <link rel="stylesheet" href="${stylePath()}">
        <script type="module" src="${turboPath()}"></script>
      </head>
      <body>
        <nav>
          ${link("home")} ${link("admin_comments")} ${linkTo(author.name, author)}
          ${linkTo(other.name, routes.pathInLocale(other.locale), { hreflang: other.locale })}
        </nav>
        <main>${template(view)}</main>
      </body>
    </html>`;
  return new Response(`${page}`, {
    status,
    headers: { "content-type": "text/html; charset=utf-8" },
  });
}
