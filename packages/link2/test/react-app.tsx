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
import { Button, Form, Link, LinksProvider, NavLink } from "../src/react.ts";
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
        <Link to="/posts/1?a=1&_signature=x" method="delete" label="Signed link" confirm="Sure?" />
      </p>
    </form>
    <Link action="delete" to={post} label="Own handler" confirm="Sure?" onClick={handle} />
    <Link to="/posts/1.json" method="delete" label="Delete file" confirm="Sure?" />
    <Button action="delete" to={post} label="Ask button" confirm="Sure?" ref={refs.button} />
    <Button action="search" to={Post} urlOptions={{ q: "a b" }} />
    <Form to={post} confirm="Sure?">
      <input name="title" defaultValue="Tea" />
      <button type="submit">Ask form</button>
    </Form>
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

/** With the router's link but not its form, so that each element that changes something is a plain one. */
function UnderBase(): ReactElement {
  return (
    <LinksProvider links={links} link={RouterLink} basePath="/shop/">
      <Link to={post} download label="Download" />
      <Link to={post} reloadDocument label="Reload" />
      <Link to="https://example.org/" label="Away" />
      <LinksProvider links={links} form={RouterForm}>
        <Form to={post}>
          <button type="submit">Routed form</button>
        </Form>
      </LinksProvider>
      {menu}
    </LinksProvider>
  );
}

async function action({ request }: ActionFunctionArgs): Promise<null> {
  const { pathname, search } = new URL(request.url);
  calls.push(`${request.method} ${pathname}${search} ${await request.text()}`);
  return null;
}

const name = new URLSearchParams(location.search).get("page");
const [Component, basename] = name === "base" ? [UnderBase, "/shop"] : [Routed, "/"];
const page =
  name === "router" || name === "base" ? (
    <RouterProvider router={createBrowserRouter([{ path: "*", Component, action }], { basename })} />
  ) : (
    <LinksProvider links={links}>{menu}</LinksProvider>
  );

createRoot(document.querySelector("main") as HTMLElement).render(<StrictMode>{page}</StrictMode>);
