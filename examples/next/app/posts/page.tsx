import { model } from "switchyard/polymorphic";
import { posts } from "@/lib/posts";
import { Button, Link } from "@/lib/server-links";

export default function Posts() {
  const records = [...posts.values()].map((row) => model("Post", row));
  return (
    <>
      <h1>All posts</h1>
      <ul>
        {records.map((post) => (
          <li key={post.id}>
            <Link to={post} label={post.title} />
            <Button action="delete" to={["admin", post]} confirm={`Delete ${post.title}?`} />
          </li>
        ))}
      </ul>
    </>
  );
}
