import { layOut } from '../layout/layout';
import { lineText, type Page } from '../layout/page';
import { quoted } from '../layout/runs';
import { infoTheme, type Theme } from '../layout/themes';
import type { NodeTarget } from '../manual/content';
import { harmless } from '../manual/harmless';
import type { Anchor, Manual, Node, Place } from '../manual/manual';
import { formatTarget } from '../manual/names';

const WIDTH = 72;
const SEPARATOR = '\x1f\n';
/** The header line and the empty line after it. */
const HEADER_LINES = 2;

/** An unsplit Info file in UTF-8, with a tag table. */
export function exportInfo(manual: Manual): string {
  const file = harmless(`${manual.name}.info`);
  const pages = new Map<Node, Page>(manual.nodes.map((node) => [node, layOut(node, WIDTH, infoTheme)]));
  const rowOf = ({ node, mark }: Place): number =>
    mark === undefined ? 0 : (pages.get(node)?.marks.get(mark) ?? 0);
  // An index can be written only when the lines of all nodes are known.
  const indexTheme: Theme = { ...infoTheme, info: { lineOf: (entry) => rowOf(entry) + HEADER_LINES + 1 } };
  const anchors = new Map<Node, Anchor[]>(manual.nodes.map((node) => [node, []]));
  for (const anchor of manual.anchors) anchors.get(anchor.node)?.push(anchor);

  const parts = [preamble(manual, file)];
  const tags: string[] = [];
  let offset = Buffer.byteLength(parts[0] as string);
  for (const [node, page] of pages) {
    const hasIndex = node.body().some((block) => block.kind === 'index');
    const { lines } = hasIndex ? layOut(node, WIDTH, indexTheme) : page;
    const rows = [SEPARATOR + header(node, file), '', ...lines.map(lineText), ''];
    const starts = rows.map((row) => {
      const start = offset;
      offset += Buffer.byteLength(row) + 1;
      return start;
    });
    tags.push(`Node: ${harmless(node.name)}\x7f${starts[0]}\n`);
    for (const anchor of anchors.get(node) ?? []) {
      tags.push(`Ref: ${harmless(anchor.name)}\x7f${starts[rowOf(anchor) + HEADER_LINES]}\n`);
    }
    parts.push(`${rows.join('\n')}\n`);
  }
  const tagTable = `${SEPARATOR}Tag Table:\n${tags.join('')}${SEPARATOR}End Tag Table\n`;
  return `${parts.join('')}${tagTable}\n${SEPARATOR}Local Variables:\ncoding: utf-8\nEnd:\n`;
}

function preamble(manual: Manual, file: string): string {
  const entries = manual
    .directoryEntries()
    .map(
      ({ category, text }) =>
        `INFO-DIR-SECTION ${category}\nSTART-INFO-DIR-ENTRY\n${text.trimEnd()}\nEND-INFO-DIR-ENTRY\n`,
    );
  return harmless(`This is ${file}, produced by texread.\n\n${entries.join('')}\n`);
}

function header(node: Node, file: string): string {
  const field = (key: string, target: NodeTarget | undefined): string =>
    target
      ? `,  ${key}: ${harmless(formatTarget({ ...target, node: '' }))}${quoted(harmless(target.node), /,/)}`
      : '';
  const own = field('Node', { kind: 'node', node: node.name });
  return `File: ${file}${own}${field('Next', node.next)}${field('Prev', node.prev)}${field('Up', node.up)}`;
}
