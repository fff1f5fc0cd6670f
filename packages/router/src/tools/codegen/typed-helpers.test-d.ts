// Checked here against the frozen file of format 1, and by generate.test.ts against a fresh one and the built package.
import { type AnyRouteSet, drawRoutes, type Href } from "@switchyard/router";
import {
  articlePath,
  filePath,
  pagePath,
  postCommentPath,
  postPath,
  postsPath,
  postUrl,
  shopPath,
} from "../../../test/fixtures/format-1.ts";
import routes from "../../../test/sample-routes.ts";

interface PostRow {
  id: number;
  title: string;
}
declare const row: PostRow;
declare const comment: { id: bigint; postId: number; body: string };
declare const instance: InstanceType<new () => { readonly id: string; save(): void }>;
declare const custom: { toParam(): string };
declare const document: { _id: { toHexString(): string } };
declare const keyedByClass: { sku: string; isNewRecord: boolean; dataValues: object };
declare const idless: { title: string };
declare const maybe: number | undefined;

// Values, rows and instances fill a segment, and the result is a URL.
postPath(1) satisfies Href;
postUrl("1", { host: "example.org", page: 2 }) satisfies Href;
postPath(row);
postPath(instance);
postPath(custom);
postPath(document);
postPath(keyedByClass);
postPath(document._id);
postPath({ id: 1 }, { format: "json" });
articlePath({ slug: "a" });
filePath(["a", 1, row]);
postCommentPath(row, comment, { anchor: "top" });

// One object may fill several segments.
postCommentPath(comment);
postCommentPath({ id: 2, post: { id: 1 } }, { page: 2 });
// @ts-expect-error Nothing in it names the post.
postCommentPath(row);

// Optional segments, and those with a default, may be left out.
pagePath(1);
pagePath(1, { locale: "de" });
pagePath("de", 1);
shopPath(1);
shopPath("us", 1);

// @ts-expect-error A missing segment.
postPath();
// @ts-expect-error A missing segment.
postCommentPath(1);
// @ts-expect-error A missing segment, with options in its place.
postCommentPath(1, { page: 2 });
// @ts-expect-error A spare segment.
postPath(1, 2);
// @ts-expect-error A spare segment.
postsPath(1);
// @ts-expect-error A spare record.
postsPath(row);
// @ts-expect-error The page would be ignored.
postPath({ id: 1, page: 2 });
// @ts-expect-error No id.
postPath(idless);
// @ts-expect-error No id.
postPath({});
// @ts-expect-error Possibly no value.
postPath(maybe);
// @ts-expect-error Only a glob takes an array.
postPath([1]);
// @ts-expect-error An option of the wrong type.
postPath(1, { trailingSlash: "yes" });

// AppRoutes types the route set and its views.
routes satisfies AnyRouteSet;
routes.helpers.postPath(row) satisfies Href;
routes.helpers.homepageUrl() satisfies Href;
routes.with({ host: "example.org" }).forRequest(new Request("http://localhost")).helpers.postUrl(1);
routes.path("posts");
routes.path("shop", { id: 1 });
routes.url("post_comment", { post_id: row, id: 2, page: 3 });
// @ts-expect-error An unknown helper.
routes.helpers.potsPath(1);
// @ts-expect-error A missing segment, in a view.
routes.with({}).helpers.postPath();
// @ts-expect-error An unknown name.
routes.path("pots", { id: 1 });
// @ts-expect-error Missing params.
routes.path("post");
// @ts-expect-error A missing param.
routes.path("post_comment", { id: 2 });

// Without it, any helper and any name compile. The `?.` is for `noUncheckedIndexedAccess` alone.
const untyped = drawRoutes((r) => r.resources("posts"));
untyped.helpers.postPath?.(1) satisfies Href | undefined;
untyped.path("post", { id: 1 });
