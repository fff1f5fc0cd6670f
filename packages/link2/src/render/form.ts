import { RoutingError } from "@switchyard/router";
import {
  describe,
  escapeHtml,
  type Fields,
  queryAt,
  readOptions,
  splitUrl,
  writeQuery,
} from "@switchyard/router/internal";
import { printContent } from "../html/markup.ts";
import { BUTTON_OPTION_NAMES, FORM_OPTION_NAMES } from "../intent/intent.ts";
import type { Page } from "../page/page.ts";
import type { ResolvedLink } from "../resolve/resolve.ts";
import { ElementAttributes } from "./element.ts";
import { Tag } from "./tag.ts";

export type HiddenField = readonly [name: string, value: string];

/** A link's request as a form. Browsers send only GET and POST, so a DELETE is a POST with `_method=delete`. */
export interface Submission {
  readonly action: string;
  readonly method: "get" | "post";
  /** The fields before the button and after it, where Rails puts them. */
  readonly before: readonly HiddenField[];
  readonly after: readonly HiddenField[];
}

export const FORM_CLASS = "button_to";

export function submissionOf(
  { router }: Page,
  { href, method }: ResolvedLink,
  given: unknown,
  csrfToken?: string | null,
): Submission {
  const params = given == null ? undefined : given instanceof URLSearchParams ? given : readOptions('"params"', given);
  if (method === "get") {
    // A browser replaces the query of a GET form's action with the fields.
    const { origin, path, search, hash } = splitUrl(href);
    const query = search || params ? queryAt(router, href) : undefined;
    const after = query?.fieldsOf(search, params) ?? [...new URLSearchParams(search), ...fieldsOf(params)];
    return { action: origin + path + hash || href, method, before: [], after };
  }
  const fields = fieldsOf(params);
  return {
    action: href,
    method: "post",
    before: method === "post" ? [] : [["_method", method]],
    after: csrfToken ? [["authenticity_token", csrfToken], ...fields] : fields,
  };
}

function fieldsOf(params: Fields | URLSearchParams | undefined): HiddenField[] {
  if (!params) return [];
  return [...(params instanceof URLSearchParams ? params : new URLSearchParams(writeQuery(params)))];
}

/** The CSRF token that a button sends: its own `authenticityToken`, none for `false`, and else the view's. */
export function tokenOf(option: unknown, viewToken: string | null | undefined): string | null | undefined {
  if (option == null || option === true) return viewToken;
  if (option === false) return undefined;
  if (typeof option === "string") return option;
  const message = `"authenticityToken" must be a string, or false for no token, not ${describe(option)}.`;
  throw new RoutingError("invalid_option", message, { option: "authenticityToken" });
}

function submissionOn(page: Page, link: ResolvedLink): Submission {
  const { params, authenticityToken, authenticity_token } = link.attributes ?? {};
  return submissionOf(page, link, params, tokenOf(authenticityToken ?? authenticity_token, page.view.csrfToken));
}

/** A form around its content. The hidden fields come first, so that a server finds them before any upload. */
export function renderForm(page: Page, link: ResolvedLink): Tag {
  const submission = submissionOn(page, link);
  const form = new ElementAttributes(page.setup.attributeNames).addAll(link.attributes ?? {}, FORM_OPTION_NAMES);
  if (link.confirm !== undefined) form.set("data-turbo-confirm", link.confirm);
  form.set("method", submission.method);
  form.set("action", submission.action);
  const fields = printFields([...submission.before, ...submission.after]);
  return new Tag(link, form.texts, `<form${form.print()}>${fields}${printContent(link.label)}</form>`);
}

/** A form with one button. */
export function renderButton(page: Page, link: ResolvedLink): Tag {
  const submission = submissionOn(page, link);
  const form = formAttributes(page, link, submission);

  const button = new ElementAttributes(page.setup.attributeNames, link.className);
  if (link.attributes) button.addAll(link.attributes, BUTTON_OPTION_NAMES);
  button.set("type", "submit");

  const start = `<form${form.print()}>${printFields(submission.before)}`;
  const end = `${printFields(submission.after)}</form>`;
  return new Tag(link, button.texts, `${start}<button${button.print()}>${printContent(link.label)}</button>${end}`);
}

function formAttributes({ setup }: Page, link: ResolvedLink, { method, action }: Submission): ElementAttributes {
  const { form, formClass, form_class } = link.attributes ?? {};
  const own =
    form == null ? undefined : new ElementAttributes(setup.attributeNames).addAll(readOptions('"form"', form)).texts;
  const element = new ElementAttributes(setup.attributeNames);
  // The caller's class replaces `button_to`, though on other elements it joins our classes.
  element.addClasses(own?.class ?? formClass ?? form_class ?? FORM_CLASS);
  if (link.confirm !== undefined) element.set("data-turbo-confirm", link.confirm);
  if (own) element.addAll(own);
  element.set("method", method);
  element.set("action", action);
  return element;
}

function printFields(fields: readonly HiddenField[]): string {
  let printed = "";
  for (const [name, value] of fields) {
    printed += `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}" />`;
  }
  return printed;
}
