import { type Context, readForm, seeOther } from "../http.ts";
import { comments, commentsOn, Post, posts } from "../models.ts";
import { render } from "../views/layout.ts";
import { postForm, postList, postPage } from "../views/posts.ts";

export function index(context: Context): Response {
  return render(context, postList(posts.all()));
}

export function show(context: Context): Response {
  const post = posts.find(context.params.id);
  if (context.params.format === "json") return Response.json(post);
  return render(context, postPage(post, commentsOn(post)));
}

// `new` is a reserved word, but may be an export's name.
export { newPost as new };

function newPost(context: Context): Response {
  return render(context, postForm(new Post()));
}

export function edit(context: Context): Response {
  return render(context, postForm(posts.find(context.params.id)));
}

export function create(context: Context): Promise<Response> {
  return save(context, new Post());
}

export function update(context: Context): Promise<Response> {
  return save(context, posts.find(context.params.id));
}

export function destroy({ params, routes }: Context): Response {
  const post = posts.find(params.id);
  for (const comment of commentsOn(post)) comments.delete(comment);
  posts.delete(post);
  return seeOther(routes.helpers.postsPath());
}

async function save(context: Context, original: Post): Promise<Response> {
  const post = Object.assign(new Post(), original, await readForm(context.request, "title", "body"));
  if (!post.title) return render(context, postForm(post, { invalid: true }), 422);
  return seeOther(context.routes.helpers.postPath(posts.save(post)));
}
