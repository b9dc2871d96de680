import type { Block, Span } from '../manual/content';
import { hasColumns, runsOn, unfill } from './filling';
import type { Line } from './fonts';
import { spansOf } from './spans';

/** Subheadings are indented less than this, and text at least this far. */
const TEXT_INDENT = 5;
/** How far the text of a tagged paragraph hangs, unless the page says otherwise. */
const USUAL_HANG = 7;
const BULLET = /^(?:[•·*o+-]|(\d+)\.)$/;

/** Each heading and term starts with a mark, which is the number of its line. */
export function parseBlocks(lines: readonly Line[]): Block[] {
  const width = widthOf(lines);
  const margin = lines.find((line) => line.indent >= TEXT_INDENT)?.indent ?? 0;
  const blocks: Block[] = [];
  const add = (line: Line, block: Block): void => {
    const by = line.indent - margin;
    blocks.push(by > 0 ? { kind: 'indented', by, children: [block] } : block);
  };

  for (let at = 0; at < lines.length; ) {
    const line = lines[at] as Line;
    const marked = (spans: Span[]): Span[] => [{ kind: 'mark', id: at }, ...spans];
    const hang = hangOf(line, lines[at + 1], width);
    const rest = hang
      ? { indent: line.indent + hang, text: line.text.slice(hang), fonts: line.fonts.slice(hang) }
      : line;
    const run = [rest];
    for (
      let next = lines[at + 1];
      next && runsOn(run.at(-1) as Line, next, width);
      next = lines[at + run.length]
    )
      run.push(next);
    const text: Block =
      hasColumns(rest, width) && line.indent > 0
        ? { kind: 'lines', spans: spansOf(rest) }
        : { kind: 'paragraph', spans: spansOf(unfill(run)) };

    if (!line.text) blocks.push({ kind: 'blank' });
    else if (isHeading(line) && run.length === 1)
      blocks.push({
        kind: 'heading',
        level: line.indent ? 3 : 2,
        spans: marked([{ kind: 'text', text: line.text }]),
      });
    else if (hang) {
      const tag = { ...line, text: line.text.slice(0, hang).trimEnd() };
      const bullet = BULLET.exec(tag.text);
      if (bullet) add(line, { kind: 'item', bullet: spansOf(tag), numbered: !!bullet[1], children: [text] });
      else {
        add(line, { kind: 'term', spans: marked(spansOf(tag)) });
        add(rest, text);
      }
    } else if (text.kind === 'paragraph' && run.length === 1 && (lines[at + 1]?.indent ?? 0) > line.indent)
      add(line, { kind: 'term', spans: marked(text.spans) });
    else add(line, text);
    at += run.length;
  }
  return blocks;
}

/** The running head spans the page. */
function widthOf(lines: readonly Line[]): number {
  const head = lines.find((line) => line.text)?.text ?? '';
  return / {2}/.test(head) ? head.length : 78;
}

function isHeading({ indent, text, fonts }: Line): boolean {
  if (indent >= TEXT_INDENT || / {3}/.test(text)) return false;
  return fonts[0] === 'bold' || (indent === 0 && /^[A-Z][A-Z ]+$/.test(text));
}

/** Where the text starts on a line that begins with a short tag, or 0. */
function hangOf(line: Line, next: Line | undefined, width: number): number {
  const below = next?.text ? next.indent - line.indent : 0;
  if (line.indent === 0 || below > 3 * USUAL_HANG) return 0;
  const alone = /^(?:[•·] +|\S+(?: \S+)? {2,})/.exec(line.text)?.[0].length ?? 0;
  const isJustified = line.indent + line.text.length === width;
  if (below <= 0) return !isJustified && (alone === USUAL_HANG || /^[•·]/.test(line.text)) ? alone : 0;
  const startsWord = line.text[below - 1] === ' ' && /\S/.test(line.text.charAt(below));
  // A long tag has a line to itself, and may have a space at that very column.
  const isSentence = line.indent + line.text.length + (next as Line).text.search(/ |$/) >= width;
  return startsWord && (isSentence || line.text[below - 2] === ' ') ? below : 0;
}
