"use client";

import NextForm from "next/form";
import NextLink from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { LinksProvider, type RouterLinkProps } from "switchyard/link2/react";
import { links } from "@/lib/links";

// `link={NextLink}` works too, but Next prints `to`, the prop for React Router, as an attribute.
const AppLink = ({ to: _, ...props }: RouterLinkProps) => <NextLink {...props} />;

export function Providers({ children }: { children: ReactNode }) {
  return (
    <LinksProvider links={links} link={AppLink} form={NextForm} location={usePathname()}>
      {children}
    </LinksProvider>
  );
}
