/** `blog_post` → `blogPost`. */
export function camelize(name: string): string {
  return name.replace(/(?<=.)_([a-z\d])/gi, (_, letter: string) => letter.toUpperCase());
}

/** `HTMLPage` → `html_page`, and `Blog::Post` → `blog/post`. */
export function underscore(name: string): string {
  return name
    .replaceAll("::", "/")
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|-/gu, "_")
    .toLowerCase();
}
