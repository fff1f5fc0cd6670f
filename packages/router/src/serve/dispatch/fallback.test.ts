import { createHash } from "node:crypto";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { createHandler, drawRoutes, type HandlerOptions, type Middleware, redirect, stub } from "../../index.ts";
import { toNodeListener } from "../../node.ts";

const say = (text: string) => () => new Response(text);
const refuse: Middleware = () => new Response("guard", { status: 401 });

const forum = drawRoutes((r) => {
  r.get("topics/hot", { to: "topics#hot", constraints: stub(() => false) });
  r.get("topics/:id", { to: "topics#show" });
});

const routes = drawRoutes((r) => {
  r.get("books/stats", { to: "books#stats", constraints: stub(() => false) });
  r.get("books/beta", { to: "books#stats", constraints: () => false });
  r.resources("books");
  r.get("people/:name", { to: "people#named", name: /(?!)/ });
  r.get("people/:id", { to: "books#show" });
  r.use(refuse, () => r.resources("keys"));
  r.use(stub(say("stubbed guard")), () => r.get("audits", { to: "books#index" }));
  r.mount(stub(say("stubbed app")), { at: "/jobs" });
  r.mount(forum, { at: "/forum" });
  r.constraints(
    stub(() => false),
    () => r.mount(forum, { at: "/beta" }),
  );
  r.get("beta/:a/:b", { to: "books#index" });
  r.get("old", { to: redirect("/books") });
  r.get("up", { to: say("up") });
});

const controllers = {
  books: {
    index: say("index"),
    show: say("show"),
    stats: say("stats"),
    edit: stub(say("stubbed action")),
    update: async ({ request }: { request: Request }) => new Response(`update ${await request.text()}`),
  },
  keys: { show: say("secret"), destroy: say("secret") },
  topics: { show: say("topic"), hot: say("hot") },
};

async function answer(line: string, options: HandlerOptions = {}, init: RequestInit = {}) {
  const [method, path] = line.split(" ");
  const handler = createHandler(routes, { controllers, fallback: say("fallback"), ...options });
  const response = await handler(new Request(`http://localhost${path}`, { method, ...init }));
  return response.headers.get("location") ?? (await response.text());
}

test.each([
  ["GET /books/1", "show"],
  ["GET /up", "up"],
  ["GET /old", "http://localhost/books"],
  ["GET /forum/topics/1", "topic"],
  ["GET /books/beta", "show"],
  ["GET /beta/no/topic", "index"],
  ["GET /nothing", "fallback"],
  ["POST /up", "fallback"],
  ["GET /books/new", "fallback"],
  ["DELETE /books/1", "fallback"],
  ["GET /books/1/edit", "fallback"],
  ["GET /books/stats", "fallback"],
  ["GET /books/stats.json", "fallback"],
  ["GET /people/kim", "fallback"],
  ["GET /audits", "fallback"],
  ["GET /jobs/1", "fallback"],
  ["GET /forum/topics/hot", "fallback"],
  ["GET /beta/topics/1", "fallback"],
  ["GET /keys", "fallback"],
  ["GET /keys/1", "guard"],
  ["GET /keys/1.json", "guard"],
  ["GET /keys/1/", "guard"],
  ["GET //keys/1", "http://localhost/keys/1"],
  ["GET /%6Beys/1", "http://localhost/keys/1"],
])("%s is answered by %s", async (line, expected) => {
  expect(await answer(line)).toBe(expected);
});

test.each([
  ["GET /books/stats", "show"],
  ["GET /audits", "stubbed guard"],
  ["GET /jobs/1", "stubbed app"],
])("with no fallback, a stub is its stand-in: %s", async (line, expected) => {
  expect(await answer(line, { fallback: undefined })).toBe(expected);
});

test("a guarded action keeps a request that asks for its verb", async () => {
  expect(await answer("POST /keys/1", {}, { body: new URLSearchParams({ _method: "delete" }) })).toBe("guard");
  expect(await answer("POST /keys/1", {}, { headers: { "x-http-method-override": "DELETE" } })).toBe("guard");
});

test("an action that fails does not fall back, and a fallback that fails goes to onError", async () => {
  const fail = () => Promise.reject(new Error("broken"));
  const onError = (error: unknown) => new Response(String(error));
  expect(await answer("GET /books/1", { controllers: { books: { show: fail } }, onError })).toBe("Error: broken");
  expect(await answer("GET /nothing", { fallback: fail, onError })).toBe("Error: broken");
  expect(await answer("GET /nothing", { fallback: (() => {}) as never, onError })).toContain("fallback");
});

test("it gets the server's own request and arguments, ahead of notFound", async () => {
  const fallback = vi.fn(say(""));
  const request = new Request("http://localhost/books/1", {
    method: "POST",
    body: new URLSearchParams("_method=delete"),
  });
  await createHandler(routes, { controllers, fallback, notFound: say("") })(request, "env");
  const [passed, env] = fallback.mock.calls[0] as unknown[];
  expect(passed).toBe(request);
  expect([env, await request.text()]).toEqual(["env", "_method=delete"]);
});

test("it gets the URL and body that came, behind a proxy and in many small chunks", async () => {
  const text = `_method=delete&a=${"x".repeat(3000)}`;
  const fallback = async (request: Request) => new Response(`${request.method} ${request.url} ${await request.text()}`);
  const headers = { "content-type": "application/x-www-form-urlencoded", "x-forwarded-host": "example.com" };
  for (const trustProxy of [true, false]) {
    for (const chunks of [[text], [...text]]) {
      const body = ReadableStream.from(chunks.map((chunk) => new TextEncoder().encode(chunk)));
      const got = await answer("POST /books/1", { fallback, trustProxy }, { headers, body, duplex: "half" });
      expect(got).toBe(`POST http://localhost/books/1 ${text}`);
    }
  }
});

describe("a class", () => {
  const made = vi.fn();
  class Base {
    edit = say("inherited field");
  }
  class Books extends Base {
    index = say("field");
    update = stub(say("stubbed field"));
    /** Text that looks like an action: `; destroy = 1` */
    note = "; destroy = 1";
    constructor() {
      super();
      made();
      Object.assign(this, { new: say("assigned") });
    }
    show() {
      let create = "a variable";
      create = `${create} in a method`;
      return new Response(create);
    }
  }
  const options = { controllers: { books: Books, keys: Books } };

  test.each([
    ["GET /books", "field"],
    ["GET /books/1/edit", "inherited field"],
    ["GET /books/new", "assigned"],
    ["GET /books/1", "a variable in a method"],
    ["POST /books", "fallback"],
    ["DELETE /books/1", "fallback"],
    ["PATCH /books/1", "fallback"],
  ])("has the actions that its instance has: %s is answered by %s", async (line, expected) => {
    expect(await answer(line, options)).toBe(expected);
  });

  test.each(["GET /keys", "GET /keys/new", "GET /keys/1", "DELETE /keys/1"])(
    "is not made before a guard, which keeps %s",
    async (line) => {
      made.mockClear();
      expect(await answer(line, options)).toBe("guard");
      expect(made).not.toHaveBeenCalled();
    },
  );

  test("whose prototype has a stub falls back before any guard", async () => {
    class Keys {}
    Object.assign(Keys.prototype, { destroy: stub(say("stubbed method")) });
    expect(await answer("DELETE /keys/1", { controllers: { keys: Keys } })).toBe("fallback");
  });

  test("passes a form on as it came", async () => {
    const fallback = async (request: Request) => new Response(`${request.method} ${await request.text()}`);
    const body = new URLSearchParams("_method=delete");
    expect(await answer("POST /books/1", { ...options, fallback }, { body })).toBe("POST _method=delete");
  });

  test("says so if a guard has read the body", async () => {
    const reading = ({ request }, next) => request.text().then(next);
    const handle = createHandler(
      drawRoutes((r) => r.use(reading, () => r.resources("books"))),
      { ...options, fallback: async (request) => new Response(await request.text()), rethrow: true },
    );
    const request = new Request("http://example.com/books", { method: "POST", body: "{}" });
    await expect(handle(request)).rejects.toMatchObject({ code: "body_consumed" });
  });
});

describe("in front of an upstream server", () => {
  const digest = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
  const servers: Server[] = [];
  let front: string;

  async function listen(server: Server) {
    servers.push(server);
    await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  beforeAll(async () => {
    const upstream = await listen(
      createServer(async (req, res) => {
        const body = Buffer.concat(await req.toArray());
        res.end(`${req.method} ${req.url} ${req.headers["content-type"]} ${digest(body)}`);
      }),
    );
    const fallback = ({ url, method, headers, body }: Request) => {
      const { pathname, search } = new URL(url);
      const type = { "content-type": headers.get("content-type") ?? "" };
      return fetch(upstream + pathname + search, { method, headers: type, body, duplex: "half" });
    };
    front = await listen(createServer(toNodeListener(createHandler(routes, { controllers, fallback }))));
  });

  afterAll(() => {
    for (const server of servers) server.close().closeAllConnections();
  });

  test("a form goes to the action that its _method asks for", async () => {
    const response = await fetch(`${front}/books/1`, { method: "POST", body: new URLSearchParams("_method=patch") });
    expect(await response.text()).toBe("update _method=patch");
  });

  test.each(["/books/1?a=%20b", "/books", "/nothing"])(
    "an upload to %s arrives byte for byte, as a POST",
    async (path) => {
      const form = new FormData();
      if (path !== "/books") form.set("_method", "delete");
      form.set("cover", new Blob([Uint8Array.from({ length: 3_000_000 }, (_, index) => index % 251)]), "cover.png");
      const encoded = new Response(form);
      const type = String(encoded.headers.get("content-type"));
      const body = new Uint8Array(await encoded.arrayBuffer());
      const response = await fetch(front + path, { method: "POST", headers: { "content-type": type }, body });
      expect(await response.text()).toBe(`POST ${path} ${type} ${digest(body)}`);
    },
  );
});
