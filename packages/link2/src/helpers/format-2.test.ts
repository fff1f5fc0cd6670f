// fixtures/format-2.ts stands for the files that apps have checked in. Never edit it, and never generate it again.
import { createPolymorphic, model } from "@switchyard/polymorphic";
import { afterEach, describe, expect, test } from "vitest";
import { generatedModule } from "../../../router/test/evaluate-module.ts";
import * as frozen from "../../../router/test/fixtures/format-2.ts";
import routes from "../../../router/test/format-2-routes.ts";
import { refusalOf } from "../../../router/test/refusal.ts";
import { createLinks } from "../index.ts";

const fresh = generatedModule(routes);
const person = model("people", { id: 1 });
const note = model("Note", { id: 2, slug: "a.json", personId: 1 });

describe.each([
  ["the frozen file", frozen],
  ["a fresh file", { ...fresh, ...fresh.helpers }],
])("%s", (_, file) => {
  afterEach(() => file.setUrlDefaults(undefined));

  test.each([
    ["personPath", [person, { format: "json", page: 2 }], "/people/1.json?page=2"],
    ["peopleUrl", [{ port: 80 }], "http://example.com/people?port=80"],
    ["personNotePath", [note], "/people/1/notes/a%2Ejson"],
    ["listPath", ["de", 3], "/de/list/3"],
    ["filePath", [["a", "b c"]], "/files/a/b%20c"],
    ["booksUrl", [{ locale: "de" }], "http://example.de/buecher"],
    ["projectUrl", [4, { tenant: "Acme" }], "http://acme.example.com/projects/4"],
    ["forumTopicPath", [5, { team: "red" }], "/red/forum/topics/5"],
  ])("%s(...%j) is %s", (helper, args, url) => expect(file[helper](...args)).toBe(url));

  test("refuses what its strict routes do, and knows their verbs", () => {
    expect([
      refusalOf(() => file.personPath("x")).code,
      refusalOf(() => file.personNotePath(1, { id: 2 })).code,
    ]).toEqual(["broken_constraint", "missing_keys"]);
    expect(file.personPath.patch(1)).toEqual({ url: "/people/1", method: "patch" });
  });

  test("takes defaults at run time", () => {
    file.setUrlDefaults({ locale: "de", team: "red" });
    expect([file.booksPath(), file.peoplePath(), file.forumTopicPath(5)]).toEqual([
      "/buecher",
      "/people",
      "/red/forum/topics/5",
    ]);
  });

  test("gives records and links, on the current page", () => {
    const { polymorphicPath, modelName } = createPolymorphic(file.table);
    const { link } = createLinks(file.table).forView({ request: new Request("http://example.com/de/list/3") });
    expect([
      polymorphicPath(note),
      polymorphicPath(model("Comment", { id: 6, personId: 1 })),
      modelName(person).singular,
      link("list").href,
      `${link(model("Person"))}`,
    ]).toEqual([
      "/people/1/notes/a%2Ejson",
      "/people/1#comment_6",
      "person",
      "/de/list",
      expect.stringContaining(">Index of people<"),
    ]);
  });
});
