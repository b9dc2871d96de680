// `npm run fuzz [-- RUNS [SEED]]`: the property tests of both parsers and the reader, for much longer and from a new seed.
import { spawnSync } from 'node:child_process';

const [runs = '10000', seed = String(Date.now() % 1e9)] = process.argv.slice(2);
console.log(`${runs} runs of each property, from seed ${seed}`);
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--testTimeout=0', 'properties', 'any-keys'];
const env = { ...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed };
process.exitCode = spawnSync(process.execPath, vitest, { env, stdio: 'inherit' }).status ?? 1;
