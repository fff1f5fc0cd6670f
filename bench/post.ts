export class Post {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}
