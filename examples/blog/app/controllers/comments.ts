import { type Context, readForm, seeOther } from "../http.ts";
import { Comment, comments, posts } from "../models.ts";

export async function create({ request, params, routes }: Context): Promise<Response> {
  const post = posts.find(params.post_id);
  const { body } = await readForm(request, "body");
  if (body) comments.save(Object.assign(new Comment(), { postId: post.id, body }));
  return seeOther(routes.helpers.postPath(post));
}

export function destroy({ params, routes }: Context): Response {
  const comment = comments.find(params.id);
  comments.delete(comment);
  return seeOther(routes.helpers.postPath(posts.find(comment.postId)));
}
