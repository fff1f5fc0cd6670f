import { createLinks, type Links } from "@switchyard/link2";
import { drawRoutes } from "@switchyard/router";
import { compile } from "path-to-regexp";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { Post } from "./post.ts";

class Comment {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}

/** What one call is made from. Each call gets another, so that no answer can be reused. */
interface Sample {
  readonly post: Post;
  readonly comment: Comment;
  readonly params: { readonly id: string };
  readonly request: Request;
}

/** A call, what it prints for the first sample, and its limit in units of `compile()`. */
type Case = readonly [what: string, atMost: number, call: (sample: Sample) => string, expected: string];

const SAMPLES: readonly Sample[] = Array.from({ length: 2000 }, (_, index) => {
  const id = index * 7 + 1;
  const request = new Request(`http://example.com/posts/${id}`);
  return { post: new Post(id), comment: new Comment(id + 1), params: { id: `${id}` }, request };
});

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
    ['link("edit", post)', 15, ({ post }) => `${link("edit", post)}`, 'href="/posts/1/edit">Edit post<'],
    [
      "link with attributes",
      15,
      ({ post }) => `${link("edit", post, { class: "btn", title: "Change it" })}`,
      '<a class="edit post id_1 btn" title="Change it" href="/posts/1/edit">',
    ],
    [
      "link with an array",
      15,
      ({ post, comment }) => `${link("edit", [post, comment])}`,
      'href="/posts/1/comments/2/edit">Edit comment<',
    ],
    [
      "link under a locale, translated, with attributes",
      15,
      ({ post }) => `${german.link("edit", post, { class: "btn" })}`,
      'href="/de/beitraege/1/edit">Beitrag ändern<',
    ],
    [
      "navLink",
      15,
      ({ post }) => `${navLink(post, { match: "section", activeClass: "on" })}`,
      'href="/posts/1" aria-current="page">',
    ],
    ['button("delete", post)', 20, ({ post }) => `${button("delete", post)}`, 'name="_method" value="delete"'],
    [
      "forView({ request }) and five links",
      100,
      (sample) => fiveLinks(plain.forView({ request: sample.request }), sample),
      'href="/posts/1/comments/2">Show comment<',
    ],
    [
      "the same under a locale, translated",
      100,
      (sample) => fiveLinks(translated.forView({ request: sample.request, locale: "de" }), sample),
      'href="/de/beitraege/1/comments/2">Zeigen<',
    ],
  ];
}

function fiveLinks({ link }: Links, { post, comment }: Sample): string {
  return `${link(post)}${link("edit", post)}${link("delete", post)}${link(Post)}${link([post, comment])}`;
}

/** Links and buttons, printed, in units of path-to-regexp's `compile` for `/posts/:id`. */
export function benchLinks(): Row[] {
  const toPath = compile("/posts/:id");
  // Its rounds are made about as long as a link's, so that a busy machine interrupts both alike.
  const unit = (repeats: number): Entrant => ({
    calls: SAMPLES.length * repeats,
    loop() {
      let length = 0;
      for (let repeat = 0; repeat < repeats; repeat++)
        for (const { params } of SAMPLES) length += toPath(params).length;
      return length;
    },
  });
  const cases = casesOf();
  // As in an app, the code has seen every kind of call before any is timed.
  for (const [what, , call, expected] of cases) {
    const [first = ""] = SAMPLES.map(call);
    checkAnswer(what, first.includes(expected) ? expected : first, expected);
  }
  return cases.map(([what, atMost, call]) => {
    function loop(): number {
      let length = 0;
      for (const sample of SAMPLES) length += call(sample).length;
      return length;
    }
    const times = measure({ switchyard: { calls: SAMPLES.length, loop }, compile: unit(atMost) });
    return { what, value: times.switchyard / times.compile, unit: "× compile()", atMost, detail: showTimes(times) };
  });
}
