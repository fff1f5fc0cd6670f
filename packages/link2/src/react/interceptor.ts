"use client";

// Namespace imports, since React's builds for server components lack these names.
import * as React from "react";
import * as ReactDOM from "react-dom";
import { ask, skipTurboConfirm, turboWillSend } from "./turbo.ts";

/** None is a function, so that a server component can pass them. */
interface InterceptorProps {
  readonly on: "onClick" | "onSubmit";
  readonly confirm: string | undefined;
  /** React blocks `javascript:` URLs, so with no referrer to link to, `back` needs a handler. */
  readonly goesBack: boolean;
  /** Submitted in place of following the link. */
  readonly form?: React.ReactNode;
  /** Whether Turbo, where it runs, sends the link's request in place of `form`. */
  readonly prefersTurbo?: boolean;
  /** One link or one form. */
  readonly children?: React.ReactNode;
}

type Handler = (event: React.SyntheticEvent<HTMLElement>) => void;

/**
 * Gives a link or a form the behaviour that HTML lacks. It asks first, then runs the element's own handler, and then
 * goes back or submits `form`, unless that handler has prevented the default.
 */
export function Interceptor({
  on,
  confirm,
  goesBack,
  form,
  prefersTurbo,
  children,
}: InterceptorProps): React.ReactNode {
  const isConfirmed = useConfirm(confirm);
  const [portal, submit] = useHiddenForm(form);
  // `toArray` also unwraps the lazy element in which a server component's child may arrive.
  const child = React.Children.toArray(children)[0] as React.ReactElement<Record<string, Handler | undefined>>;

  const intercept: Handler = (event) => {
    if (!event.defaultPrevented && !isConfirmed(event)) return event.preventDefault();
    child.props[on]?.(event);
    if (event.defaultPrevented) return;
    if (goesBack) {
      event.preventDefault();
      history.back();
    } else if (form) {
      const link = event.currentTarget as HTMLAnchorElement;
      if (prefersTurbo && turboWillSend(link, event.nativeEvent as MouseEvent)) return;
      event.preventDefault();
      submit();
    }
  };
  // The middle button would open the URL in a new tab, with a GET.
  const onAuxClick: Handler = (event) => {
    child.props.onAuxClick?.(event);
    event.preventDefault();
  };
  const handlers = form ? { [on]: intercept, onAuxClick } : { [on]: intercept };
  return React.createElement(React.Fragment, null, React.cloneElement(child, handlers), portal);
}

/** Tells whether an event may go ahead. If the answer comes later and is yes, the click or the submit is repeated. */
function useConfirm(question: string | undefined): (event: React.SyntheticEvent<HTMLElement>) => boolean {
  const isRepeating = React.useRef(false);
  return ({ currentTarget: element, nativeEvent }) => {
    if (question === undefined) return true;
    const { submitter } = nativeEvent as SubmitEvent;
    const repeat = (): void => {
      isRepeating.current = true;
      if (element instanceof HTMLFormElement) element.requestSubmit(submitter);
      else element.click();
      isRepeating.current = false;
    };
    const answer = isRepeating.current || ask(question, element, submitter);
    if (answer instanceof Promise) {
      // A form ignores `requestSubmit` until its submit event is over, and the promise may settle before that.
      void answer.then((yes) => yes && setTimeout(repeat));
      return false;
    }
    if (answer) skipTurboConfirm(element);
    return answer;
  };
}

/** Mounts a form when it is first submitted. It goes in the body, since a link may stand in a `p` or in another form. */
function useHiddenForm(form: React.ReactNode): [portal: React.ReactNode, submit: () => void] {
  const container = React.useRef<HTMLDivElement>(null);
  const [requested, setRequested] = React.useState(0);
  const submitted = React.useRef(0);
  React.useEffect(() => {
    // React may run an effect again, as when it shows a hidden page, and that must not send a second request.
    if (submitted.current === requested) return;
    submitted.current = requested;
    const button = container.current?.querySelector<HTMLButtonElement>("button[type=submit]");
    button?.form?.requestSubmit(button);
  }, [requested]);

  // An event bubbles out of a portal to the link's ancestors, and a form among them would take it for its own.
  const onSubmit: Handler = (event) => event.stopPropagation();
  const portal =
    requested > 0 &&
    ReactDOM.createPortal(React.createElement("div", { hidden: true, ref: container, onSubmit }, form), document.body);
  return [portal, () => setRequested((count) => count + 1)];
}
