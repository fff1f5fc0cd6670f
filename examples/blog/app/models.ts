export class Post {
  id?: number;
  title = "";
  body = "";
}

export class Comment {
  id?: number;
  postId?: number;
  body = "";
}

export class Author {
  id = 1;
  name = "Anonymous";
}

type Saved<Row> = Row & { id: number };

/** Stands in for a database. */
class Table<Row extends { id?: number }> {
  readonly #rows = new Map<string, Saved<Row>>();
  #lastId = 0;

  all(): Saved<Row>[] {
    return [...this.#rows.values()];
  }

  find(id: string): Saved<Row> | undefined {
    return this.#rows.get(id);
  }

  save(row: Row): Saved<Row> {
    const saved = Object.assign(row, { id: row.id ?? ++this.#lastId });
    this.#rows.set(String(saved.id), saved);
    return saved;
  }

  delete(row: Row): void {
    this.#rows.delete(String(row.id));
  }
}

export const posts = new Table<Post>();
export const comments = new Table<Comment>();
export const author = new Author();

export const commentsOn = (post: Post): Comment[] => comments.all().filter(({ postId }) => postId === post.id);

posts.save(Object.assign(new Post(), { title: "Hello, Switchyard", body: "Every link here comes from the routes." }));
