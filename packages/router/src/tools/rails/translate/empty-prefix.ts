// Rails joins the prefixes of names with "_" even if one is empty. Under `namespace :admin, as: ""`, a post's comments
// are named `_post_comments`. The DSL leaves an empty prefix out, and cannot spell that.
import type { Context } from "../evaluate/context.ts";
import type { Body } from "../statements.ts";
import { createNote } from "../stubs.ts";
import { getKey } from "../values.ts";
import type { RubyCall } from "./options.ts";

type Enclosing = Context["shared"]["enclosing"];

const ADVICE =
  'Where as: "" meets another prefix, Rails gives names an extra "_", as in _post_comments. Here they have none.';

/** Marks each scope with `as: ""` that gives an extra underscore to the names of a call's routes. */
export function markExtraUnderscores({ options }: RubyCall, around: Enclosing): void {
  const prefixes = around.filter(({ names }) => names.includes("as") || names[0] === "concern");
  // A route on a member or a collection has its resource's name at the end, and not as a prefix.
  const level = around.findLast(({ names: [method = ""] }) => /^(member|collection|new|resources?)$/.test(method));
  const isOnResource = getKey(options, "on") !== undefined || (level !== undefined && !prefixes.includes(level));
  if (prefixes.length - Number(isOnResource) < 2) return;
  for (const { emptyPrefix } of prefixes) if (emptyPrefix) emptyPrefix.addsUnderscore = true;
}

export function noteExtraUnderscores({ source }: RubyCall, scope: Enclosing[number] | undefined): Body {
  return scope?.emptyPrefix?.addsUnderscore ? [{ kind: "note", stub: createNote(source, ADVICE) }] : [];
}
