import { model } from "@switchyard/polymorphic";
import { drawRoutes } from "@switchyard/router";
import { expect, test } from "vitest";
import { createLinks } from "./index.ts";

const routes = drawRoutes((r) => {
  r.resources("posts", () => r.member(() => r.post("ping")));
  r.resources("pages", { param: "slug" });
  r.resources("notes", { path: "q&a" });
  r.resources("id_cards");
});
const ROWS = [{ id: 1 }, { id: 20 }, { id: "a-b" }, { id: "a&'b" }, { id: 3, toParam: () => "3-&" }, { id: 0 }];
const partsOf = (tag) => ({ ...tag, source: `${tag}` });

test.each([
  {},
  { domSelectors: false },
  { translations: { en: { links: { edit: "Edit {{name}}", show: "<\0>", delete: "R&D" } } } },
])("a repeated link is what the general way makes, with %j", (settings) => {
  const { link } = createLinks(routes, settings);
  for (const name of ["Post", "Page", "Note", "IdCard"]) {
    for (const [index, row] of ROWS.entries()) {
      const record = model(name, { ...row, slug: "s&".slice(0, index + 1), toString: () => `No. ${index}` });
      for (const action of ["edit", "show", "delete", "destroy", "new", ...(name === "Post" ? ["ping"] : [])]) {
        // With options, even empty ones, a call always takes the general way.
        expect(partsOf(link(action, record))).toEqual(partsOf(link(action, record, {})));
      }
    }
  }
});
