import { quote } from "../codegen/syntax.ts";

export function starterRoutes(router: string): string {
  return `import { drawRoutes } from ${quote(router)};

// The first route that takes a request wins. Run "switchyard routes" to see them all.
export default drawRoutes((r) => {
  r.root("pages#home");
  r.resources("posts");
});
`;
}

export function starterLinks(link2: string, routes: string): string {
  return `import { createLinks } from ${quote(link2)};
import routes from ${quote(routes)};

// link("edit", post) gives <a class="edit post id_1" href="/posts/1/edit">Edit post</a>
export const links = createLinks(routes, {
  locale: "en",
  translations: {
    en: {
      links: {
        home: "Home",
        back: "Back",
        index: "Index of {{resources}}",
        show: "Show {{resource}}",
        new: "New {{resource}}",
        edit: "Edit {{resource}}",
        delete: "Delete {{resource}}",
      },
    },
  },
});

export const { link, button, linkTo, buttonTo } = links;
`;
}
