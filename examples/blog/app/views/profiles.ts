import { html } from "@switchyard/link2";
import type { Author } from "../models.ts";
import type { Template } from "./layout.ts";

export function profilePage(author: Author): Template {
  return ({ form, text }) => html`
    <h1>${author.name}</h1>
    ${form(
      author,
      html`<label>${text.name} <input name="name" value="${author.name}" required></label> <button>${text.save}</button>`,
    )}`;
}
