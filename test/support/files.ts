import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const root = resolve(__dirname, '../..');

/** Real manuals, kept outside the project. Tests that need them use `skipIf(!hasCorpus)`. */
export const corpus = resolve(root, '../shared/corpus');
export const hasCorpus = existsSync(corpus);

/** A new folder holding `files` (path to content), removed with the temporary home. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(homedir(), 'files-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
