import { createLinks, html, type Markup } from "@switchyard/link2";
import { createPolymorphic, type Target } from "@switchyard/polymorphic";
import { translations } from "../../config/locales.ts";
import routes from "../../config/routes.ts";
import type { Context } from "../http.ts";

const links = createLinks(routes, { translations });

/** All that a template may use, for one request. */
export function createView({ request, params, routes, locals: { csrfToken } }: Context) {
  const locale = params.locale === "de" ? "de" : "en";
  const { text } = translations[locale];

  /** Creates a new record and updates a saved one. */
  function formFor(target: Target, fields: Markup): Markup {
    const { action, method } = createPolymorphic(routes).formTarget(target);
    return html`<form action="${action}" method="post">
      ${method !== "post" && html`<input type="hidden" name="_method" value="${method}">`}
      <input type="hidden" name="authenticity_token" value="${csrfToken}">
      ${fields}
      <button>${text.save}</button>
    </form>`;
  }

  return { ...links.forView({ request, locale, csrfToken }), locale, text, formFor };
}

export type Template = (view: ReturnType<typeof createView>) => Markup;
