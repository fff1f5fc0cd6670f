import {
  createMemoryHistory,
  createRootRoute,
  createRouter,
  RouterProvider,
  useLocation,
} from "@tanstack/react-router";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { elementsOf, Post, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";
import { LinksProvider, NavLink } from "../react.ts";

const links = createLinks(routes);

const Menu = () => (
  <LinksProvider links={links} location={useLocation()}>
    <NavLink to={Post} urlOptions={{ page: 1 }} label="One" />
    <NavLink to={Post} urlOptions={{ page: 2 }} label="Two" />
  </LinksProvider>
);

test("TanStack Router's location gives the path and the query", async () => {
  const history = createMemoryHistory({ initialEntries: ["/posts?page=2"] });
  const router = createRouter({ routeTree: createRootRoute({ component: Menu }), history });
  await router.load();
  const elements = elementsOf(renderToStaticMarkup(<RouterProvider router={router} />));
  expect(elements.filter(({ attributes }) => attributes["aria-current"]).map(({ text }) => text)).toEqual(["Two"]);
});
