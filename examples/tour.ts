// A tour of the three packages. Run it with `npm start`.
import { createLinks } from "@switchyard/link2";
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { formatRoutes } from "@switchyard/router/testing";
import { Author, Post } from "./blog/app/models.ts";
import routes from "./blog/config/routes.ts";

const { postPath, postCommentsPath, editPostUrl } = routes.helpers;
const { polymorphicPath, formTarget } = createPolymorphic(routes);
const { link, button, breadcrumbs } = createLinks(routes);

const post = Object.assign(new Post(), { id: 1, title: "Hello" });
const comment = model("Comment", { id: 2, postId: 1 });

function show(heading: string, results: Readonly<Record<string, unknown>>): void {
  console.log(`\n${heading}`);
  for (const [call, result] of Object.entries(results)) console.log(`  ${call}\n    ${result}`);
}

console.log(`The routes of examples/blog/config/routes.ts\n\n${formatRoutes(routes)}`);

show("Recognition", {
  'recognize("GET", "/de/beitraege/1.json")': JSON.stringify(routes.recognize("GET", "/de/beitraege/1.json")?.params),
});

show("Helpers", {
  "postPath(post)": postPath(post),
  "postCommentsPath(post, { page: 2 })": postCommentsPath(post, { page: 2 }),
  'editPostUrl(1, { host: "example.com", locale: "de" })': editPostUrl(1, { host: "example.com", locale: "de" }),
});

show("URLs for records", {
  "polymorphicPath(post)": polymorphicPath(post),
  'polymorphicPath([post, "comments"])': polymorphicPath([post, "comments"]),
  'polymorphicPath(["admin", comment])': polymorphicPath(["admin", comment]),
  "polymorphicPath(new Author())": polymorphicPath(new Author()),
  "formTarget(new Post())": JSON.stringify(formTarget(new Post())),
});

show("Links", {
  "link(post)": link(post),
  'link("edit", post)': link("edit", post),
  'button("delete", ["admin", comment])': button("delete", ["admin", comment]),
  'breadcrumbs(post, { action: "edit" })': breadcrumbs(post, { action: "edit" }).join(" › "),
});
