import { RoutingError, type UrlParams } from "@switchyard/router";
import { describe } from "@switchyard/router/internal";
import type { ReactNode } from "react";
import type { Goal } from "../intent/intent.ts";
import { readAction } from "../intent/read-link.ts";
import { readObject, readOwnOptions } from "../intent/read-options.ts";
import type { Page } from "../page/page.ts";
import { type ResolvedLink, resolve } from "../resolve/resolve.ts";

/** The props that say where a link or a button leads, and what it shows. */
export interface IntentProps {
  /** An action, a mapping or a named route. It is never a label. */
  readonly action?: string | undefined;
  /** A record, a class, an array of those, or a URL. A string is never a word. Without it, the view's resource. */
  readonly to?: string | object;
  /** The query, the anchor and other URL options. */
  readonly urlOptions?: UrlParams | undefined;
  /** The verb, in place of the route's. */
  readonly method?: string | undefined;
  /** A question to ask first. Nothing is sent unless the answer is yes. */
  readonly confirm?: string | false | undefined;
  /** More values for the translation's placeholders. */
  readonly values?: Readonly<Record<string, unknown>> | undefined;
  /** The label, in place of the inferred one. Children replace both. */
  readonly label?: string | undefined;
  readonly children?: ReactNode;
  readonly className?: string | undefined;
  /** Uses a plain element in place of the router's component, for a URL that only the server knows. */
  readonly reloadDocument?: boolean | undefined;
  /** Props for the router's own link or form, such as `{ replace: true }` or `{ prefetch: false }`. */
  readonly routerProps?: Readonly<Record<string, unknown>> | undefined;
}

/** Resolves a component's own props, and leaves the rest for its element. */
export function resolveProps<Props extends IntentProps>(
  page: Page,
  props: Props,
  goal: Goal = readGoal(page, props),
): {
  link: ResolvedLink;
  content: ReactNode;
  rest: Omit<Props, keyof IntentProps> & { className: string | undefined };
} {
  const {
    action,
    to,
    urlOptions,
    method,
    confirm,
    values,
    label,
    children,
    className,
    reloadDocument,
    routerProps,
    ...rest
  } = props;
  // React Router's `NavLink` takes a function here, whose source would be printed as the class.
  if (typeof className === "function") {
    const message = '`className` must be a string. For the current page, write <NavLink activeClass="active">.';
    throw new RoutingError("invalid_option", message, { option: "className" });
  }
  const link = resolve(page, {
    goal,
    label: undefined,
    labelWord: undefined,
    urlOptions: urlOptions && readObject(page, urlOptions, "URL options"),
    options: { ...readOwnOptions({ label, method, confirm, values }), attributes: rest },
    block: undefined,
  });
  const classes = [link.className, className].filter(Boolean).join(" ") || undefined;
  return { link, content: children ?? `${link.label}`, rest: { className: classes, ...rest } };
}

function readGoal(page: Page, props: IntentProps): Goal {
  const { action, to } = props;
  const word = action === undefined ? undefined : readAction(page, action);
  if (typeof to === "string" || to instanceof URL) return { kind: "url", url: `${to}`, word };
  if (Object(to) === to) return { kind: "record", target: to, word };
  // A `to` that is there but undefined is a record that was not found. It must not fall back on the view's resource.
  if ("to" in props) {
    const message = `\`to\` is ${describe(to)}. Give a record, a model class, an array of those, or a URL.`;
    throw new RoutingError("invalid_target", message, { place: "The target" });
  }
  if (word) return { kind: "word", word, getOnly: false };
  throw new RoutingError("invalid_argument", 'A link needs `to` or `action`, as in <Link action="edit" to={post} />.');
}
