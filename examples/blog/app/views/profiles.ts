import { html } from "@switchyard/link2";
import type { Author } from "../models.ts";
import type { Template } from "./view.ts";

export function profilePage(author: Author): Template {
  return ({ formFor, text }) => html`
    <h1>${author.name}</h1>
    ${formFor(author, html`<label>${text.name} <input name="name" value="${author.name}" required></label>`)}`;
}
