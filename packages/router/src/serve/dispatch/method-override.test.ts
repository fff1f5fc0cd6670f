import { expect, test, vi } from "vitest";
import { echo, INERTIA, jsonOf, serve, statusOf } from "../../../test/serve.ts";
import { MAX_FORM_PEEK } from "../../support/limits.ts";

const drawEcho = (r) => r.match("x", { via: "all", to: (_, context) => echo(context) });
const send = serve(drawEcho);
const FORM = { "content-type": "application/x-www-form-urlencoded" };
const MULTIPART = { "content-type": 'multipart/form-data; boundary="b"' };
const field = (name, value, more = "") =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;
const file = (name, value) => field(name, value, '; filename="a.txt"');
const encode = (text) => new TextEncoder().encode(text);

const cases = [
  ["a field", FORM, "a=é&_method=patch", "PATCH"],
  ["an escaped field", FORM, "%5Fmethod=%50ut&a=1", "PUT"],
  ["the last of two fields", FORM, "_method=patch&_method=delete", "DELETE"],
  ["the header", { "x-http-method-override": "Delete" }, "{}", "DELETE"],
  ["a field beside the header", { ...FORM, "x-http-method-override": "delete" }, "_method=put", "PUT"],
  ["a multipart field", MULTIPART, `${field("_method", "put")}${file("f", "x")}--b--`, "PUT"],
  ["a field after a small file", MULTIPART, `${file("f", "x")}${field("_method", "put")}--b--`, "PUT"],
  ...["get", "head", "options", "trace", "delete+", ""].map((verb) => [`"${verb}"`, FORM, `_method=${verb}`, "POST"]),
  ["another field", FORM, "x_method=put&a=_method=put&_method[]=put", "POST"],
  ["a body that is no form", { "content-type": "text/plain" }, "_method=put", "POST"],
  ["Inertia's JSON", INERTIA, '{"a":"\\\\\\"}é","b":[{}], "_method" : "patch"}', "PATCH"],
  [
    "a nested key in it",
    INERTIA,
    '{"a":{"_method":"put"},"b":["_method","put"],"c":"\\"_method\\":\\"put\\""}',
    "POST",
  ],
  ["a list in it", INERTIA, '{"_method":["put"]}', "POST"],
  ["other JSON", { "content-type": "application/json" }, '{"_method":"put"}', "POST"],
  ["a field that starts with a question mark", FORM, "?_method=put", "POST"],
  [
    "a second field, after an upload",
    MULTIPART,
    `${field("_method", "put")}${file("f", "x")}${field("_method", "delete")}--b--`,
    "PUT",
  ],
  ["a file of that name", MULTIPART, `${file("_method", "put")}--b--`, "POST"],
  ["a field inside a file", MULTIPART, `${file("f", field("_method", "put").replace("--b", "--c"))}--b--`, "POST"],
  ["a multipart body with no boundary", { "content-type": "multipart/form-data" }, field("_method", "put"), "POST"],
];

test.each(cases)("%s, whole or a byte at a time", async (_, headers, body, method) => {
  const bytes = ReadableStream.from([...encode(body)].map((byte) => Uint8Array.of(byte)));
  expect(await jsonOf(send("POST /x", { headers, body }))).toMatchObject({ method, body });
  expect(await jsonOf(send("POST /x", { headers, body: bytes }))).toMatchObject({ method, body });
});

test("only a POST is overridden, never by its query, and not if that is turned off", async () => {
  const headers = { "x-http-method-override": "delete" };
  expect(await jsonOf(send("GET /x", { headers }))).toMatchObject({ method: "GET" });
  expect(await jsonOf(send("PUT /x", { headers: FORM, body: "_method=delete" }))).toMatchObject({ method: "PUT" });
  expect(await jsonOf(send("POST /x?_method=delete"))).toMatchObject({ method: "POST" });
  const strict = serve(drawEcho, { methodOverride: false });
  expect(await jsonOf(strict("POST /x", { headers }))).toMatchObject({ method: "POST" });
});

test("the verb that was asked for picks the route, and does not fall back on POST's", async () => {
  const send = serve((r) => r.resources("posts"), { controllers: { posts: { destroy: echo, create: echo } } });
  const init = { headers: FORM, body: "_method=delete" };
  expect(await jsonOf(send("POST /posts/1", init))).toMatchObject({ params: { action: "destroy" } });
  expect(await statusOf(send("POST /posts", init))).toBe(405);
});

test("a field that the limit cuts off does not count", async () => {
  const padded = (tail) => `a=${"x".repeat(MAX_FORM_PEEK - "a=&_method=put".length)}&_method=put${tail}`;
  expect(await jsonOf(send("POST /x", { headers: FORM, body: padded("") }))).toMatchObject({ method: "PUT" });
  expect(await jsonOf(send("POST /x", { headers: FORM, body: padded("ty") }))).toMatchObject({ method: "POST" });
});

test.each([
  ["a form", FORM, "_method=put&a=", "PUT", MAX_FORM_PEEK + 1024],
  ["an upload with no field", MULTIPART, file("f", ""), "POST", MAX_FORM_PEEK + 1024],
  ["an upload after the field", MULTIPART, field("_method", "put") + file("f", ""), "PUT", 0],
])("of %s that never ends, only the start is read", async (_, headers, start, method, most) => {
  let pulled = 0;
  const cancel = vi.fn();
  const source = {
    start: (controller) => controller.enqueue(encode(start)),
    pull(controller) {
      pulled += 1024;
      controller.enqueue(encode("x".repeat(1024)));
    },
    cancel,
  };
  const to = async (request) => {
    await request.body.cancel();
    return Response.json(request.method);
  };
  const body = new ReadableStream(source, { highWaterMark: 0 });
  expect(await jsonOf(serve((r) => r.match("x", { via: "all", to }))("POST /x", { headers, body }))).toBe(method);
  // A cloned stream asks for one chunk ahead, which nothing waits for.
  expect(pulled).toBeLessThanOrEqual(most + 1024);
  expect(cancel).toHaveBeenCalledOnce();
});

test("Inertia's field counts in JSON that is longer than the limit, unless the limit cuts it off", async () => {
  const text = "x".repeat(MAX_FORM_PEEK);
  const methodOf = async (data) =>
    (await jsonOf(send("POST /x", { headers: INERTIA, body: JSON.stringify(data) }))).method;
  expect(await methodOf({ _method: "put", text })).toBe("PUT");
  expect(await methodOf({ text: text.slice('{"text":"","_method":"put'.length), _method: "putty" })).toBe("POST");
});

test.each([
  ["a value", FORM, "a=", "&_method=put"],
  ["a part's headers", MULTIPART, `${field("_method", "put")}--b\r\n`, ""],
  ["a part's value", MULTIPART, field("_method", "put") + field("a", "").slice(0, -2), "\r\n--b--"],
  ["a JSON string", INERTIA, '{"a":"', '","_method":"put"}'],
])(
  "%s that comes a byte at a time is searched in linear time, and is whole afterwards",
  async (_, headers, start, end) => {
    const body = start + "x".repeat(4000) + end;
    const searches = ["indexOf", "lastIndexOf", "split", "match"].map((name) => vi.spyOn(String.prototype, name));
    const bytes = ReadableStream.from([...encode(body)].map((byte) => Uint8Array.of(byte)));
    const answer = await jsonOf(send("POST /x", { headers, body: bytes }));
    const texts = searches.flatMap(({ mock }) => [...mock.contexts]);
    vi.restoreAllMocks();
    expect(answer).toMatchObject({ method: "PUT", body });
    const searched = texts.filter((text) => text.includes("xx")).reduce((sum, { length }) => sum + length, 0);
    expect(searched).toBeLessThan(body.length * 10);
  },
);

test("a form that breaks off is a 400", async () => {
  const body = new ReadableStream({ pull: (controller) => controller.error(new Error("cut")) });
  expect(await statusOf(send("POST /x", { headers: FORM, body }))).toBe(400);
});
