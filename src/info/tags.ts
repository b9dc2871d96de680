import type { Anchor, Node } from '../manual/manual';
import { unquote } from './header';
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
  nodeNamed: (name: string) => { node: Node; section: Section } | undefined,
): Anchor[] {
  const offsets = tags.filter((tag) => tag.isNode).map((tag) => tag.offset);
  const inOrder = offsets.every((offset, at) => offset > (offsets[at - 1] ?? -1));
  const anchors: Anchor[] = [];
  let place: ((anchor: Tag) => void) | undefined;
  for (const tag of inOrder ? tags.toSorted((a, b) => a.offset - b.offset) : tags) {
    if (!tag.isNode) {
      place?.(tag);
      continue;
    }
    const holder = nodeNamed(tag.name);
    const lineAt = holder && lineCounter(holder.section);
    place = ({ name, offset }) => {
      if (holder) anchors.push({ name, node: holder.node, mark: lineAt?.(offset - tag.offset) });
    };
  }
  return anchors;
}

/** Gives the line of each of a rising series of offsets, or nothing for one that is not in the body. */
function lineCounter(section: Section): (offset: number) => number | undefined {
  let line = 0;
  let lineEnd = -1;
  return (offset) => {
    const bytes = section.bytes();
    if (offset > bytes.length) return undefined;
    lineEnd = lineEnd < 0 ? bytes.indexOf(0x0a) : lineEnd;
    while (lineEnd >= 0 && lineEnd < Math.min(offset, bytes.length - 1)) {
      line++;
      const next = bytes.indexOf(0x0a, lineEnd + 1);
      lineEnd = next < 0 ? bytes.length : next;
    }
    return line > 1 ? line : undefined;
  };
}
