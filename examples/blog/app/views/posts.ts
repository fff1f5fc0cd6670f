import { html } from "@switchyard/link2";
import { type Comment, Post } from "../models.ts";
import { commentSection } from "./comments.ts";
import type { Template } from "./view.ts";

export function postList(posts: Post[]): Template {
  return ({ link, linkTo, text }) => html`
    <h1>${text.posts}</h1>
    <ul>${posts.map((post) => html`<li>${linkTo(post.title, post)}</li>`)}</ul>
    <p>${link("new", Post)}</p>`;
}

export function postPage(post: Post, comments: Comment[]): Template {
  return (view) => html`
    <h1>${post.title}</h1>
    <p>${post.body}</p>
    <p class="actions">${view.link("edit", post)} ${view.link("delete", post, { confirm: view.text.sure })}</p>
    ${commentSection(post, comments)(view)}`;
}

export function postForm(post: Post, { invalid = false } = {}): Template {
  return ({ formFor, text }) =>
    formFor(
      post,
      html`
        ${invalid && html`<p role="alert">${text.untitled}</p>`}
        <label>${text.title} <input name="title" value="${post.title}"></label>
        <label>${text.body} <textarea name="body" rows="6">${post.body}</textarea></label>`,
    );
}
