import { notFound } from "next/navigation";
import { model } from "switchyard/polymorphic";
import { posts } from "@/lib/posts";
import { Link } from "@/lib/server-links";
import { Toolbar } from "./toolbar";

export default async function Post({ params }: PageProps<"/posts/[id]">) {
  const row = posts.get((await params).id) ?? notFound();
  return (
    <>
      <h1>{row.title}</h1>
      <Toolbar row={row} />
      <Link to={model("Post")} confirm="Leave this post?" />
    </>
  );
}
