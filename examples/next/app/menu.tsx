"use client";

import { Button, NavLink } from "switchyard/link2/react";
import { model } from "switchyard/polymorphic";
import { sessionPath } from "@/config/routes.generated";

export function Menu({ isSignedIn }: { isSignedIn: boolean }) {
  return (
    <nav>
      <NavLink action="home" /> <NavLink to={model("Post")} match="section" label="Posts" />{" "}
      {isSignedIn ? <Button to={sessionPath()} method="delete" label="Sign out" /> : <NavLink action="login" />}
    </nav>
  );
}
