export { Button, type ButtonProps } from "./react/button.ts";
export { Link, type LinkProps } from "./react/link.ts";
export { LinksProvider, useLinks } from "./react/provider.ts";
