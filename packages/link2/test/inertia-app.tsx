// The page of inertia.browser.test.ts. That it compiles shows that Inertia's types take what a verb gives.
import { createInertiaApp, Link, useForm } from "@inertiajs/react";
import type { UrlAndMethod } from "@switchyard/router";

interface Paths {
  readonly postPath: { patch(id: number): UrlAndMethod<"patch">; delete(id: number): UrlAndMethod<"delete"> };
  readonly publishPostPath: { post(id: number): UrlAndMethod<"post"> };
}

let paths: Paths;

function Page() {
  const { postPath, publishPostPath } = paths;
  const form = useForm({ title: "Hi" });
  const bound = useForm(postPath.patch(2), { title: "Bound" });
  return (
    <>
      <Link href={publishPostPath.post(1)}>Publish</Link>
      <Link href={postPath.delete(1)}>Delete</Link>
      <button type="button" onClick={() => form.submit(postPath.patch(1))}>
        Save
      </button>
      <button type="button" onClick={() => bound.submit()}>
        Bound
      </button>
    </>
  );
}

export function start(given: Paths): void {
  paths = given;
  createInertiaApp({ resolve: () => Page });
}
