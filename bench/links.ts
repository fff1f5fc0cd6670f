import { createLinks } from "@switchyard/link2";
import { drawRoutes, type Helper } from "@switchyard/router";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";
import { Post } from "./post.ts";

/** A warm `String(link("edit", post))` against the named helper on the same records, and what a page's view costs. */
export function benchLinks(): Row[] {
  const routes = drawRoutes((r) => r.resources("posts", () => r.resources("comments")));
  const editPostPath = routes.helpers.editPostPath as Helper;
  const links = createLinks(routes);
  const { link } = links;
  const posts = Array.from({ length: 20_000 }, (_, index) => new Post(index * 7 + 1));
  checkAnswer(
    "link",
    posts.map((post) => String(link("edit", post))),
    posts.map(({ id }) => `<a class="edit post id_${id}" href="/posts/${id}/edit">Edit post</a>`),
  );

  // Each loop is written out, so that its call site sees one function only.
  const times = measure({
    link: {
      calls: posts.length,
      loop() {
        let length = 0;
        for (const post of posts) length += String(link("edit", post)).length;
        return length;
      },
    },
    editPostPath: {
      calls: posts.length,
      loop() {
        let length = 0;
        for (const post of posts) length += editPostPath(post).length;
        return length;
      },
    },
  });

  const request = new Request("http://example.com/posts/1");
  const pages = posts.slice(0, 1000);
  const firstLink: Entrant = {
    calls: pages.length,
    loop: () => pages.map((resource) => String(links.forView({ request, resource }).link("edit"))).length,
  };
  return [
    {
      what: 'String(link("edit", post)) against editPostPath(post)',
      value: times.link / times.editPostPath,
      unit: "× the time",
      atMost: 20,
      detail: showTimes(times),
    },
    { what: "forView and its first link", value: measure({ firstLink }).firstLink / 1000, unit: " µs", detail: "" },
  ];
}
