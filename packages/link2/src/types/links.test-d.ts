import type { Href, RouteSet } from "@switchyard/router";
import { createInstance } from "i18next";
import { createElement } from "react";
import { expectTypeOf } from "vitest";
import { comment, Post, post, routes } from "../../test/app.ts";
import { createLinks, html, type Tag } from "../index.ts";
import { loadLocales } from "../node.ts";
import { Button, Link } from "../react.ts";

declare const text: string;
declare const href: Href;
declare const either: "edit" | "show";
declare const count: number;
declare const typed: RouteSet<{ helpers: { termsPath(): Href }; params: object }>;

const { link, button, linkTo, buttonTo, linkToSelf, navLink, navLinkTo, linkToIf, mailTo, isCurrentPage } =
  createLinks(routes);

expectTypeOf(link("edit", post)).toEqualTypeOf<Tag>();
link("No operation");
link("Funny", "http://example.org");
link("go_back", "back");
link(post);
link(Post, { class: ["a", { b: true }] });
link([post, comment]);
link("new", "post");
link("New one!", "new", Post);
link("New one!", "new", "post");
link("hello", { onclick: "greet()" });
link("edit", post, { page: 2 }, { label: text }, (label) => html`<b>${label.trim()}</b>`);
link("edit", post, (label) => label.trim());
link(either, post);
link(href);
link("Terms", href);
link("Terms", new URL(text));
link(`Page ${count}`, `/pages/${text}`);
button("delete", post, { params: { soft: true }, confirm: text });
linkTo(text, text);
linkTo(null, post, { data: { a: 1 } });
linkTo(post);
linkTo(text, () => text);
buttonTo(text, post, { method: "delete" });
linkToSelf(text, { page: null }, { rel: "prev" });
buttonTo(text, post, { authenticityToken: false, params: new URLSearchParams() });
navLink("edit", post, { match: "section", activeClass: ["on"] });
navLinkTo(text, Post, { match: "section" });
linkToIf(count, text, post as Post | null, (label) => label.trim());
mailTo(text, { subject: text });
mailTo(text, text, { cc: [text], class: "x" });
isCurrentPage(post, { match: "section", method: ["get", "post"] });

// @ts-expect-error There is no such way to match.
navLinkTo(text, Post, { match: "prefix" });
// @ts-expect-error A run-time string might be a word.
link(text);
// @ts-expect-error It would be an action.
link(text, post);
// @ts-expect-error The same for a button.
button(text, post);
// @ts-expect-error It might be a mapping or have a translation.
link(text, href);
// @ts-expect-error It might be an action in place of a URL.
link("Website", text);
// @ts-expect-error It would be an action.
link("Open", text, post);
// @ts-expect-error It might be a word for the label.
link(text, "edit", post);
// @ts-expect-error It would be a model's name.
link("Write", "new", text);
// @ts-expect-error A pattern might be a word too.
link(`edit_${text}`, post);
// @ts-expect-error Before a record, a label is no action.
link("Read more", post);
// @ts-expect-error A record may not be missing.
link("edit", post as Post | null);
// @ts-expect-error Nor undefined, which would leave a bare action.
link("delete", post as Post | undefined);
// @ts-expect-error A verb is a string.
link("edit", post, { method: 1 });

createLinks(routes, { translations: createInstance() });
createLinks(routes, { translations: loadLocales(text) });
createLinks(typed, { mappings: { legal: (_, helpers) => helpers.termsPath() } });
// @ts-expect-error Mappings get the table's own helpers.
createLinks(typed, { mappings: { legal: (_, helpers) => helpers.imprintPath() } });

createElement(Link, { action: "edit", to: post, target: "_blank" });
createElement(Button, { action: "delete", to: post, disabled: true });
// @ts-expect-error The URL goes in `to`.
createElement(Link, { href });
