import NextLink from "next/link";
import { bindLinks } from "switchyard/link2/react";
import { links } from "./links";

// A server component has no context, so it takes its components from here.
export const { Link, Button, Form } = bindLinks(links, { link: NextLink });
