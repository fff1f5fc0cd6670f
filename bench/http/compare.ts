// Requests a second over HTTP, beside a peer. The environment may set:
//   HTTP_ROWS     pairs or single rows, such as `node,express:post`; all by default
//   HTTP_ROUNDS   timed rounds for each server, 5 by default
//   HTTP_SECONDS  the length of a round, 1 by default
//   HTTP_PROFILE  a folder for each server's CPU profile, such as `node-get/switchyard-node.cpuprofile`
import { resolve } from "node:path";
import { median, type Row } from "../measure.ts";
import type { ServerName } from "./server.ts";
import { type RunningServer, startServer } from "./start-server.ts";
import {
  type CreateExchange,
  checkAnswers,
  createTraffic,
  type Method,
  pageExchange,
  plainExchange,
} from "./traffic.ts";
import { type Round, runRound } from "./wrk.ts";

interface Pair {
  readonly what: string;
  readonly servers: readonly [ours: ServerName, peer: ServerName];
  readonly createExchange: CreateExchange;
  readonly atLeast?: Readonly<Record<Method, number>>;
}

const PAIRS: Readonly<Record<string, Pair>> = {
  node: {
    what: "toNodeListener, against Hono on @hono/node-server with native globals",
    servers: ["switchyard-node", "hono-native-globals"],
    createExchange: plainExchange,
    atLeast: { GET: 0.8, POST: 0.7 },
  },
  hono: {
    what: "createHandler on @hono/node-server, against Hono on the same",
    servers: ["switchyard-hono-server", "hono"],
    createExchange: plainExchange,
    atLeast: { GET: 0.8, POST: 0.7 },
  },
  express: {
    what: "toExpressRouter, against Express's own router",
    servers: ["switchyard-express", "express"],
    createExchange: plainExchange,
    atLeast: { GET: 1, POST: 1 },
  },
  fastify: {
    what: "toFastifyPlugin, against Fastify's own router",
    servers: ["switchyard-fastify", "fastify"],
    createExchange: plainExchange,
  },
  page: {
    what: "a query schema and two loaders, against Hono with its validator, both on @hono/node-server",
    servers: ["switchyard-page", "hono"],
    createExchange: pageExchange,
  },
};

const METHODS: readonly Method[] = ["GET", "POST"];
const WARM_UP_SECONDS = 3;

export async function benchHttp(): Promise<Row[]> {
  const all = Object.entries(PAIRS).flatMap(([name, pair]) =>
    METHODS.map((method) => ({ names: [name, `${name}:${method.toLowerCase()}`], pair, method })),
  );
  const known = new Set(all.flatMap(({ names }) => names));
  const chosen = process.env.HTTP_ROWS?.split(",") ?? [...known];
  const unknown = chosen.find((name) => !known.has(name));
  if (unknown !== undefined) throw new Error(`No HTTP row is named "${unknown}". There are: ${[...known].join(", ")}.`);

  const rows: Row[] = [];
  for (const { names, pair, method } of all) {
    if (names.some((name) => chosen.includes(name))) rows.push(await comparePair(pair, method, names[0] ?? ""));
  }
  return rows;
}

async function comparePair(
  { what, servers, createExchange, atLeast }: Pair,
  method: Method,
  name: string,
): Promise<Row> {
  const [roundCount, seconds] = [readCount("HTTP_ROUNDS", 5), readCount("HTTP_SECONDS", 1)];
  const { HTTP_PROFILE, INIT_CWD = "." } = process.env;
  const profileFolder = HTTP_PROFILE && resolve(INIT_CWD, HTTP_PROFILE, `${name}-${method.toLowerCase()}`);
  const traffic = createTraffic(createExchange, method);
  const sides: { server: RunningServer; rounds: Round[] }[] = [];
  try {
    for (const serverName of servers) sides.push({ server: await startServer(serverName, profileFolder), rounds: [] });
    for (const { server } of sides) await checkAnswers(server, traffic);
    for (const { server } of sides) await runRound(server, traffic, WARM_UP_SECONDS);
    for (let round = 0; round < roundCount; round++) {
      for (const { server, rounds } of round % 2 === 0 ? sides : sides.toReversed()) {
        rounds.push(await runRound(server, traffic, seconds));
      }
    }
  } finally {
    await Promise.all(sides.map(({ server }) => server.stop()));
  }

  const results = sides.map(({ server, rounds }) => ({
    name: server.name,
    rate: median(rounds.map((round) => round.requestsPerSecond)),
    cpu: median(rounds.map((round) => round.cpuMicroseconds)),
  }));
  return {
    what: `${method === "GET" ? "GET" : "POST with JSON"} through ${what}`,
    value: results.map(({ rate }) => rate).reduce((ours, peer) => ours / peer),
    unit: "× the requests a second",
    ...(atLeast && { atLeast: atLeast[method] }),
    detail: results
      .map(({ name, rate, cpu }) => `${name} ${Math.round(rate)}/s, ${cpu.toFixed(1)} µs of CPU`)
      .join("; "),
  };
}

function readCount(variable: string, usual: number): number {
  const count = Number(process.env[variable] ?? usual);
  if (Number.isInteger(count) && count > 0) return count;
  throw new Error(`${variable} must be a whole number above 0, not "${process.env[variable]}".`);
}
