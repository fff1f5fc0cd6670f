import type { Helper } from "@switchyard/router";
import { compile } from "path-to-regexp";
import { checkAnswer, measure, type Row, showTimes } from "./measure.ts";
import { plainRoutes, sampleRequests } from "./requests.ts";
import type { NamedTable } from "./tables.ts";

/** `…Path` helpers with ids against path-to-regexp's `compile`, across all the table's named routes, in random order. */
export function benchHelpers({ name, routes }: NamedTable): Row[] {
  const named = plainRoutes(routes).filter(({ route, names }) => route.name && names.length <= 3);
  const compiled = new Map(named.map((plain) => [plain, compile(plain.pattern)]));
  const calls = sampleRequests(routes, named, 1000).map(({ plain, path, params }) => {
    const helper = routes.helpers[`${routes.inflector.camelize(plain.route.name ?? "")}Path`] as Helper;
    const peer = compiled.get(plain) as ReturnType<typeof compile>;
    const ids = Object.values(params);
    checkAnswer(plain.pattern, [helper(...ids), peer(params)], [path, path]);
    const [a, b, c] = ids;
    return { helper, peer, params, a, b, c };
  });

  const times = measure({
    switchyard: {
      calls: calls.length,
      loop() {
        let length = 0;
        for (const { helper, a, b, c } of calls) {
          length += (
            a === undefined ? helper() : b === undefined ? helper(a) : c === undefined ? helper(a, b) : helper(a, b, c)
          ).length;
        }
        return length;
      },
    },
    "path-to-regexp": {
      calls: calls.length,
      loop() {
        let length = 0;
        for (const { peer, params } of calls) length += peer(params).length;
        return length;
      },
    },
  });
  const value = times["path-to-regexp"] / times.switchyard;
  return [
    {
      what: `${name}: a path helper against compile()`,
      value,
      unit: "× as fast",
      atLeast: 1.1,
      detail: showTimes(times),
    },
  ];
}
