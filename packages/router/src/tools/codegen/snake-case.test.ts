import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { drawRoutes } from "../../index.ts";
import * as runtime from "../../runtime.ts";
import { writeJavaScriptModule, writeModule } from "./write-module.ts";

const forum = drawRoutes((r) => r.resources("topics"));
const routes = drawRoutes((r) => {
  r.resources("posts", () => r.resources("comments"));
  r.get("step_2", { to: "steps#second" });
  r.get("scripts/:script_name", { to: "scripts#show", as: "myScript" });
  r.get("files/*path", { to: "files#show", as: "file" });
  r.mount(forum, { at: "/forum", as: "forum" });
  r.get("topics", { to: "topics#index", as: "forum_topics" });
});

function generated() {
  const module = { exports: {} };
  const { code } = transformSync(writeJavaScriptModule(routes, "switchyard", { case: "snake" }).code, {
    format: "cjs",
  });
  new Function("module", "require", code)(module, () => runtime);
  return module.exports as Record<string, (...args: unknown[]) => string>;
}

class Post {
  #id = 1;
  to_param() {
    return `${this.#id}-hello`;
  }
}

const post = Object.freeze({ id: 1, to_param: "1-hello", secret: "x" });
const circular: Record<string, unknown> = { id: 1 };
circular.comments = [{ post: circular }];

test.each([
  ["post_path", [1], "/posts/1"],
  ["post_path", [post], "/posts/1-hello"],
  ["post_path", [new Post()], "/posts/1-hello"],
  ["post_path", [{ to_param: 0 }], "/posts/0"],
  ["post_path", [circular], "/posts/1"],
  ["post_path", [{ id: post, format: "json", _options: true }], "/posts/1-hello.json"],
  ["post_comments_path", [{ post_id: 1, id: 2, _options: true }], "/posts/1/comments?id=2"],
  ["post_comment_path", [{ post_id: 1, to_param: "2-hi" }], "/posts/1/comments/2-hi"],
  ["posts_path", [{ like: post, q: { not: [post] } }], "/posts?like=1-hello&q%5Bnot%5D%5B%5D=1-hello"],
  ["posts_path", [{ trailing_slash: true, script_name: "/app", per_page: 5 }], "/app/posts/?per_page=5"],
  ["posts_url", [{ host: "www.a.co.uk", subdomain: "api", tld_length: 2 }], "http://api.a.co.uk/posts"],
  ["post_url", [{ path_params: { id: 1 }, only_path: true }], "/posts/1"],
  ["file_path", [["a", post]], "/files/a/1-hello"],
  ["step_2_path", [], "/step_2"],
  ["my_script_path", [{ script_name: "a" }], "/scripts/a"],
  ["forum_topic_path", [post], "/forum/topics/1-hello"],
  ["forum_topics_path", [], "/topics"],
])("%s, case %#", (name, args, url) => {
  expect(generated()[name]?.(...args)).toBe(url);
});

test("a verb's method reads the same", () => {
  expect(generated().post_path.patch(post)).toEqual({ url: "/posts/1-hello", method: "patch" });
});

test("an unsaved record has no URL", () => {
  expect(() => generated().post_path?.({ id: 1, to_param: null })).toThrow(
    expect.objectContaining({ code: "missing_keys" }),
  );
});

test.each([{ trailing_slash: true }, () => ({ trailing_slash: true })])("setUrlDefaults reads %o", (defaults) => {
  const { setUrlDefaults, posts_path } = generated();
  setUrlDefaults?.(defaults);
  expect(posts_path?.()).toBe("/posts/");
});

test("only such a file pays for it", () => {
  expect(writeModule(routes, "switchyard")).not.toMatch(/snake/i);
});
