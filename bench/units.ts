import { compile } from "path-to-regexp";
import { checkAnswer, type Entrant, measure, type Row, showTimes } from "./measure.ts";

class Entity {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}

export class Post extends Entity {}
export class Comment extends Entity {}

/** What one call is made from. Each call gets another, so that no answer can be reused. */
export interface Sample {
  readonly post: Post;
  readonly comment: Comment;
  readonly row: { readonly id: number; readonly title: string };
  readonly params: { readonly id: string };
  readonly slug: string;
  readonly version: string;
  readonly request: Request;
}

/** A call, its ceiling in units of `compile()`, and what its text holds for the first sample. */
export type Case = readonly [what: string, atMost: number, call: (sample: Sample) => string, expected: string];

function createSample(id: number): Sample {
  return {
    post: new Post(id),
    comment: new Comment(id + 1),
    row: { id, title: "Hello" },
    params: { id: `${id}` },
    slug: `about us ${id}`,
    version: `v1.2.${id}`,
    request: new Request(`http://example.com/posts/${id}`),
  };
}

/** Times calls in units of path-to-regexp's `compile` for `/posts/:id`. */
export function measureInUnits(cases: readonly Case[]): Row[] {
  const samples = Array.from({ length: 4000 }, (_, index) => createSample(index * 7 + 1));
  // As in an app, the code has seen every kind of call before any is timed.
  for (const [what, , call, expected] of cases) {
    const [first = ""] = samples.map(call);
    checkAnswer(what, first.includes(expected) ? expected : first, expected);
  }
  const toPath = compile("/posts/:id");
  const entrant = (call: Case[2], repeats: number): Entrant => ({
    calls: samples.length * repeats,
    loop() {
      let length = 0;
      for (let repeat = 0; repeat < repeats; repeat++) for (const sample of samples) length += call(sample).length;
      return length;
    },
  });
  return cases.map(([what, atMost, call]) => {
    const times = measure({
      switchyard: entrant(call, 1),
      // Its rounds are made about as long as the call's, so that a busy machine interrupts both alike.
      compile: entrant(({ params }) => toPath(params), Math.ceil(atMost)),
    });
    return { what, value: times.switchyard / times.compile, unit: " units", atMost, detail: showTimes(times) };
  });
}
