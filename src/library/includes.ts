import { basename, dirname, join, resolve } from 'node:path';
import { isFolder, namesIn } from './disk';
import { parseFileName } from './file-names';

/** Each manual's build makes its own, so another manual's would be wrong. */
const GENERATED = /^version\b/;

/** The folders in which a manual's include is looked for, in order. */
export function* includeFolders(
  name: string,
  from: string,
  main: string,
  extra: readonly string[] = [],
): Generator<string> {
  const home = dirname(main);
  yield* new Set([dirname(from), home, ...extra]);
  // Only Texinfo is borrowed from next door: no manual can show a neighbour's private file by guessing its name.
  if (name !== basename(name) || parseFileName(name).promise !== 'source' || GENERATED.test(name)) return;
  for (const sibling of namesIn(join(home, '..'))) {
    const folder = join(home, '..', sibling);
    if (!sibling.startsWith('.') && resolve(folder) !== resolve(home) && isFolder(folder)) yield folder;
  }
}
