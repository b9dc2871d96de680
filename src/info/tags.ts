import type { Anchor, Node } from '../manual/manual';
import { unquote } from './header';
import { FIRST_BODY_LINE } from './lines';
import type { Section } from './sections';

export interface Tag {
  readonly isNode: boolean;
  readonly name: string;
  readonly offset: number;
}

export function parseTags(table: string): Tag[] {
  return Array.from(table.matchAll(/^(Node|Ref): (.+)\x7f(\d+)$/gm), ([, kind, name = '', offset]) => ({
    isNode: kind === 'Node',
    name: unquote(name),
    offset: Number(offset),
  }));
}

/**
 * Only an anchor's distance from its node's tag is used, which stays right when every offset has shifted.
 * Where even the nodes' offsets are out of order, the order of the table says which node holds an anchor.
 */
export function placeAnchors(
  tags: readonly Tag[],
  nodes: ReadonlyMap<string, Node & { section: Section }>,
): Anchor[] {
  const offsets = tags.filter((tag) => tag.isNode).map((tag) => tag.offset);
  const inOrder = offsets.every((offset, at) => offset > (offsets[at - 1] ?? -1));
  const anchors: Anchor[] = [];
  let holder: { node: Node; start: number; lineAt: LineAt } | undefined;
  for (const { isNode, name, offset } of inOrder ? tags.toSorted((a, b) => a.offset - b.offset) : tags) {
    const node = nodes.get(name);
    if (isNode) holder = node && { node, start: offset, lineAt: lineCounter(node.section) };
    else if (holder) anchors.push({ name, node: holder.node, mark: holder.lineAt(offset - holder.start) });
  }
  return anchors;
}

/** The line of an offset in a node, or nothing for one that is not in its body. */
type LineAt = (offset: number) => number | undefined;

/** Counts on from the last offset that it was given. */
function lineCounter(section: Section): LineAt {
  let line = 0;
  let counted = 0;
  return (offset) => {
    const bytes = section.bytes();
    if (offset > bytes.length) return undefined;
    for (; counted < Math.min(offset, bytes.length - 1); counted++) if (bytes[counted] === 0x0a) line++;
    return line >= FIRST_BODY_LINE ? line : undefined;
  };
}
