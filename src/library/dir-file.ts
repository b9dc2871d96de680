import { join } from 'node:path';
import { readPart } from '../input/read';
import type { MarkId } from '../manual/content';
import { squeeze } from '../manual/names';
import { attempt, namesIn } from './disk';
import { manualName } from './file-names';

/** One line of the directory. */
export interface Listing {
  readonly category: string;
  readonly label: string;
  readonly manual: string;
  /** Empty for Top. */
  readonly node: string;
  readonly mark?: MarkId;
  readonly description: string;
}

/** `* Label: (manual)Node.  Description` or `* (manual)Node::`. A period inside a node's name is part of it. */
const ENTRY = /^\* +(?:([^\n]+?):\s*)?\(([^)\n]+)\)([^\t\n,]*?)(?:::|\.(?=\s|$)|[\t\n,]|$)(.*)/s;

export const DIR_FILES = ['dir', 'localdir'];

/** The entries of a folder's `dir` files. With `label`, only those whose label starts so, in any letter case. */
export function dirFileIn(folder: string, label?: string): Listing[] {
  const files = namesIn(folder).filter(
    (file) => file.includes('dir') && DIR_FILES.includes(manualName(file)),
  );
  return files.flatMap((file) => {
    const text = attempt(() => readPart(join(folder, file)).text) ?? '';
    return parseListings(/^\* Menu:.*\n([^\x1f]*)/im.exec(text)?.[1] ?? '', '', label);
  });
}

/** A line at the margin names a category, and an indented one continues an entry. */
export function parseListings(menu: string, firstCategory: string, label = ''): Listing[] {
  const start = label.toLowerCase();
  const listings: Listing[] = [];
  let category = firstCategory;
  for (const item of menu.split(/\n(?=\S)/)) {
    if (!item.startsWith('* ')) {
      if (/^[^\s=*-]/.test(item)) category = squeeze(item.replace(/\n.*/s, ''));
    } else if (item.slice(2).trimStart().toLowerCase().startsWith(start)) {
      const [, written, manual, name = '', description = ''] = ENTRY.exec(item) ?? [];
      if (!manual) continue;
      const node = squeeze(name);
      listings.push({
        category,
        label: written ?? (node || manual),
        manual,
        node,
        description: squeeze(description),
      });
    }
  }
  return listings;
}
