import { readOptions, writeQuery } from "@switchyard/router/internal";
import { printContent } from "../markup.ts";
import { splitUrl } from "../resolve/amend-url.ts";
import type { Resolved } from "../resolve/resolve.ts";
import { addAttributes, printAttributes } from "./attributes.ts";
import { Tag } from "./tag.ts";

export type HiddenField = readonly [name: string, value: string];

/** How a browser, which knows only GET and POST, is made to send a link's request. */
export interface Submission {
  readonly action: string;
  readonly method: "get" | "post";
  /** The fields before the button and after it, where Rails puts them. */
  readonly before: readonly HiddenField[];
  readonly after: readonly HiddenField[];
}

export const FORM_CLASS = "button_to";

export function submissionOf({ href, method }: Resolved, params: unknown, csrfToken?: string | null): Submission {
  const fields = [...new URLSearchParams(writeQuery(readOptions('"params"', params ?? {})))];
  if (method === "get") {
    // A browser replaces the query of a GET form's action with the fields.
    const { base, query, fragment } = splitUrl(href);
    return { action: base + fragment || href, method, before: [], after: [...new URLSearchParams(query), ...fields] };
  }
  return {
    action: href,
    method: "post",
    before: method === "post" ? [] : [["_method", method]],
    after: csrfToken ? [["authenticity_token", csrfToken], ...fields] : fields,
  };
}

export function renderForm(link: Resolved, csrfToken: string | null | undefined): Tag {
  const { form, formClass, form_class, params, ...own } = link.attributes ?? {};
  const { action, method, before, after } = submissionOf(link, params, csrfToken);
  const given = addAttributes({}, readOptions('"form"', form ?? {}));
  const usual = addAttributes({}, { class: formClass ?? form_class ?? FORM_CLASS, "data-turbo-confirm": link.confirm });
  const button = { ...addAttributes(link.selectors ? { class: link.selectors } : {}, own), type: "submit" };
  const source =
    `<form${printAttributes({ ...usual, ...given, method, action })}>${printFields(before)}` +
    `<button${printAttributes(button)}>${printContent(link.label)}</button>${printFields(after)}</form>`;
  return new Tag(link, button, source);
}

function printFields(fields: readonly HiddenField[]): string {
  return fields.map(([name, value]) => `<input${printAttributes({ type: "hidden", name, value })} />`).join("");
}
