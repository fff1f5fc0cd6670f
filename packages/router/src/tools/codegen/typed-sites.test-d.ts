// Checked against the frozen file. `generated-types.test.ts` in link2 checks a fresh one.
import type { Href } from "@switchyard/router";
import {
  forumTopicPath,
  listPath,
  postPath,
  projectUrl,
  setUrlDefaults,
} from "../../../test/fixtures/format-1-table.ts";
import routes from "../../../test/site-routes.ts";

declare const text: string;

// A locale and a format are among those that the table lists, unless only the run time knows them.
postPath(1, { locale: "de", format: "json" }) satisfies Href;
postPath(1, { locale: text });
// @ts-expect-error An unknown locale.
postPath(1, { locale: "fr" });
// @ts-expect-error An unlisted format.
postPath(1, { format: "xml" });

// A tenant and a mount's param go by name, or come from the defaults.
projectUrl(1, { tenant: "acme" });
projectUrl(1);
forumTopicPath(1, { team: "red" });
// @ts-expect-error A tenant is no argument.
projectUrl("acme", 1);
// @ts-expect-error Nor is it a boolean.
projectUrl(1, { tenant: true });

// Under `paramCase: "camel"`, a segment has both spellings.
listPath("name", { perPage: 5 });
routes.path("list", { sortKey: "name" });
routes.path("list", { sort_key: "name", per_page: 5 });
// @ts-expect-error It is a segment, not a query parameter.
listPath("name", { perPage: [5] });
// @ts-expect-error A missing segment.
routes.path("list", { perPage: 5 });

routes.mounted("forum").helpers.topicPath(1) satisfies Href;
// @ts-expect-error An unknown mount.
routes.mounted("froum");
// @ts-expect-error A helper of the outer set.
routes.mounted("forum").helpers.postPath(1);

setUrlDefaults(() => ({ locale: text }));
// @ts-expect-error Defaults are options.
setUrlDefaults("de");
