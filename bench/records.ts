import { createPolymorphic, model } from "@switchyard/polymorphic";
import { drawRoutes, type Helper } from "@switchyard/router";
import { checkAnswer, measure, type Row, showTimes } from "./measure.ts";
import { Post } from "./post.ts";

/** A repeated `polymorphicPath(record)` against the named helper, on the same records. */
export function benchRecords(): Row[] {
  const routes = drawRoutes((r) => r.resources("posts", () => r.resources("comments")));
  const postPath = routes.helpers.postPath as Helper;
  const { polymorphicPath } = createPolymorphic(routes);
  const ids = Array.from({ length: 20_000 }, (_, index) => index * 7 + 1);
  const kinds = { instances: ids.map((id) => new Post(id)), "tagged rows": ids.map((id) => model("Post", { id })) };

  return Object.entries(kinds).map(([kind, records]) => {
    checkAnswer(
      "polymorphicPath",
      records.map((record) => polymorphicPath(record)),
      ids.map((id) => `/posts/${id}`),
    );
    const times = measure({
      polymorphicPath: {
        calls: records.length,
        loop() {
          let length = 0;
          for (const record of records) length += polymorphicPath(record).length;
          return length;
        },
      },
      postPath: {
        calls: records.length,
        loop() {
          let length = 0;
          for (const record of records) length += postPath(record).length;
          return length;
        },
      },
    });
    const value = times.polymorphicPath / times.postPath;
    return {
      what: `polymorphicPath against postPath, ${kind}`,
      value,
      unit: "× the time",
      atMost: 4,
      detail: showTimes(times),
    };
  });
}
