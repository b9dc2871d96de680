import { footnoteAnchor, infoName } from '../layout/info-names';
import { layOut } from '../layout/layout';
import { type Line, lineText, type Page } from '../layout/page';
import { infoTheme } from '../layout/themes';
import type { NodeTarget } from '../manual/content';
import { harmless } from '../manual/harmless';
import type { Anchor, Manual, Node, Place } from '../manual/manual';

const WIDTH = 72;
const SEPARATOR = '\x1f\n';
/** The header line and the empty line after it. */
const HEADER_LINES = 2;

/** A node as the file will have it. */
interface InfoNode {
  head: Pick<Node, 'name' | 'next' | 'prev' | 'up'>;
  lines: readonly Line[];
  anchors: { name: string; row: number }[];
}

/** An unsplit Info file in UTF-8, with a tag table. */
export function exportInfo(manual: Manual): string {
  const file = harmless(`${manual.name}.info`);
  const parts = [preamble(manual, file)];
  const tags: string[] = [];
  let offset = Buffer.byteLength(parts[0] as string);
  for (const { head, lines, anchors } of infoNodes(manual)) {
    const rows = [SEPARATOR + header(head, file), '', ...lines.map(lineText), ''];
    const starts = rows.map((row) => {
      const start = offset;
      offset += Buffer.byteLength(row) + 1;
      return start;
    });
    tags.push(`Node: ${harmless(head.name)}\x7f${starts[0]}\n`);
    for (const { name, row } of anchors)
      tags.push(`Ref: ${harmless(name)}\x7f${starts[row + HEADER_LINES]}\n`);
    parts.push(`${rows.join('\n')}\n`);
  }
  const tagTable = `${SEPARATOR}Tag Table:\n${tags.join('')}${SEPARATOR}End Tag Table\n`;
  return `${parts.join('')}${tagTable}\n${SEPARATOR}Local Variables:\ncoding: utf-8\nEnd:\n`;
}

function infoNodes(manual: Manual): InfoNode[] {
  const { separateFootnotes } = manual;
  const draftTheme = infoTheme({ lineOf: () => 0, separateFootnotes });
  const drafts = new Map(manual.nodes.map((node) => [node, layOut(node, WIDTH, draftTheme)]));
  const rowOf = ({ node, mark }: Place): number =>
    mark === undefined ? 0 : (drafts.get(node)?.marks.get(mark) ?? 0);
  // An index can be written only when the lines of all nodes are known.
  const indexTheme = infoTheme({ lineOf: (entry) => rowOf(entry) + HEADER_LINES + 1, separateFootnotes });
  const anchorsIn = new Map<Node, Anchor[]>(manual.nodes.map((node) => [node, []]));
  for (const anchor of manual.anchors) anchorsIn.get(anchor.node)?.push(anchor);

  return [...drafts].flatMap(([node, draft]) => {
    const page = node.body().some((block) => block.kind === 'index')
      ? layOut(node, WIDTH, indexTheme)
      : draft;
    const anchors = (anchorsIn.get(node) ?? []).map((anchor) => ({ name: anchor.name, row: rowOf(anchor) }));
    const whole = { head: node, lines: page.lines, anchors };
    return separateFootnotes ? withFootnotesApart(whole, page) : [whole];
  });
}

function withFootnotesApart({ head, lines, anchors }: InfoNode, { footnotes }: Page): InfoNode[] {
  const notes = [...footnotes.values()].map(({ from }, count) => ({
    name: footnoteAnchor(head.name, count + 1),
    row: from,
  }));
  const first = notes[0]?.row;
  if (first === undefined) return [{ head, lines, anchors }];
  const moved = [...notes, ...anchors.filter(({ row }) => row >= first)];
  return [
    { head, lines: lines.slice(0, first - 1), anchors: anchors.filter(({ row }) => row < first) },
    {
      head: { name: `${head.name}-Footnotes`, up: { kind: 'node', node: head.name } },
      lines: lines.slice(first),
      anchors: moved.map(({ name, row }) => ({ name, row: row - first })),
    },
  ];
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

function header({ name, next, prev, up }: InfoNode['head'], file: string): string {
  const field = (key: string, target: NodeTarget | undefined): string =>
    target ? `,  ${key}: ${infoName(target, /,/)}` : '';
  return `File: ${file}${field('Node', { kind: 'node', node: name })}${field('Next', next)}${field('Prev', prev)}${field('Up', up)}`;
}
