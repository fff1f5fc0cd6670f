import type { Href } from "./href.ts";

/**
 * A URL and its verb, as Inertia's `Link`, `useForm` and `router.visit` take them.
 *
 * @example
 * const update: UrlAndMethod<"patch"> = postPath.patch(post); // { url: "/posts/1", method: "patch" }
 */
export interface UrlAndMethod<Method extends string = string> {
  readonly url: Href;
  readonly method: Method;
}

/**
 * What a helper tells of its path.
 *
 * @example
 * const { pattern, verbs }: HelperFacts = postPath; // "/posts/:id(.:format)", ["GET", "PATCH", "PUT", "DELETE"]
 */
export interface HelperFacts<Verb extends string = string> {
  readonly pattern: string;
  /** In upper case, in the order drawn. */
  readonly verbs: readonly Verb[];
}

type Write = (...args: unknown[]) => string;

/** Gives a helper a method for each of its path's verbs. */
export function withVerbs(helper: Write, pattern: string, verbs: readonly string[] = ["GET"]): Write {
  const members = helper as Write & Record<string, unknown>;
  for (const verb of verbs) {
    const method = verb.toLowerCase();
    // WebDAV has a verb BIND, and a function needs its `bind`.
    members[method] ??= (...args: unknown[]) => ({ url: helper(...args), method });
  }
  members.pattern = pattern;
  members.verbs = verbs;
  return helper;
}
