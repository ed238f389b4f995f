import fc from 'fast-check';

/** The seed of every property test. CI keeps the default, and a scheduled workflow sets fresh ones. */
export const SEED = Number(process.env.SEED ?? 1);

/** fast-check's parameters for a property that usually takes `runs` runs. `RUNS` overrides that number. */
export const seeded = (runs) => ({
  seed: SEED,
  numRuns: Number(process.env.RUNS ?? runs),
  endOnFailure: !process.env.SHRINK,
});

/** Asserts an asynchronous property. `parts` are its arbitraries, followed by its predicate. */
export const holds = (runs, ...parts) => fc.assert(fc.asyncProperty(...parts), seeded(runs));
