import { RoutingError } from "@switchyard/router";
import { describe, escapeHtml, readOptions, splitUrl, writeQuery } from "@switchyard/router/internal";
import { BUTTON_OPTION_NAMES } from "../intent/intent.ts";
import { printContent } from "../markup.ts";
import type { Resolved } from "../resolve/resolve.ts";
import { type AttributeTexts, addAttributes, printAttributes } from "./attributes.ts";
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
  const fields = fieldsOf(params);
  if (method === "get") {
    // A browser replaces the query of a GET form's action with the fields.
    const { origin, path, search, hash } = splitUrl(href);
    const after = [...new URLSearchParams(search), ...fields];
    return { action: origin + path + hash || href, method, before: [], after };
  }
  return {
    action: href,
    method: "post",
    before: method === "post" ? [] : [["_method", method]],
    after: csrfToken ? [["authenticity_token", csrfToken], ...fields] : fields,
  };
}

function fieldsOf(params: unknown): HiddenField[] {
  if (params == null) return [];
  if (params instanceof URLSearchParams) return [...params];
  return [...new URLSearchParams(writeQuery(readOptions('"params"', params)))];
}

/** The CSRF token that a button sends: its own `authenticityToken`, none for `false`, and else the view's. */
export function tokenOf(option: unknown, viewToken: string | null | undefined): string | null | undefined {
  if (option == null || option === true) return viewToken;
  if (option === false) return undefined;
  if (typeof option === "string") return option;
  const message = `"authenticityToken" must be a string, or false for no token, not ${describe(option)}.`;
  throw new RoutingError("invalid_option", message, { option: "authenticityToken" });
}

export function renderForm(link: Resolved, viewToken: string | null | undefined): Tag {
  const given = link.attributes ?? {};
  const { form, params, formClass, form_class, authenticityToken, authenticity_token } = given;
  const token = tokenOf(authenticityToken ?? authenticity_token, viewToken);
  const { action, method, before, after } = submissionOf(link, params, token);

  const className = formClass ?? form_class;
  const formTexts: AttributeTexts = className == null ? { class: FORM_CLASS } : addAttributes({}, { class: className });
  if (link.confirm !== undefined) formTexts["data-turbo-confirm"] = link.confirm;
  if (form != null) Object.assign(formTexts, addAttributes({}, readOptions('"form"', form)));
  formTexts.method = method;
  formTexts.action = action;

  const buttonTexts = addAttributes(link.selectors ? { class: link.selectors } : {}, given, BUTTON_OPTION_NAMES);
  buttonTexts.type = "submit";

  const button = `<button${printAttributes(buttonTexts)}>${printContent(link.label)}</button>`;
  const source = `<form${printAttributes(formTexts)}>${printFields(before)}${button}${printFields(after)}</form>`;
  return new Tag(link, buttonTexts, source);
}

function printFields(fields: readonly HiddenField[]): string {
  let printed = "";
  for (const [name, value] of fields) {
    printed += `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}" />`;
  }
  return printed;
}
