import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import cors from "cors";
import multer from "multer";
import { afterAll, describe, expect, test, vi } from "vitest";
import { expressVersions, listen } from "../../test/hosts.ts";
import { FORM, FORWARDED, echoHandler as handler, handlerOf, jsonOf, statusOf } from "../../test/serve.ts";
import { toExpressMiddleware } from "../express.ts";
import { parseQuery } from "../index.ts";

const folder = mkdtempSync(join(tmpdir(), "switchyard-uploads-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(Object.entries(expressVersions))("%s", (_, express) => {
  const keepBytes = (request, _, rawBody) => Object.assign(request, { rawBody });
  const postThrough = async (parser, init) =>
    jsonOf(
      fetch(`${await listen(express().use(parser, toExpressMiddleware(handler)))}/x`, { method: "POST", ...init }),
    );

  test.each([
    ["json", express.json(), "application/json", '{"a":[1,"é"]}', "POST"],
    ["json that keeps the bytes", express.json({ verify: keepBytes }), "application/json", '{ "a": 1.0 }', "POST"],
    ["text", express.text(), "text/plain", "é", "POST"],
    ["raw", express.raw(), "application/octet-stream", "é", "POST"],
    [
      "a flat form",
      express.urlencoded({ extended: false }),
      FORM,
      "_method=put&a=1&a=2&b%5Bc%5D=+&d%5B%5D=1&d%5B%5D=2",
      "PUT",
    ],
    [
      "a nested form",
      express.urlencoded({ extended: true }),
      FORM,
      "_method=put&a%5Bb%5D=1&c%5B%5D=1&c%5B%5D=2",
      "PUT",
    ],
    ["a parser of another type", express.json(), FORM, "_method=put&a=%7e", "PUT"],
  ])("the body survives %s", async (_, parser, type, body, method) => {
    expect(await postThrough(parser, { body, headers: { "content-type": type } })).toMatchObject({ method, body });
  });

  test.each([
    ["tags[]=a&tags[]=b", { tags: ["a", "b"] }],
    ["tags%5B%5D=a+b&tags%5B%5D=c%40d&title=%C3%A9", { tags: ["a b", "c@d"], title: "é" }],
    ["tags[]=a", { tags: ["a"] }],
    ["qty[7]=1&qty[12]=3", { qty: ["1", "3"] }],
    ["post[items][0][a]=1&post[items][1][b]=2", { post: { items: { 0: { a: "1" }, 1: { b: "2" } } } }],
    ["items[0][a]=1&items[0][b]=2&items[1][a]=3", { items: [{ a: "1", b: "2" }, { a: "3" }] }],
    ["grid[0][0]=a&grid[0][1]=b&grid[1][0]=c", { grid: { 0: ["a", "b"], 1: ["c"] } }],
    ["post[ok]=0&post[ok]=1", { post: { ok: ["0", "1"] } }],
  ])("after the extended parser, %s loses no value", async (body, form) => {
    const seen = await postThrough(express.urlencoded({ extended: true }), { body, headers: { "content-type": FORM } });
    expect(parseQuery(seen.body)).toEqual(form);
  });

  test.each([true, false])("a repeated name keeps its spelling, with extended: %s", async (extended) => {
    const body = new URLSearchParams("to=a@b.test&to=c@d.test&note=x y");
    expect(await postThrough(express.urlencoded({ extended }), { body })).toMatchObject({ body: String(body) });
  });

  test("a form whose bytes were kept is given as it was sent", async () => {
    const body = "post[ok]=0&post[ok]=1&qty[7]=1";
    const parser = express.urlencoded({ extended: true, verify: keepBytes });
    expect(await postThrough(parser, { body, headers: { "content-type": FORM } })).toMatchObject({ body });
  });

  async function upload(parser, options) {
    const to = async (request) => {
      const form = await request.formData();
      const file = form.get("photo");
      return Response.json([request.method, form.get("post[title]"), file.name, file.type, await file.text()]);
    };
    const body = new FormData();
    body.set("photo", new Blob(["pixels"], { type: "image/png" }), "cat.png");
    body.set("_method", "patch");
    body.set("post[title]", "é");
    const origin = await listen(express().use(parser, toExpressMiddleware(handlerOf(to, options))));
    return fetch(`${origin}/x`, { method: "POST", body });
  }

  test.each([
    ["single", multer().single("photo")],
    ["any", multer().any()],
    ["fields", multer().fields([{ name: "photo" }])],
    ["array, on disk", multer({ dest: folder }).array("photo")],
  ])("an upload survives multer's %s", async (_, parser) => {
    expect(await jsonOf(upload(parser))).toEqual(["PATCH", "é", "cat.png", "image/png", "pixels"]);
  });

  test("an upload that multer has stored elsewhere gives an error that says so", async () => {
    const storage = { _handleFile: (_, { stream }, done) => stream.resume().on("end", () => done(null, {})) };
    const onError = vi.fn();
    expect(await statusOf(upload(multer({ storage }).any(), { onError }))).toBe(500);
    expect(onError.mock.calls[0][0]).toMatchObject({
      code: "body_consumed",
      message: expect.stringMatching(/cat.png/),
    });
  });

  test("the Vary of cors stays beside the action's", async () => {
    const to = () => new Response("", { headers: { vary: "Accept" } });
    const origin = await listen(express().use(cors({ origin: true }), toExpressMiddleware(handlerOf(to))));
    const { headers } = await fetch(`${origin}/x`, { headers: { origin: "http://a.test" } });
    expect(headers.get("vary")).toBe("Origin, Accept");
  });

  test.each([undefined, "route"])("throwing %s is an error, and no way on to the next handler", async (thrown) => {
    const failing = handlerOf(() => Promise.reject(thrown), { rethrow: true });
    const app = express().use(toExpressMiddleware(failing), (_, response) => response.send("next"));
    app.use((_error, _request, response, _next) => response.sendStatus(503));
    expect(await statusOf(fetch(`${await listen(app)}/x`))).toBe(503);
  });

  test("a body that a parser has unzipped no longer says that it is zipped", async () => {
    const to = async (request) => Response.json([request.headers.get("content-encoding"), await request.json()]);
    const origin = await listen(express().use(express.json(), toExpressMiddleware(handlerOf(to))));
    const headers = { "content-type": "application/json", "content-encoding": "gzip" };
    expect(await jsonOf(fetch(`${origin}/x`, { method: "POST", headers, body: gzipSync("[1]") }))).toEqual([null, [1]]);
  });

  test("the query is the one that earlier middleware has written, as it is for req.query in Express 5", async () => {
    const rewrite = (request, _, next) => {
      request.url = request.url.replace("?a=1", "?b=2");
      next();
    };
    const origin = await listen(express().use(rewrite).use("/blog", toExpressMiddleware(handler)));
    expect(await jsonOf(fetch(`${origin}/blog/x?a=1`))).toMatchObject({
      url: `${origin}/blog/x?b=2`,
      query: { b: "2" },
    });
  });

  test("its own setting for proxies counts", async () => {
    const origin = await listen(express().set("trust proxy", true).use(toExpressMiddleware(handler)));
    expect(await jsonOf(fetch(`${origin}/x`, FORWARDED))).toMatchObject({ url: "https://blog.test:8443/x" });
  });
});
