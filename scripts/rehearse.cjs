// Runs the built program once on a pretended terminal, then adds the bytecode of what it ran to its code cache.
// A cache of the whole program would take longer to load than it saves.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, resolve } = require('node:path');
const { Script } = require('node:vm');

const file = resolve('dist/texread.js');
const cache = `${file}.cache`;
const script = new Script(readFileSync(file, 'latin1'), {
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
process.on('exit', () => writeFileSync(cache, script.createCachedData()));

process.stdout.isTTY = true;
process.stdin.setRawMode = () => process.stdin;
script.runInThisContext()(
  (name) => (name === 'node:tty' ? { isatty: () => true } : require(name)),
  dirname(file),
  file,
);
