import { type Block, drawRoutes, type RoutesConfig } from "@switchyard/router";
import { createPolymorphic, type Polymorphic } from "../src/index.ts";

class Record {
  constructor(fields: object = {}) {
    Object.assign(this, fields);
  }
}

export class Post extends Record {}
export class Draft extends Post {}
export class Comment extends Record {}
export class Like extends Record {}
export class Basket extends Record {}
export class Cart extends Record {}

export const post: Post = new Post({ id: 1 });
export const comment: Comment = new Comment({ id: 2 });

export const urlsOf = (block: Block, config: RoutesConfig = {}): Polymorphic =>
  createPolymorphic(drawRoutes(config, block));

/** What a call throws, for `toMatchObject`. */
export function errorOf(call: () => unknown): unknown {
  try {
    return { returned: call() };
  } catch (error) {
    return error;
  }
}
