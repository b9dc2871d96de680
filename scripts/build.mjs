// Builds dist/: the program, the library with its types, and the notices of what they bundle.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import ts from 'typescript';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Needed for the first screen. Every other package is loaded from node_modules when it is first used. */
const BUNDLED = ['commander', 'blessed', 'get-east-asian-width'];

/** What those packages load at once, at a cost of milliseconds each, and texread never or seldom uses. */
const DEFERRED = {
  child_process: 'node:child_process',
  'node:child_process': 'node:child_process',
  './tput': 'blessed/lib/tput',
  './colors': 'blessed/lib/colors',
  './gpmclient': 'blessed/lib/gpmclient',
};

const deferLoading = {
  name: 'defer-loading',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, importer, namespace }) => {
      if (namespace === 'deferred') return { path, external: true };
      return importer.includes('node_modules') && DEFERRED[path]
        ? { path: DEFERRED[path], namespace: 'deferred' }
        : null;
    });
    onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require('${path}')[name] });`,
    }));
  },
};

function notices() {
  return BUNDLED.map((name) => {
    const folder = join('node_modules', name);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name}\n${'='.repeat(name.length)}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  }).join('\n');
}

/** Writes the program in ASCII, which needs no decoding, and with its bytecode, so that starting it compiles nothing. */
function writeProgram(file, code) {
  const ascii = code.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(file, ascii);
  // V8 compiles a function only when it is called, unless told otherwise, and refuses a cache made with other flags.
  setFlagsFromString('--no-lazy');
  const script = new Script(ascii);
  setFlagsFromString('--lazy');
  writeFileSync(`${file}.cache`, script.createCachedData());
}

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  preserveSymlinks: true,
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
await build({ ...common, entryPoints: ['src/index.ts'], outfile: 'dist/index.js' });
const program = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  write: false,
  // bin/texread.js runs it as a script and calls this function. A script has no import().
  banner: { js: '(function (require, __dirname, __filename) {' },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
  plugins: [deferLoading],
});
writeProgram('dist/texread.js', program.outputFiles[0].text);
writeFileSync(
  'dist/index.d.ts',
  ts.transpileDeclaration(readFileSync('src/index.ts', 'utf8'), {}).outputText,
);
writeFileSync('dist/NOTICES.txt', `The files in this folder include these packages.\n\n${notices()}`);
