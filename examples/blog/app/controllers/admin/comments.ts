import { type Context, seeOther } from "../../http.ts";
import { comments } from "../../models.ts";
import { moderationList } from "../../views/comments.ts";
import { render } from "../../views/layout.ts";

export function index(context: Context): Response {
  return render(context, moderationList(comments.all()));
}

export function destroy({ params, routes }: Context): Response {
  comments.delete(comments.find(params.id));
  return seeOther(routes.helpers.adminCommentsPath());
}
