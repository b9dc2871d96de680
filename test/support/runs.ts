/** Property tests are quick and always the same, unless `npm run fuzz` asks for a long run from a new seed. */
export const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
};
