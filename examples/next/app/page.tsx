import NextLink from "next/link";
import { asRoute } from "switchyard/link2/react";
import { postPath } from "@/config/routes.generated";

export default function Home() {
  return (
    <>
      <h1>Switchyard with Next</h1>
      <NextLink href={asRoute(postPath(1))}>Start here</NextLink>
    </>
  );
}
