import { createServer } from "node:http";
import { toNodeListener } from "@switchyard/router/node";
import { adminLogin } from "./app/admin.ts";
import { app } from "./app/app.ts";
import { rootUrl } from "./config/routes.generated.ts";

const port = Number(process.env.PORT ?? 3000);

createServer(toNodeListener(app)).listen(port, "127.0.0.1", () => {
  console.log(`The blog is at ${rootUrl({ host: "localhost", port })}`);
  if (!process.env.ADMIN_PASSWORD) console.log(`To moderate, sign in as admin with ${adminLogin.password}`);
});
