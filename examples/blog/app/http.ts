import type { ActionContext } from "@switchyard/router";
import type { AppRoutes } from "../config/routes.generated.ts";

export type Context = ActionContext<AppRoutes>;

/** The named fields of a form, and no others. */
export async function readForm<Name extends string>(request: Request, ...names: Name[]): Promise<Record<Name, string>> {
  const form = new URLSearchParams(await request.text());
  return Object.fromEntries(names.map((name) => [name, form.get(name)?.trim() ?? ""])) as Record<Name, string>;
}

/** With a 303, the browser follows by GET whatever verb it used. */
export const seeOther = (location: string): Response => new Response(null, { status: 303, headers: { location } });
