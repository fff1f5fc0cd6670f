import { describe, expect, test, vi } from "vitest";
import { serve, statusOf, textOf } from "../../../test/serve.ts";

const say = (text) => () => new Response(text);

class Base {
  helper() {
    return new Response("helper");
  }
}

class Notes extends Base {
  visits = 0;
  field = say("field");
  constructor({ params }) {
    super();
    this.id = params.id;
  }
  show() {
    return new Response(`note ${this.id}, visit ${++this.visits}`);
  }
  markRead() {
    return new Response("read");
  }
  _hidden() {
    return new Response("hidden");
  }
  get trap() {
    throw new Error("a getter was run");
  }
}

test("a class gets an instance for each request", async () => {
  const send = serve((r) => r.resources("notes"), { controllers: { notes: Notes } });
  expect([await textOf(send("GET /notes/1")), await textOf(send("GET /notes/2"))]).toEqual([
    "note 1, visit 1",
    "note 2, visit 1",
  ]);
});

test.each([
  ["notes#mark_read", "read"],
  ["notes#field", "field"],
  ["notes#helper", "helper"],
  ["admin/blog_posts#mark_read", "as spelled"],
  ["instance#show", "note 7, visit 1"],
  ["bundled#index", "through a getter"],
])("%s is found", async (to, text) => {
  const controllers = {
    notes: Notes,
    "admin/blogPosts": { mark_read: say("as spelled"), markRead: say("camel") },
    instance: new Notes({ params: { id: 7 } }),
    bundled: {
      get index() {
        return say("through a getter");
      },
    },
  };
  expect(await textOf(serve((r) => r.get("x", { to }), { controllers })("GET /x"))).toBe(text);
});

test.each([
  ["note#show", "missing_controller", /controllers.test.ts:\d+\) leads to note#show.*Did you mean "notes"/],
  ["constructor#name", "missing_controller", /no controller "constructor". Add it/],
  ["notes#mark_red", "missing_action", /no action "markRed". Did you mean "markRead"/],
  ["notes#to_string", "missing_action", /no action "toString"/],
])("a route to %s says what is missing", async (to, code, message) => {
  const onError = vi.fn();
  const response = await serve((r) => r.get("x", { to }), { controllers: { notes: Notes }, onError })("GET /x");
  expect([response.status, await response.text()]).toEqual([500, expect.stringContaining(`${to} is missing`)]);
  expect(onError.mock.calls[0][0]).toMatchObject({ code, message: expect.stringMatching(message) });
});

describe("names from the URL", () => {
  const draw = (r) => {
    r.get(":controller(/:action)");
    r.get("later/route", { to: say("later") });
  };
  const send = serve(draw, { controllers: { notes: Notes, pages: { index: say("pages"), title: "text" } } });

  test.each([
    ["/notes/mark_read", "read"],
    ["/notes/field", "field"],
    ["/pages", "pages"],
    ["/later/route", "later"],
  ])("%s is answered", async (path, text) => {
    expect(await textOf(send(`GET ${path}`))).toBe(text);
  });

  const members = [...Object.getOwnPropertyNames(Object.prototype), "to_string", "nothing"];
  test.each([
    ...members.flatMap((name) => [`/notes/${name}`, `/pages/${name}`, `/${name}/index`]),
    ...["helper", "_hidden", "trap", "visits", "prototype"].map((name) => `/notes/${name}`),
    "/pages/title",
  ])("%s is a 404", async (path) => {
    expect(await statusOf(send(`GET ${path}`))).toBe(404);
  });
});
