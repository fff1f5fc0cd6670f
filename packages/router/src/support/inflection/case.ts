/** `blog_post` → `blogPost`. */
export function camelize(name: string): string {
  let camel = "";
  let from = 0;
  for (let at = name.indexOf("_", 1); at !== -1; at = name.indexOf("_", at + 1)) {
    const letter = name.charAt(at + 1);
    if (!/[a-z\d]/i.test(letter)) continue;
    camel += name.slice(from, at) + letter.toUpperCase();
    from = at + 2;
  }
  return camel + name.slice(from);
}

/** `HTMLPage` → `html_page`, and `Blog::Post` → `blog/post`. */
export function underscore(name: string): string {
  return name
    .replaceAll("::", "/")
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|-/gu, "_")
    .toLowerCase();
}
