import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../library/folders';
import { Library } from '../library/library';
import { type CommandLine, helpText, parseCommandLine } from './command-line';
import { write, writeLines } from './output';
import { read } from './read';

type Action = (line: CommandLine, library: Library) => void | Promise<void>;

/** The flags that ask for something other than reading. Their code is loaded only then. */
const ACTIONS: readonly (readonly [keyof CommandLine, () => Promise<Action>])[] = [
  ['help', async () => () => write([helpText()])],
  ['version', async () => printVersion],
  ['completion', async () => (await import('./completion-scripts')).printScript],
  ['list', async () => (await import('./queries')).list],
  ['apropos', async () => (await import('./queries')).apropos],
  ['search', async () => (await import('./queries')).search],
  ['where', async () => (await import('./queries')).where],
  ['add', async () => (await import('./copies')).add],
  ['remove', async () => (await import('./copies')).remove],
  ['export', async () => (await import('./authoring')).exportManual],
  ['check', async () => (await import('./authoring')).check],
];

export async function run(args: readonly string[]): Promise<void> {
  // The completion scripts call this, with a command line that is not finished and may not parse.
  if (args[0] === '--complete') return writeLines((await import('./complete')).complete(args.slice(1)));
  const line = parseCommandLine(args);
  const load = ACTIONS.find(([flag]) => line[flag] !== undefined)?.[1];
  const action = load ? await load() : read;
  await action(line, new Library(line.searching));
}

function printVersion(): void {
  const { name, version } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8'));
  writeLines([`${name} ${version}`]);
}
