import { checkAnswer } from "../measure.ts";
import { seededIds } from "../requests.ts";
import { HEADER, MODELS } from "./site.ts";
import type { RunningServer } from "./start-server.ts";

export type Method = "GET" | "POST";

export interface Exchange {
  readonly method: Method;
  readonly path: string;
  readonly body: string | null;
  /** The JSON of the right answer. */
  readonly expected: object;
}

export type CreateExchange = (method: Method, model: string, id: number) => Exchange;

const EXCHANGES = 500;

const bodyFor = (id: number): string => JSON.stringify({ title: `Title ${id}`, tags: ["red", "fox"], draft: false });

export const plainExchange: CreateExchange = (method, model, id) =>
  method === "GET"
    ? { method, path: `/${model}s/${id}`, body: null, expected: { id: `${id}` } }
    : { method, path: `/${model}s`, body: bodyFor(id), expected: { title: `Title ${id}` } };

export const pageExchange: CreateExchange = (method, model, id) => {
  const path = `/${model}s/${id}/comments/${id + 1}`;
  const search = `?page=${id}&state=closed&q=red+fox`;
  const expected = { comment: { id: id + 1, [`${model}_id`]: id }, query: { page: id, state: "closed", q: "red fox" } };
  return method === "GET"
    ? { method, path: path + search, body: null, expected }
    : { method, path: `${path}/reply${search}`, body: bodyFor(id), expected: { ...expected, title: `Title ${id}` } };
};

/** Requests for all the models in random order, each with another id. */
export function createTraffic(createExchange: CreateExchange, method: Method): Exchange[] {
  const nextId = seededIds();
  return Array.from({ length: EXCHANGES }, () =>
    createExchange(method, MODELS[nextId() % MODELS.length] ?? "", nextId()),
  );
}

export async function checkAnswers({ name, origin }: RunningServer, traffic: readonly Exchange[]): Promise<void> {
  for (const { method, path, body, expected } of traffic) {
    const headers: Record<string, string> = body ? { "content-type": "application/json" } : {};
    const response = await fetch(origin + path, { method, headers, body, signal: AbortSignal.timeout(10_000) });
    checkAnswer(
      `${method} ${path} on ${name}`,
      [response.status, response.headers.get(HEADER.name), await response.text()],
      [200, HEADER.value, JSON.stringify(expected)],
    );
  }
}
