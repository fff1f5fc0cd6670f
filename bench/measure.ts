/** One timed loop. It makes its calls and returns something of their results, so that none is optimized away. */
export interface Entrant {
  readonly calls: number;
  /** Runs before each round, untimed. */
  readonly prepare?: () => void;
  readonly loop: () => unknown;
}

/** One line of the report. */
export interface Row {
  readonly what: string;
  /** The figure that is judged, usually a ratio between entrants of one run. */
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** The measurements behind it. */
  readonly detail: string;
}

const WARM_UP_ROUNDS = 5;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/**
 * Each entrant's median nanoseconds a call. Rounds are interleaved, and each starts with another entrant, so that a
 * busy moment on the machine costs them all alike.
 */
export function measure<Name extends string>(
  entrants: Readonly<Record<Name, Entrant>>,
  rounds = 41,
): Record<Name, number> {
  const timed = Object.entries<Entrant>(entrants).map(([name, entrant]) => ({ name, entrant, times: [] as number[] }));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    const first = round % timed.length;
    for (const { name, entrant, times } of [...timed.slice(first), ...timed.slice(0, first)]) {
      entrant.prepare?.();
      const start = process.hrtime.bigint();
      const result = entrant.loop();
      const elapsed = Number(process.hrtime.bigint() - start);
      if (result === undefined) throw new Error(`The loop of ${name} returned nothing.`);
      if (round >= WARM_UP_ROUNDS) times.push(elapsed / entrant.calls);
    }
  }
  return Object.fromEntries(timed.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** Stops the run if an entrant would be timed on a wrong answer. */
export function checkAnswer(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what} gave ${got}, not ${wanted}.`);
}

/** Measurements as a row's detail: `switchyard 120 ns, memoirist 190 ns`. */
export function showTimes(times: Readonly<Record<string, number>>): string {
  const show = (ns: number): string => (ns < 1e5 ? `${Math.round(ns)} ns` : `${(ns / 1e6).toFixed(1)} ms`);
  return Object.entries(times)
    .map(([name, ns]) => `${name} ${show(ns)}`)
    .join(", ");
}
