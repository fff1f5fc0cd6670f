import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { type ActionFunctionArgs, createBrowserRouter, RouterProvider, redirect } from "react-router";
import { postsPath } from "../config/routes.generated";
import { Layout } from "./layout";
import { ErrorPage, NotFound, PostList, PostPage } from "./pages";
import { findPost, posts } from "./posts";

async function changePost({ request, params }: ActionFunctionArgs) {
  // A form can only GET or POST, so any other verb comes in the `_method` field.
  if ((await request.formData()).get("_method") === "delete") posts.delete(`${params.id}`);
  return redirect(postsPath());
}

const router = createBrowserRouter([
  {
    Component: Layout,
    hydrateFallbackElement: <p>Loading…</p>,
    children: [
      { index: true, element: <h1>Switchyard with Vite</h1> },
      { path: "about", element: <h1>About this app</h1> },
      { path: "posts", Component: PostList, loader: () => [...posts.values()] },
      {
        path: "posts/:id",
        Component: PostPage,
        ErrorBoundary: ErrorPage,
        loader: ({ params }) => findPost(params.id),
        action: changePost,
      },
      { path: "*", Component: NotFound },
    ],
  },
]);

createRoot(document.getElementById("app") as HTMLElement).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
