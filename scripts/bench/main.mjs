// `npm run bench [-- PATTERN]`: texread beside its peers, in one run. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { generate, SHAPES } from './generate.mjs';
import { peakMemory, Run, scratch, timeToEnd, timeToText } from './terminal.mjs';

const TEXREAD = `node "${resolve('bin/texread.js')}"`;
const GNUS = resolve('../shared/corpus/manuals/emacs/gnus.texi');
const ELISP = resolve('../shared/corpus/manuals/elisp/elisp.texi');
const COREUTILS = '/usr/share/info/coreutils.info.gz';
const GNUS_SIZE = 1_100_000;

const floor = () => timeToEnd('node empty.js');
const makeinfo = (source) => `makeinfo --no-split --force -o made.info "${source}" 2>/dev/null`;
const compileAndRead = (source, text, flags = '') =>
  timeToText(`${makeinfo(source)}; exec info -f ./made.info ${flags}`, text);
const open = (args, text) => timeToText(`exec ${TEXREAD} ${args}`, text);

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
const figure = (value) => value.toFixed(value < 20 ? 1 : 0);

/** Takes turns between the contenders, so that a busy moment hits them all. Gives the median of each. */
async function medians(rounds, contenders) {
  const samples = Object.values(contenders).map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [position, measure] of Object.values(contenders).entries())
      samples[position].push(await measure());
  }
  return Object.fromEntries(
    Object.keys(contenders).map((name, position) => [name, percentile(samples[position], 0.5)]),
  );
}

function report(work, { texread, ...peers }, unit = 'ms') {
  const ratios = Object.entries(peers).map(
    ([name, value]) =>
      `${(texread / value).toFixed(texread < value / 5 ? 3 : 2)}x ${name} (${figure(value)})`,
  );
  console.log(`| ${work} | ${figure(texread)} ${unit} | ${ratios.join('; ')} |`);
}

/** The slow peers get fewer rounds than texread and the floor. */
async function firstScreen(work, texread, peers, peerRounds = 5) {
  report(work, { ...(await medians(31, { texread, floor })), ...(await medians(peerRounds, peers)) });
}

async function keyTimes(command, opening, keys) {
  const times = [];
  for (let round = 0; round < 3; round++) {
    const run = new Run(`exec ${command}`);
    await run.shows('The Gnus Newsreader');
    for (const key of opening) await run.press(key);
    for (const key of keys) times.push(await run.press(key));
    await run.stop();
  }
  return percentile(times, 0.95);
}

const typed = (text) => [...text, ...'\x7f'.repeat(text.length - 1)];
/** The keys that lead up to the timed ones, and those. They mean the same in GNU info. */
const KEY_WORK = {
  'next node': [[], [...']'.repeat(40)]],
  scroll: [[], [...' '.repeat(40)]],
  'a letter in the index picker': [['i'], typed('gnus-summary-line-format')],
  'a letter in search': [['\x13'], typed('expiry of articles')],
};

const BENCHMARKS = [
  [
    'first screen',
    [GNUS, 'makeinfo', 'info', 'emacs'],
    async () => {
      const title = 'The Gnus Newsreader';
      await firstScreen('first screen, Gnus', () => open(`"${GNUS}"`, title), {
        'makeinfo + info': () => compileAndRead(GNUS, title),
        'Emacs, compiled': () =>
          timeToText(`exec emacs -Q -nw --eval '(info "${scratch}/made.info")'`, title),
      });
      const entry = 'where Gnus should look';
      await firstScreen(
        'first screen, Gnus, `--vindex`',
        () => open(`"${GNUS}" --vindex gnus-select-method`, entry),
        {
          'makeinfo + info': () => compileAndRead(GNUS, entry, '--index-search gnus-select-method'),
        },
      );
    },
  ],
  [
    'first screen elisp',
    [ELISP, 'makeinfo', 'info'],
    async () => {
      const title = 'Emacs Lisp';
      await firstScreen(
        'first screen, Lisp reference',
        () => open(`"${ELISP}"`, title),
        { 'makeinfo + info': () => compileAndRead(ELISP, title) },
        3,
      );
    },
  ],
  [
    'first screen coreutils',
    [COREUTILS, 'info'],
    async () => {
      const title = 'GNU Coreutils';
      await firstScreen(
        'first screen, compiled coreutils',
        () => open('coreutils', title),
        { info: () => timeToText('exec info coreutils', title) },
        15,
      );
    },
  ],
  [
    'export',
    [GNUS, ELISP, 'makeinfo'],
    async () => {
      for (const [name, source] of [
        ['Gnus', GNUS],
        ['Lisp reference', ELISP],
      ]) {
        const texread = () => timeToEnd(`${TEXREAD} "${source}" --export info -o exported.info`);
        report(
          `\`--export info\`, ${name}`,
          await medians(7, { texread, makeinfo: () => timeToEnd(makeinfo(source)) }),
        );
      }
    },
  ],
  [
    'apropos',
    [COREUTILS, 'info'],
    async () => {
      const texread = () => timeToEnd(`${TEXREAD} -k regexp`);
      const cold = () => timeToEnd(`XDG_CACHE_HOME=$(mktemp -d -p "$HOME") ${TEXREAD} -k regexp`);
      const info = () => timeToEnd('info -k regexp');
      await texread();
      report('`-k regexp`, warm cache', await medians(15, { texread, 'info -k': info }));
      report('`-k regexp`, no cache', await medians(5, { texread: cold, 'info -k': info }));
    },
  ],
  [
    'keys',
    [GNUS, 'makeinfo', 'info'],
    async () => {
      await timeToEnd(makeinfo(GNUS));
      for (const [work, [opening, keys]] of Object.entries(KEY_WORK)) {
        const texread = await keyTimes(`${TEXREAD} "${GNUS}"`, opening, keys);
        const info = await keyTimes('info -f ./made.info', opening, keys);
        report(`key to screen, ${work} (95th percentile)`, {
          texread,
          ...(await medians(11, { floor })),
          info,
        });
      }
    },
  ],
  [
    'idle',
    [GNUS, '/proc/self/stat'],
    async () => {
      const run = new Run(`exec ${TEXREAD} "${GNUS}"`);
      await run.shows('The Gnus Newsreader');
      await sleep(10_000);
      const before = run.ticks;
      await sleep(10_000);
      report('processor time in ten idle seconds', { texread: (run.ticks - before) * 10 });
      await run.stop();
    },
  ],
  [
    'memory',
    [GNUS, 'makeinfo', '/usr/bin/time'],
    async () => {
      const contenders = {
        texread: () => peakMemory(`${TEXREAD} "${GNUS}"`, 'The Gnus Newsreader'),
        floor: () => peakMemory('node empty.js'),
        makeinfo: () => peakMemory(makeinfo(GNUS)),
      };
      report('peak memory, first screen of Gnus', await medians(3, contenders), 'MB');
    },
  ],
  [
    'growth',
    ['/usr/bin/time'],
    async () => {
      for (const [shape, { flags = '' }] of Object.entries(SHAPES)) {
        writeFileSync(join(scratch, 'small.texi'), generate(shape, GNUS_SIZE));
        writeFileSync(join(scratch, 'large.texi'), generate(shape, 10 * GNUS_SIZE));
        for (const [unit, measure, empty] of [
          ['ms', timeToText, floor],
          ['MB', peakMemory, () => peakMemory('node empty.js')],
        ]) {
          // The footer has its percentage only when all of the node is laid out.
          const of = (file) => () => measure(`${TEXREAD} ${file} ${flags}`, '%');
          const { large, small, base } = await medians(3, {
            large: of('large.texi'),
            small: of('small.texi'),
            base: empty,
          });
          report(
            `above the floor, 11 MB as ${shape}`,
            { texread: large - base, 'a tenth of it': small - base },
            unit,
          );
        }
      }
    },
  ],
];

const isThere = (need) =>
  need.includes('/') ? existsSync(need) : spawnSync(need, ['--version']).status === 0;

writeFileSync(join(scratch, 'empty.js'), '');
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}\n`);
console.log('| work | texread | as a ratio to (its figure) |\n| --- | --- | --- |');
for (const [name, needs, run] of BENCHMARKS) {
  if (!new RegExp(process.argv[2] ?? '').test(name)) continue;
  const missing = needs.filter((need) => !isThere(need));
  if (missing.length === 0) await run();
  else console.log(`| ${name} | skipped | needs ${missing.join(', ')} |`);
}
