// The pages that react.browser.test.ts bundles and clicks through. `?page=` chooses one.
import { createRef, type ReactElement, StrictMode, version } from "react";
import { createRoot } from "react-dom/client";
import {
  type ActionFunctionArgs,
  createBrowserRouter,
  Form as RouterForm,
  Link as RouterLink,
  RouterProvider,
  useLocation,
} from "react-router";
import { createLinks } from "../src/index.ts";
import { Button, Link, LinksProvider, NavLink } from "../src/react.ts";
import { Post, post, routes } from "./app.ts";

const links = createLinks(routes).forView({ csrfToken: "token" });
const refs = { link: createRef<HTMLAnchorElement>(), button: createRef<HTMLButtonElement>() };

/** What the page's own handlers and the router's actions were called with. */
const calls: string[] = [];

Object.assign(globalThis, { app: { version, refs, calls } });

const menu = (
  <>
    <Link action="edit" to={post} label="Edit" ref={refs.link} />
    <Link action="edit" to={post} label="Edit and ask" confirm="Sure?" />
    <Link action="back" />
    <Link action="back" label="Stay" onClick={(event) => event.preventDefault()} />
    <form onSubmit={() => calls.push("outer form")}>
      <p>
        <Link action="delete" to={post} urlOptions={{ force: 1 }} label="Delete link" />
        <Link action="delete" to={post} label="Ask link" confirm="Sure?" />
      </p>
    </form>
    <Link action="delete" to={post} label="Own handler" confirm="Sure?" onClick={handle} />
    <Link to="/posts/1.json" method="delete" label="Delete file" confirm="Sure?" />
    <Button action="delete" to={post} label="Ask button" confirm="Sure?" ref={refs.button} />
    <Button action="search" to={Post} urlOptions={{ q: "a b" }} />
  </>
);

function handle(event: { preventDefault(): void }): void {
  event.preventDefault();
  calls.push("own handler");
}

function Routed(): ReactElement {
  return (
    <LinksProvider links={links} link={RouterLink} form={RouterForm} location={useLocation()}>
      <NavLink to={Post} match="section" label="Posts" />
      {menu}
    </LinksProvider>
  );
}

async function action({ request }: ActionFunctionArgs): Promise<null> {
  const { pathname, search } = new URL(request.url);
  calls.push(`${request.method} ${pathname}${search} ${await request.text()}`);
  return null;
}

const page =
  new URLSearchParams(location.search).get("page") === "router" ? (
    <RouterProvider router={createBrowserRouter([{ path: "*", Component: Routed, action }])} />
  ) : (
    <LinksProvider links={links}>{menu}</LinksProvider>
  );

createRoot(document.querySelector("main") as HTMLElement).render(<StrictMode>{page}</StrictMode>);
