/** The parts of Turbo 8's global that we use. An app need not have Turbo at all. */
interface Turbo {
  readonly config?: { readonly forms?: { readonly confirm?: unknown } };
  readonly session?: { willSubmitFormLinkToLocation?(link: Element, location: URL): boolean };
}

const turbo = (): Turbo | undefined => (globalThis as { Turbo?: Turbo }).Turbo;

const CONFIRM = "data-turbo-confirm";

/** Asks with the dialog that the app has given Turbo, which answers later, or else with the browser's. */
export function ask(question: string, element: Element, submitter?: Element | null): boolean | Promise<unknown> {
  const dialog = turbo()?.config?.forms?.confirm;
  return typeof dialog === "function" ? Promise.resolve(dialog(question, element, submitter)) : confirm(question);
}

/** Keeps Turbo from asking again during the current event. */
export function skipTurboConfirm(element: Element): void {
  const question = element.getAttribute(CONFIRM);
  if (!turbo() || question === null) return;
  element.removeAttribute(CONFIRM);
  setTimeout(() => element.setAttribute(CONFIRM, question));
}

/** Whether Turbo will send a link's `data-turbo-method`. It leaves other sites, other tabs and files to the browser. */
export function turboWillSend(link: HTMLAnchorElement, click: MouseEvent): boolean {
  const isPlainClick = !(click.altKey || click.ctrlKey || click.metaKey || click.shiftKey);
  const staysInTab = ["", "_self"].includes(link.target) && !link.hasAttribute("download");
  return (
    isPlainClick && staysInTab && turbo()?.session?.willSubmitFormLinkToLocation?.(link, new URL(link.href)) === true
  );
}
