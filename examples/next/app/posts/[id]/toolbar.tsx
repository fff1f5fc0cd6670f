"use client";

import { Link } from "switchyard/link2/react";
import { model } from "switchyard/polymorphic";
import type { PostRow } from "@/lib/posts";

// Only plain data crosses from a server component, so the row gets its model's name on this side.
export function Toolbar({ row }: { row: PostRow }) {
  return (
    <p>
      <Link action="delete" to={["admin", model("Post", row)]} confirm={`Delete ${row.title}?`} />
    </p>
  );
}
