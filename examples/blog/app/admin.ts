import { createHash, timingSafeEqual } from "node:crypto";
import type { Middleware } from "@switchyard/router";

/** Without ADMIN_PASSWORD, each start of the server makes up a password and prints it. */
export const adminLogin = { username: "admin", password: process.env.ADMIN_PASSWORD || crypto.randomUUID() };

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
const expected = digest(`Basic ${Buffer.from(`${adminLogin.username}:${adminLogin.password}`).toString("base64")}`);

/** Has the browser ask for the admin's name and password. */
export const admin: Middleware = ({ request }, next) => {
  if (timingSafeEqual(digest(request.headers.get("authorization") ?? ""), expected)) return next();
  const headers = { "www-authenticate": 'Basic realm="Moderation", charset="UTF-8"' };
  return new Response("Sign in to moderate comments.", { status: 401, headers });
};
