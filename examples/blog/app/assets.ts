import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Endpoint } from "@switchyard/router";

const { resolve } = createRequire(import.meta.url);

function sendFile(name: string, type: string): Endpoint {
  return async () => new Response(await readFile(resolve(name), "utf8"), { headers: { "content-type": type } });
}

export const sendTurbo = sendFile("@hotwired/turbo/dist/turbo.es2017-esm.js", "text/javascript");
export const sendStyle = sendFile("./views/style.css", "text/css");
