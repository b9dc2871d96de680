import { join } from 'node:path';
import { readPart } from '../input/read';
import { squeeze } from '../manual/names';
import { attempt } from './disk';
import { plainOrCompressed } from './file-names';

/** One line of the directory. */
export interface Listing {
  readonly category: string;
  readonly label: string;
  readonly manual: string;
  /** Empty for Top. */
  readonly node: string;
  readonly description: string;
}

/** `* Label: (manual)Node.  Description` or `* (manual)Node::`. A period inside a node's name is part of it. */
const ENTRY = /^\* +(?:([^\n]+?):\s*)?\(([^)\n]+)\)([^\t\n,]*?)(?:::|\.(?=\s|$)|[\t\n,]|$)(.*)/s;

/** The entries of a folder's `dir` file. With `label`, only those whose label starts so, in any letter case. */
export function dirFileIn(folder: string, label?: string): Listing[] {
  const file = plainOrCompressed(join(folder, 'dir'));
  const text = (file && attempt(() => readPart(file).text)) ?? '';
  const menu = /^\* Menu:.*\n([^\x1f]*)/im.exec(text)?.[1] ?? '';
  return parseListings(menu, '', label);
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
