// Installs and builds whatever is missing or out of date, so that a fresh clone needs only Node.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command) {
  // Its output goes to stderr, since stdout may be a pipe that waits for a manual.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (modified('node_modules/.package-lock.json') === 0) run('npm ci --include=dev --no-audit --no-fund');

const sources = readdirSync(join(root, 'src'), { recursive: true }).map((file) => join('src', file));
const built = modified('dist/NOTICES.txt');
if ([...sources, 'scripts/build.mjs', 'package-lock.json'].some((file) => modified(file) > built))
  run('npm run --silent build');
