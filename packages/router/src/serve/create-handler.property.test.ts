import fc from "fast-check";
import { expect, test } from "vitest";
import { serve } from "../../test/serve.ts";
import { drawRoutes, redirect } from "../index.ts";

const inner = drawRoutes((r) => {
  r.root({ to: (_, { routes }) => new Response(null, { headers: { location: routes.helpers.rootUrl() } }) });
  r.get("*to", { to: redirect("%{to}?q=%{to}#%{to}") });
});
const send = serve((r) => {
  r.get("text/*to", { to: redirect("/%{to}") });
  r.get("options/*to", { to: redirect({ path: "%{to}" }) });
  r.get("same/*to", { to: redirect({ anchor: "top" }) });
  r.mount(inner, { at: "/mount/:tenant" });
});

const pieces = ". .. / // \\ % %2e %2F %5C %00 %0A %FF %25 ? # & = @ : [ ] | ^ é a evil.test http:".split(" ");
const path = fc
  .tuple(fc.constantFrom("text", "options", "same", "mount"), fc.array(fc.constantFrom(...pieces), { maxLength: 8 }))
  .map(([start, rest]) => `/${start}/${rest.join("")}`);

test("no path is the server's fault, or leads to another host", async () => {
  await fc.assert(
    fc.asyncProperty(path, async (path) => {
      const { status, headers } = await send(`GET ${path}`);
      expect(status).toBeLessThan(500);
      if (status < 400) expect(headers.get("location")).toMatch(/^http:\/\/example\.com\/(?![/\\])/);
    }),
  );
});
