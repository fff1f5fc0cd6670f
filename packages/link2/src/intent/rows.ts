import { RoutingError } from "@switchyard/router";
import type { Fields } from "@switchyard/router/internal";
import type { Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";

/** The one-word attributes of `a`, `button` and `form`, and our own options. Few columns have these names. */
const ATTRIBUTES =
  "accesskey aria autocapitalize autocomplete autofocus class classname command commandfor confirm contenteditable " +
  "data dir disabled download draggable enctype form form_class formaction formclass formenctype formmethod " +
  "formnovalidate formtarget hidden href hreflang id inert is itemid itemprop itemref itemscope itemtype label lang " +
  "media method name nonce novalidate params part ping popover popovertarget popovertargetaction referrerpolicy rel " +
  "role slot spellcheck style tabindex target title translate type value values";

const KNOWN: ReadonlySet<string> = /* @__PURE__ */ new Set(/* @__PURE__ */ ATTRIBUTES.split(" "));

const isAttribute = (name: string): boolean => KNOWN.has(name.toLowerCase()) || /^on[a-z]+$|[-:@]/i.test(name);

/** A serial number, a UUID, or a generated id such as an ObjectId or a cuid. People choose none for an element's id. */
const isDatabaseKey = (value: unknown): boolean =>
  typeof value === "string"
    ? /^(?:\d+|[\da-f]{24}|(?=.*\d)[\da-z]{20,}|[\da-f]{8}-[\da-f-]{27})$/i.test(value)
    : Boolean(value);

/** Whether a record could follow a word. A mapping, or a named route with a fixed path, is a target by itself. */
export function needsRecord({ setup, router }: Page, word: Word): boolean {
  if (setup.mappings.has(word.name)) return false;
  const { compiled } = router.generator;
  const route = compiled.named(word.written);
  return word.isAction || !route || compiled.template(route).required.length > 0;
}

/** Refuses a row in the place of attributes: it has a key, and either that or another field is no attribute. */
export function refuseRowAsAttributes(page: Page, object: Fields): void {
  const key =
    page.locator.reader.keyFieldOf(object) ??
    Object.keys(object).find((name) => /^[a-z]+(Id|_id)$/.test(name) && !isAttribute(name));
  if (key !== undefined && (isDatabaseKey(object[key]) || !Object.keys(object).every(isAttribute))) {
    throw unnamedRow(key, "attributes", ' For an element\'s id, use a name such as "post_1".');
  }
}

export function unnamedRow(key: string, place: string, otherwise = ""): RoutingError {
  const problem = `An object with "${key}" stands where ${place} go, but looks like a row of no known model.`;
  const fix = 'Name it with model("Post", row) or the `identify` option.';
  return new RoutingError("unknown_model", `${problem} ${fix}${otherwise}`, { place });
}
