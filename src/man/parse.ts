import type { Block } from '../manual/content';
import { lazy } from '../manual/lazy';
import type { Manual, Node } from '../manual/manual';
import { placeFinder } from '../manual/names';
import { parseBlocks } from './blocks';
import { readLines } from './fonts';

/** Reads what `man` prints, with overstrikes or SGR escapes, as a manual of one node. `name` is `ls` or `ls(1)`. */
export function parseMan(text: string, options: { name: string }): Manual {
  const title = `${options.name} (man page)`;
  const heading: Block = { kind: 'heading', level: 0, spans: [{ kind: 'text', text: title }] };
  const node: Node = {
    name: 'Top',
    title,
    body: lazy(() => [heading, { kind: 'blank' }, ...parseBlocks(readLines(text))]),
  };
  return {
    name: options.name,
    title,
    nodes: [node],
    anchors: [],
    find: placeFinder([node], []),
    index: () => [],
    diagnostics: () => [],
    directoryEntries: () => [],
  };
}
