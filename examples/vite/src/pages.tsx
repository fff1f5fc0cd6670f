import { isRouteErrorResponse, useLoaderData, useRouteError } from "react-router";
import { Button, Link } from "switchyard/link2/react";
import type { Post } from "./posts";

export function PostList() {
  const posts = useLoaderData() as Post[];
  return (
    <>
      <h1>All posts</h1>
      <ul>
        {posts.map((post) => (
          <li key={post.id}>
            <Link to={post} label={post.title} />
            <Button action="delete" to={post} confirm={`Delete ${post.title}?`} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function PostPage() {
  const post = useLoaderData() as Post;
  return (
    <>
      <h1>{post.title}</h1>
      <Link action="delete" to={post} confirm={`Delete ${post.title}?`} /> <Link action="back" />
    </>
  );
}

export function NotFound() {
  return <h1>No such page</h1>;
}

/** Shown in a post's place if its loader throws, as it does when Back leads to a deleted post. */
export function ErrorPage() {
  const error = useRouteError();
  return isRouteErrorResponse(error) && error.status === 404 ? <NotFound /> : <h1>Something went wrong</h1>;
}
