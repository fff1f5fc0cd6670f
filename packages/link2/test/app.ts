import { drawRoutes, type RouteSet } from "@switchyard/router";
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";

class Row {
  readonly id: number | string | undefined;

  constructor(id?: number | string) {
    this.id = id;
  }
}

export class Post extends Row {}
export class Draft extends Post {}
export class Comment extends Row {}
export class UserSession extends Row {}
export class Basket extends Row {}
export class Caipirinha extends Row {}
export class CaptainMorgan extends Row {
  override toString(): string {
    return `Captain #${this.id}`;
  }
}

export const post: Post = new Post(1);
export const comment: Comment = new Comment(2);

export const routes: RouteSet = drawRoutes((r) => {
  r.root("pages#home");
  r.get("terms", { to: "pages#terms" });
  r.delete("logout", { to: "sessions#destroy" });
  r.resources("posts", () => {
    r.member(() => {
      r.get("trash");
      r.get("kick");
      r.patch("mark_read");
    });
    r.collection(() => r.get("search"));
    r.resources("comments");
  });
  r.resources("user_sessions");
  r.resource("basket");
  r.resources(["caipirinhas", "captain_morgans"], () => r.member(() => r.get("drink")));
  r.namespace("admin", () => r.resources("posts", () => r.resources("comments")));
});

export const requestTo = (path: string, init?: RequestInit): Request => new Request(`http://example.com${path}`, init);

export interface ParsedElement {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly text: string;
}

/** The elements that a browser would make of some HTML, in document order. */
export function elementsOf(source: unknown): ParsedElement[] {
  const walk = (node: DefaultTreeAdapterTypes.ChildNode): ParsedElement[] => {
    if (!("tagName" in node)) return [];
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    const text = node.childNodes.map((child) => ("value" in child ? child.value : "")).join("");
    return [{ name: node.tagName, attributes, text }, ...node.childNodes.flatMap(walk)];
  };
  return parseFragment(`${source}`).childNodes.flatMap(walk);
}

/** The hidden fields of a form, as pairs. */
export const fieldsOf = (source: unknown): unknown[][] =>
  elementsOf(source).flatMap(({ name, attributes }) => (name === "input" ? [[attributes.name, attributes.value]] : []));

/** What a call throws, for `toMatchObject`. */
export function errorOf(call: () => unknown): unknown {
  try {
    return { returned: `${call()}` };
  } catch (error) {
    return error;
  }
}
