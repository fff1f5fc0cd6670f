import { expectTypeOf } from "vitest";
import { toExpressRouter } from "../../express.ts";
import { createHandler, drawRoutes, type Href, type RouteSet } from "../../index.ts";
import { createSigner } from "../../signed.ts";

const routes = drawRoutes((r) => r.resources("posts"));
declare const typed: RouteSet<{ helpers: { postsPath(): Href }; params: { posts: object } }>;
const { sign, verify } = createSigner(typed, { secrets: ["…"] });

createHandler(routes, { middleware: { signed: verify } });
createHandler(typed, { middleware: { signed: verify } });
toExpressRouter(routes, { middleware: { signed: verify } });
drawRoutes((r) => r.use(verify, () => r.resources("posts")));

expectTypeOf(sign("/posts", { expiresIn: 60 })).toEqualTypeOf<Promise<Href>>();
// @ts-expect-error: seconds
sign("/posts", { expiresIn: "1h" });
