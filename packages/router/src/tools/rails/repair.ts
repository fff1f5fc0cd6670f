import type { RoutingError } from "../../support/routing-error.ts";
import { type Body, type Call, refuseRequests, walk } from "./statements.ts";
import { createNote, createStub } from "./stubs.ts";
import { getKey, hash, isKnown, isNil, itemsOf, list, NIL, text, textOf, withKey, withoutKeys } from "./values.ts";

/** The refusal of an option that a method does not have. Rails takes such an option for a default or a constraint. */
const SUGGESTS_DEFAULT = /write defaults:/;

/** What to write in place of a call that the DSL refuses. Each repair leaves less to refuse, so repairs come to an end. */
export function repair(call: Call, error: RoutingError): Body {
  const { method, options, source } = call;
  const note = (advice: string): Body => [{ kind: "note", stub: createNote(source, advice) }];
  const option = String(error.details.option);
  const value = getKey(options, option);

  // Before Rails 4, `match` took every verb unless told otherwise.
  if (option === "via" && !value && method === "match")
    return [{ ...call, options: withKey(options, "via", text("all")) }];

  if (value && SUGGESTS_DEFAULT.test(error.message)) {
    const home = value.kind === "regexp" ? "constraints" : "defaults";
    const others = getKey(options, home) ?? hash([]);
    if (others.kind === "hash" && isKnown(value)) {
      return [{ ...call, options: withKey(withoutKeys(options, option), home, withKey(others, option, value)) }];
    }
  }

  const concerns = itemsOf(getKey(options, "concerns") ?? list([]));
  const defined = concerns.filter((concern) => textOf(concern) !== error.details.name);
  if (defined.length < concerns.length) {
    return [...note(error.message), { ...call, options: withKey(options, "concerns", list(defined)) }];
  }

  const name = getKey(options, "as");
  const isRoute = !call.body && !/^(resources?|concerns|direct|resolve)$/.test(method);
  if (isRoute && error.details.name !== undefined && !(name && isNil(name))) {
    const [problem] = error.message.split(/(?<=\.) /);
    return [...note(`${problem} The route is drawn with no name.`), { ...call, options: withKey(options, "as", NIL) }];
  }

  // The option may have been there to keep requests out, so without it the routes are guarded.
  const guard = createStub("guard", source, "");
  if (value && option !== "to") {
    return [...note(error.message), refuseRequests(guard, [{ ...call, options: withoutKeys(options, option) }])];
  }
  const refused = note(`Switchyard cannot draw this: ${error.message}`);
  const lost = [...walk(call.body ?? [])].flatMap((inner): Body => {
    if (inner.kind === "call") return [{ kind: "note", stub: createNote(inner.source, "Its block is not drawn.") }];
    return inner.kind === "note" || inner.kind === "comment" ? [inner] : [];
  });
  return [...refused, ...lost];
}
