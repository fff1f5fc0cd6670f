import { html } from "@switchyard/link2";
import { Comment, type Post } from "../models.ts";
import type { Template } from "./view.ts";

export function commentSection(post: Post, comments: Comment[]): Template {
  return ({ button, formFor, text }) => html`
    <h2>${text.comments}</h2>
    <ul>${comments.map((comment) => html`<li>${comment.body} ${button("delete", comment)}</li>`)}</ul>
    ${formFor([post, new Comment()], html`<label>${text.comment} <input name="body" required></label>`)}`;
}

export function moderationList(comments: Comment[]): Template {
  return ({ button, text }) => html`
    <h1>${text.comments}</h1>
    <ul>${comments.map((comment) => html`<li>${comment.body} ${button("delete", ["admin", comment])}</li>`)}</ul>`;
}
