import fc from "fast-check";

// Seeded, so that a failure repeats. `npm run fuzz` raises the number of runs.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
