import type { Block } from '../../manual/content';
import type { Document, NodeOutline, Range } from '../document';
import { LimitError } from '../limits';
import { marginScope, readBlocks } from './blocks';
import { Cursor } from './cursor';
import { impliedMenu } from './implied-menu';

export function parseBody(document: Document, node: NodeOutline): Block[] {
  const cursor = new Cursor(document, node);
  return withinLimits(cursor, () => {
    const blocks = readBlocks(cursor, marginScope());
    const menu = node.section && node.menus.length === 0 ? impliedMenu(cursor, node.section) : [];
    const notes: Block[] =
      cursor.footnotes.length > 0 ? [{ kind: 'footnotes', notes: cursor.footnotes }] : [];
    return [...blocks, ...menu, ...notes];
  });
}

export function parseRange(document: Document, range: Range): Block[] {
  const cursor = new Cursor(document, range);
  return withinLimits(cursor, () => readBlocks(cursor, marginScope()));
}

/** A node that is past a limit says so and shows its source. The rest of the manual is unharmed. */
function withinLimits(cursor: Cursor, parse: () => Block[]): Block[] {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    cursor.error(error.message);
    return [
      {
        kind: 'paragraph',
        spans: [{ kind: 'text', text: `This node is shown as source: it is ${error.message}.` }],
      },
      { kind: 'blank' },
      { kind: 'lines', spans: [{ kind: 'text', text: cursor.text }] },
    ];
  }
}
