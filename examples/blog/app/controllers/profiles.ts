import { createPolymorphic } from "@switchyard/polymorphic";
import { type Context, readForm, seeOther } from "../http.ts";
import { author } from "../models.ts";
import { render } from "../views/layout.ts";
import { profilePage } from "../views/profiles.ts";

export function show(context: Context): Response {
  return render(context, profilePage(author));
}

export async function update({ request, routes }: Context): Promise<Response> {
  const { name } = await readForm(request, "name");
  if (name) author.name = name;
  return seeOther(createPolymorphic(routes).polymorphicPath(author));
}
