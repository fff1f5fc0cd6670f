export interface PostRow {
  readonly id: number;
  readonly title: string;
}

// Next bundles pages and route handlers apart, so they share the stand-in for a database through a global.
const store = globalThis as { posts?: Map<string, PostRow> };

store.posts ??= new Map(
  ["Points", "Signals", "Sidings"].map((title, index) => [`${index + 1}`, { id: index + 1, title }]),
);

export const posts = store.posts;
