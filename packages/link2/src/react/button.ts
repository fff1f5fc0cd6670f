import { type ComponentProps, createElement, type ReactElement } from "react";
import { pageOf } from "../page.ts";
import { FORM_CLASS, type HiddenField, submissionOf } from "../render/form.ts";
import { HISTORY_BACK } from "../safe-url.ts";
import { useLinks } from "./provider.ts";
import { goingBack, type IntentProps, resolveProps } from "./resolve-props.ts";

/**
 * The props of `Button`. Those that it does not know go to its `button` element.
 *
 * @example
 * const props: ButtonProps = { action: "delete", to: post, form: { className: "inline" } };
 */
export interface ButtonProps
  extends IntentProps,
    Omit<ComponentProps<"button">, keyof IntentProps | "form" | "formAction" | "type"> {
  /** Sent as hidden fields. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** The props of the `form` element. */
  readonly form?: Omit<ComponentProps<"form">, "action" | "method" | "children"> | undefined;
}

/**
 * What `button` gives, as a React element.
 *
 * @example
 * <Button action="delete" to={post} confirm="Sure?" />;
 */
export function Button({ params, form, ...props }: ButtonProps): ReactElement {
  const page = pageOf(useLinks());
  const { link, content, rest } = resolveProps(page, props);
  const { action, method, before, after } = submissionOf(link, params, page.view.csrfToken);
  const way = link.href === HISTORY_BACK ? { action: "#", onSubmit: goingBack(form?.onSubmit) } : { action };
  return createElement(
    "form",
    { className: FORM_CLASS, "data-turbo-confirm": link.confirm, ...form, method, ...way },
    ...before.map(hiddenInput),
    createElement("button", { ...rest, formAction: undefined, type: "submit" }, content),
    ...after.map(hiddenInput),
  );
}

const hiddenInput = ([name, value]: HiddenField): ReactElement =>
  createElement("input", { type: "hidden", name, value });
