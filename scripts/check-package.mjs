// Packs the project, installs the tarball in an empty folder, and uses it there as a user and as a programmer would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'texread-package-'));
const run = (command, args, options) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', ...options });
const install = (...args) => run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...args]);

const PROGRAM = `import { openManual } from 'texread';
const [entry] = openManual('texread').lookUp('--export', 'function');
console.log(entry?.node);
`;

try {
  run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: '.' });
  const tarball = join(folder, readdirSync(folder)[0]);
  run(resolve('node_modules/.bin/publint'), ['--strict', tarball], { stdio: 'inherit' });

  mkdirSync(join(folder, 'home'));
  const env = { PATH: process.env.PATH, HOME: join(folder, 'home') };
  install('--global', '--prefix', join(folder, 'prefix'), tarball);
  const passage = run(join(folder, 'prefix/bin/texread'), ['gnus', '--vindex', 'gnus-select-method'], {
    env,
  });
  assert.match(passage, /^\(gnus\)Finding the News\n.*gnus-select-method/s);

  writeFileSync(join(folder, 'package.json'), '{}');
  install(tarball);
  for (const file of ['program.mjs', 'program.mts']) writeFileSync(join(folder, file), PROGRAM);
  assert.equal(run(process.execPath, ['program.mjs'], { env }), 'Printing Flags\n');
  run(resolve('node_modules/.bin/tsc'), ['--strict', '--noEmit', '--module', 'nodenext', 'program.mts'], {
    stdio: 'inherit',
  });
  console.log('The tarball installs, runs and imports.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
