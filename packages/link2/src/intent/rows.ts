// The places that only a link has where a row of no known model may stand. The router's `isOptions` has the others.
import { type Route, RoutingError } from "@switchyard/router";
import { type Fields, isUrlOption, type RowTest } from "@switchyard/router/internal";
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

/** Where a record could have stood, a row has a key, and either that or another field is no attribute. */
export const rowAsAttributes =
  ({ locator }: Page): RowTest =>
  (object) => {
    const names = Object.keys(object);
    const key =
      locator.reader.rowTest(object) ?? names.find((name) => /^[a-z]+(Id|_id)$/.test(name) && !isAttribute(name));
    return key !== undefined && (isDatabaseKey(object[key]) || !names.every(isAttribute)) ? key : undefined;
  };

/** In `link("edit", row, attributes)`, a row stands where URL options do. It has a key, and more than a route's segments. */
export const rowAsUrlOptions =
  ({ locator, router }: Page, route: Route | undefined): RowTest =>
  (object) => {
    const key = locator.reader.rowTest(object);
    const { segments = [], format } = key && route ? router.generator.compiled.template(route) : {};
    const isOption = (name: string): boolean =>
      isUrlOption(name) || [...segments, format].some((one) => one?.name === name);
    return key !== undefined && !Object.keys(object).every(isOption) ? key : undefined;
  };

/** Refuses an object that stands in some `place`, if a test shows it to be a row. */
export function refuseRow(object: Fields, rowTest: RowTest, place: string, otherwise: string): void {
  const key = rowTest(object);
  if (key === undefined) return;
  const problem = `An object with "${key}" stands where ${place} go, but looks like a row of no known model.`;
  const fix = 'Name it with model("Post", row) or the `identify` option.';
  throw new RoutingError("unknown_model", `${problem} ${fix} ${otherwise}`, { place });
}
