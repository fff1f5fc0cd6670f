import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { errorOf } from "../../test/app.ts";
import { loadLocales } from "../node.ts";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "locales-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const EXPECTED = { no: { links: { new: "Ny {{resource}}", show: "Se på", yes: "No", version: "1.10" } } };
const YAML =
  "no:\n  links:\n    new: Ny {{resource}}\n    show: >-\n      Se\n      på\n    yes: No\n    version: 1.10\n";
const SAVES = {
  "as UTF-8": (text) => text,
  "with a byte-order mark": (text) => `\uFEFF${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "as UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "as UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "as UTF-16LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "as UTF-16BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
};

test.each(Object.entries(SAVES))("reads files saved %s", (_, save) => {
  expect(loadLocales(folderWith({ "no.yml": save(YAML), "empty.yml": save("") }))).toEqual(EXPECTED);
  const json = JSON.stringify(EXPECTED, null, 2);
  expect(loadLocales(folderWith({ "no.json": save(json), "empty.json": save("\n") }))).toEqual(EXPECTED);
});

test.each(["", "%YAML 1.1\n---\n"])("follows anchors and merge keys after %j", (head) => {
  const text = "shared: &shared\n  back: Tilbake\n  home: Hjem\nno:\n  links:\n    home: Start\n    <<: *shared\n";
  expect(loadLocales(folderWith({ "no.yml": head + text }))).toEqual({
    no: { links: { back: "Tilbake", home: "Start" } },
  });
});

test("merges files in the order of their paths, and leaves other files alone", () => {
  const folder = folderWith({
    "a.yml": "en:\n  links: { back: A, home: A }\n---\nde:\n  links: { back: A }\n",
    "b.JSON": '{ "en": { "links": { "home": "B", "__proto__": { "x": "B" } } } }',
    "c.yml": "# Nothing yet\nen:\n  links:\n",
    "d.yml": "# Nothing at all\n",
    "models/en.yaml": "en:\n  models: { post: { one: Story } }\n",
    "._a.yml": "\0\u0005",
    "README.md": "# Locales",
  });
  expect(JSON.stringify(loadLocales(pathToFileURL(folder)))).toBe(
    '{"en":{"links":{"back":"A","home":"B","__proto__":{"x":"B"}},"models":{"post":{"one":"Story"}}},"de":{"links":{"back":"A"}}}',
  );
});

const load = (text) => loadLocales(folderWith({ "all.yml": text }));

test("of a key that a file repeats, the last one wins whole", () => {
  expect(load("en:\n  a: x\n  b: { c: x }\n  a: y\n  b: { d: y }\n")).toEqual({ en: { a: "y", b: { d: "y" } } });
});

test("a key may be a Ruby symbol", () => {
  expect(load(':en:\n  :links:\n    :edit: A\n    ":show": B\n:"de-AT":\n  !ruby/symbol a: C\n')).toEqual({
    en: { links: { edit: "A", ":show": "B" } },
    "de-AT": { a: "C" },
  });
});

test.each([
  [":common.change", "Change"],
  [':"common.change"', "Change"],
  ["!ruby/symbol common.change", "Change"],
  [":common", { change: "Change" }],
  [":shortcut.change", "Change"],
  [":shortcut", { change: "Change" }],
  [":common.missing", undefined],
  [":common.constructor", undefined],
  [":edit", undefined],
  [":edit.deeper", undefined],
  ['":common.change"', ":common.change"],
  [":-)", ":-)"],
  ["Note:\u00a0this", "Note:\u00a0this"],
  ["[:day, :month]", [":day", ":month"]],
])("the text %s is read as %j", (written, expected) => {
  const { en } = load(`en:\n  edit: ${written}\n  shortcut: :common\n  common: { change: Change }\n`);
  expect(en.edit).toEqual(expected);
});

test("a pointer reaches other files, the parent locale and English, and through an anchor each locale's own text", () => {
  const folder = folderWith({
    "a.yml": "de_AT: &all\n  a: :x\n  b: :y\nfr:\n  <<: *all\n  x: fr\n",
    "b.yml": "de: { x: de }\nen: { x: en, y: en }\n",
  });
  expect(loadLocales(folder)).toMatchObject({ de_AT: { a: "de", b: "en" }, fr: { a: "fr", b: "en" } });
});

test.each([
  ["no.yml", Buffer.from(YAML, "latin1"), /Line 6 is not valid UTF-8.*legacy code page/],
  ["no.yml", Buffer.from(`\uFEFF${YAML}`, "utf16le").subarray(0, -1), /not valid UTF-16LE/],
  ["no.yml", Buffer.from([0xff, 0xfe, 0, 0, 0x6e, 0, 0, 0]), /UTF-32/],
  ["en.yml", "en:\n\tlinks: x\n", /Tabs.*line 2/],
  ["en.yml", "en:\n  a: {{name}}\n", /Line 2.*quotes/],
  ["en.yml", "en:\n  links:\n    edit:\u00a0Change\n", /Line 3.*no-break space/],
  ["en.yml", "en:\n  a: x\n\u00a0\u00a0b: y\n", /Line 3.*no-break space/],
  ["en.yml", "en:\n  a: *missing\n", /missing/],
  ["en.yml", "en: &en\n  a: *en\n", /inside itself/],
  ["en.yml", "- en\n", /holds an array/],
  ["en.yml", "en: Hello\n", /"en" holds "Hello"/],
  ["en.json", '{ "links": {} }', /starts with "links"/],
  ["en.json", '{ "en": {}, }', /JSON/],
])("names the file and the cause for a broken %s: %#", (name, content, cause) => {
  const folder = folderWith({ [name]: content });
  const error = errorOf(() => loadLocales(folder));
  expect(error).toMatchObject({ code: "invalid_locale_file", details: { file: join(folder, name) } });
  expect(error.message).toContain(name);
  expect(error.message).toMatch(cause);
});

test("refuses a folder that is not there", () => {
  expect(errorOf(() => loadLocales(join(folderWith({}), "missing")))).toMatchObject({ code: "invalid_locale_file" });
  expect(errorOf(() => loadLocales())).toMatchObject({ code: "invalid_argument" });
});
