import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { comment, elementsOf, errorOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";
import { Button, Link, LinksProvider, useLinks } from "../react.ts";
import { goingBack } from "./resolve-props.ts";

const links = createLinks(routes, { translations: { de: { links: { edit: "{{resource}} <ändern>" } } } });
const view = links.forView({ request: requestTo("/posts/1"), resource: post, csrfToken: "token", locale: "de" });
const render = (children) => renderToStaticMarkup(<LinksProvider links={view}>{children}</LinksProvider>);

test.each([
  [{ action: "edit", to: post }, ["edit", post]],
  [{ action: "delete", to: [post, comment], confirm: "Sure?" }, ["delete", [post, comment], { confirm: "Sure?" }]],
  [{ action: "new" }, ["new"]],
  [{ action: "terms", className: "btn", title: "A & B" }, ["terms", { class: "btn", title: "A & B" }]],
  [{ to: Post, urlOptions: { page: 2 }, label: "More" }, [Post, { page: 2 }, { label: "More" }]],
  [{ to: "/out", method: "post", children: "Out" }, ["Out", "/out", { method: "post" }]],
  [{ to: "javascript:alert(1)", label: "Site" }, ["Site", "javascript:alert(1)"]],
])("%j renders what the helpers print", (props, args) => {
  expect(elementsOf(render(<Link {...props} />))).toEqual(elementsOf(view.link(...args)));
  expect(elementsOf(render(<Button {...props} />))).toEqual(elementsOf(view.button(...args)));
});

test("React's own props and children pass through", () => {
  expect(
    render(
      <Link to={post} style={{ color: "red" }} onClick={() => {}}>
        <b>Hi</b>
      </Link>,
    ),
  ).toBe('<a class="show post id_1" style="color:red" href="/posts/1"><b>Hi</b></a>');
  const [form, , field] = elementsOf(render(<Button to={post} form={{ className: "inline" }} params={{ a: 1 }} />));
  expect([form.attributes.class, field.attributes.name]).toEqual(["inline", "a"]);
});

test("a string in `to` is a URL, never a word", () => {
  expect(render(<Link to="delete" />)).toBe('<a href="delete">delete</a>');
});

test("with no referrer, back is a handler that the caller's may cancel", () => {
  expect(render(<Link action="back" />)).toBe('<a class="back" href="#">Back</a>');
  expect(elementsOf(render(<Button action="back" />))[0].attributes.action).toBe("#");
  const back = vi.fn();
  vi.stubGlobal("history", { back });
  goingBack()(new Event("click", { cancelable: true }));
  goingBack((event) => event.preventDefault())(new Event("click", { cancelable: true }));
  vi.unstubAllGlobals();
  expect(back).toHaveBeenCalledOnce();
});

const Current = () => `${useLinks().isCurrentPage(post)}`;

test("useLinks gives the provider's links", () => {
  expect(render(<Current />)).toBe("true");
});

test("refuses a missing record, goal or provider", () => {
  expect(errorOf(() => render(<Link action="delete" to={undefined} />))).toMatchObject({ code: "invalid_target" });
  expect(errorOf(() => render(<Link />))).toMatchObject({ code: "invalid_argument" });
  expect(errorOf(() => renderToStaticMarkup(<Link to={post} />)).message).toContain("<LinksProvider");
});
