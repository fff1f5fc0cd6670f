import { createLinks, type Links } from "@switchyard/link2";
import { drawRoutes } from "@switchyard/router";
import type { Row } from "./measure.ts";
import { type Case, measureInUnits, Post, type Sample } from "./units.ts";

const GERMAN = {
  models: { post: "Beitrag", comment: "Kommentar" },
  links: { edit: "{{resource}} ändern", delete: "{{resource}} löschen", show: "Zeigen", index: "Alle" },
};

function casesOf(): Case[] {
  const routes = drawRoutes((r) =>
    r.localized({ en: {}, de: { posts: "beitraege" } }, () => r.resources("posts", () => r.resources("comments"))),
  );
  const plain = createLinks(drawRoutes((r) => r.resources("posts", () => r.resources("comments"))));
  const translated = createLinks(routes, { translations: { de: GERMAN } });
  const { link, button, navLink } = plain.forView({
    request: new Request("http://example.com/posts/1"),
    csrfToken: "t",
  });
  const german = translated.forView({ request: new Request("http://example.com/de/beitraege/1"), locale: "de" });

  return [
    ['link("edit", post)', 20, ({ post }) => `${link("edit", post)}`, 'href="/posts/1/edit">Edit post<'],
    [
      "link with attributes",
      30,
      ({ post }) => `${link("edit", post, { class: "btn", title: "Change it" })}`,
      '<a class="edit post id_1 btn" title="Change it" href="/posts/1/edit">',
    ],
    [
      "link with an array",
      21,
      ({ post, comment }) => `${link("edit", [post, comment])}`,
      'href="/posts/1/comments/2/edit">Edit comment<',
    ],
    [
      "link under a locale, translated, with attributes",
      28,
      ({ post }) => `${german.link("edit", post, { class: "btn" })}`,
      'href="/de/beitraege/1/edit">Beitrag ändern<',
    ],
    [
      "navLink",
      23,
      ({ post }) => `${navLink(post, { match: "section", activeClass: "on" })}`,
      'href="/posts/1" aria-current="page">',
    ],
    ['button("delete", post)', 31, ({ post }) => `${button("delete", post)}`, 'name="_method" value="delete"'],
    [
      "forView({ request }) and five links",
      120,
      (sample) => fiveLinks(plain.forView({ request: sample.request }), sample),
      'href="/posts/1/comments/2">Show comment<',
    ],
    [
      "the same under a locale, translated",
      135,
      (sample) => fiveLinks(translated.forView({ request: sample.request, locale: "de" }), sample),
      'href="/de/beitraege/1/comments/2">Zeigen<',
    ],
  ];
}

function fiveLinks({ link }: Links, { post, comment }: Sample): string {
  return `${link(post)}${link("edit", post)}${link("delete", post)}${link(Post)}${link([post, comment])}`;
}

/** Links and buttons, printed. */
export const benchLinks = (): Row[] => measureInUnits(casesOf());
