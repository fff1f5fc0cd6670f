import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { renderToStaticMarkup } from "react-dom/server";
import { MemoryRouter, Link as RouterLink } from "react-router";
import { expect, test } from "vitest";
import { comment, elementsOf, errorOf, fieldsOf, Post, post, requestTo, routes } from "../../test/app.ts";
import { createLinks } from "../index.ts";
import { Button, bindLinks, Link, LinksProvider, NavLink, useLinks } from "../react.ts";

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
  expect(elementsOf(render(<NavLink {...props} />))).toEqual(elementsOf(view.navLink(...args)));
  const bound = bindLinks(view);
  expect(renderToStaticMarkup(<bound.Link {...props} />)).toBe(render(<Link {...props} />));
  expect(renderToStaticMarkup(<bound.Button {...props} />)).toBe(render(<Button {...props} />));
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

test("with no referrer, back has no javascript: URL, which React blocks", () => {
  expect(render(<Link action="back" />)).toBe('<a class="back" href="#">Back</a>');
  expect(elementsOf(render(<Button action="back" />))[0].attributes.action).toBe("#");
});

const Current = () => `${useLinks().isCurrentPage(post)}`;

test("useLinks gives the provider's links", () => {
  expect(render(<Current />)).toBe("true");
});

test("refuses a missing record, goal or provider", () => {
  expect(errorOf(() => render(<Link action="delete" to={undefined} />))).toMatchObject({ code: "invalid_target" });
  expect(errorOf(() => render(<Link />))).toMatchObject({ code: "invalid_argument" });
  expect(errorOf(() => renderToStaticMarkup(<Link to={post} />)).message).toContain("<LinksProvider");
  expect(errorOf(() => bindLinks(routes))).toMatchObject({ code: "invalid_argument" });
});

test.each([
  [undefined, [["authenticity_token", "token"]]],
  ["other", [["authenticity_token", "other"]]],
  [false, []],
])("authenticityToken=%j sends %j", (token, fields) => {
  expect(fieldsOf(render(<Button to="/votes" method="post" authenticityToken={token} />))).toEqual(fields);
});

test.each([
  ["/posts", {}, "page"],
  ["/posts/1", {}, undefined],
  ["/posts/1", { match: "section" }, "page"],
  ["//posts", {}, "page"],
  [{ pathname: "/posts", search: "?page=2" }, {}, "page"],
  [{ pathname: "/posts", search: "?page=2" }, { checkParameters: true }, undefined],
  ["/posts", { "aria-current": "step" }, "step"],
])("at %j, a NavLink to the posts with %j has aria-current=%j", (location, props, current) => {
  const [{ attributes }] = elementsOf(
    renderToStaticMarkup(
      <LinksProvider links={links} location={location}>
        <NavLink to={Post} activeClass="on" {...props} />
      </LinksProvider>,
    ),
  );
  expect(attributes).toEqual({ href: "/posts", class: `index post${current ? " on" : ""}`, "aria-current": current });
});

test.each([
  [{ to: post }, true],
  [{ to: post, confirm: "Sure?" }, true],
  [{ to: post, action: "delete" }, false],
  [{ to: post, reloadDocument: true }, false],
  [{ to: post, download: "" }, false],
  [{ to: "https://example.org" }, false],
  [{ to: "//example.org" }, false],
  [{ to: "mailto:kim@example.org" }, false],
  [{ to: "#top" }, false],
])("whether %j goes through the router's link is %j, in an inner provider too", (props, isRouted) => {
  const markup = renderToStaticMarkup(
    <MemoryRouter>
      <LinksProvider links={links} link={RouterLink}>
        <LinksProvider links={view}>
          <Link {...props} routerProps={{ id: "routed" }} />
        </LinksProvider>
      </LinksProvider>
    </MemoryRouter>,
  );
  const [plain] = elementsOf(render(<Link {...props} />));
  const added = isRouted ? { id: "routed", "data-discover": "true" } : {};
  expect(elementsOf(markup)).toEqual([{ ...plain, attributes: { ...plain.attributes, ...added } }]);
});

test("React's build for server components can import the entry, and bind links", () => {
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  const contents = `
    import { post, routes } from "./test/app.ts";
    import { createLinks } from "./src/index.ts";
    import { bindLinks, useLinks } from "./src/react.ts";
    console.log(bindLinks(createLinks(routes)).Link.render({ action: "edit", to: post }, null).props.href);
    try { useLinks(); } catch (error) { console.log(error.message); }`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: cwd },
    tsconfig: `${cwd}/tsconfig.json`,
    external: ["react", "react-dom"],
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const args = ["--conditions=react-server", "--input-type=module"];
  expect(execFileSync(process.execPath, args, { cwd, input: text, encoding: "utf8" })).toMatch(
    /^\/posts\/1\/edit\n.*bindLinks/,
  );
});

test.each([Link, NavLink, Button])("refuses a function as className, and points to activeClass", (Component) => {
  const error = errorOf(() => render(<Component to={post} className={() => "on"} />));
  expect(error).toMatchObject({ code: "invalid_option", message: expect.stringContaining("activeClass") });
});

test.each([undefined, null, 1, false])("to=%j is refused with what `to` takes", (to) => {
  for (const Component of [Link, NavLink, Button]) {
    const error = errorOf(() => render(<Component to={to} />));
    expect(error).toMatchObject({ code: "invalid_target", message: expect.stringMatching(/^`to` is .*or a URL\.$/) });
  }
});

test("a NavLink with no current page names the provider's location, unless it can never be current", () => {
  const renderNav = (props) =>
    renderToStaticMarkup(
      <LinksProvider links={links}>
        <NavLink to={post} {...props} />
      </LinksProvider>,
    );
  expect(errorOf(renderNav)).toMatchObject({ code: "missing_request", message: expect.stringContaining("`location`") });
  expect(renderNav({ action: "delete" })).toContain("Delete post");
});
