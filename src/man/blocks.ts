import { type Block, plain, type Span } from '../manual/content';
import { filledFrom, hasColumns, runsOn, unfill } from './filling';
import type { Line } from './fonts';
import { spansOf } from './spans';

/** Subheadings are indented less than this, and text at least this far. */
const TEXT_INDENT = 5;
/** How far the text of a tagged paragraph hangs, unless the page says otherwise. */
const USUAL_HANG = 7;
const DEEPEST_HANG = 20;
const USUAL_WIDTH = 78;
const OPTION = /^--?[\w-]+(?:[ =]\S+)?$/;
const BULLET = /^(?:[•·*o+-]|(\d+)\.)$/;

/** Each heading and term starts with a mark, which is the number of its line. */
export function parseBlocks(lines: readonly Line[]): Block[] {
  const width = pageWidth(lines);
  const margin = lines.find((line) => line.indent >= TEXT_INDENT)?.indent ?? 0;
  const blocks: Block[] = [];
  for (let at = 0; at < lines.length; ) {
    const { pieces, length } = parsePassage(lines, at, width);
    for (const [indent, block] of pieces)
      blocks.push(indent > margin ? { kind: 'indented', by: indent - margin, children: [block] } : block);
    at += length;
  }
  return blocks;
}

/** The blocks that start on a line, each with its indentation, and how many lines they take. */
function parsePassage(
  lines: readonly Line[],
  at: number,
  width: number,
): { pieces: [number, Block][]; length: number } {
  const [line, next] = lines.slice(at, at + 2) as [Line, Line?];
  const { indent, text } = line;
  const alone = (block: Block): ReturnType<typeof parsePassage> => ({ pieces: [[indent, block]], length: 1 });
  const marked = (spans: Span[]): Span[] => [{ kind: 'mark', id: at }, ...spans];
  if (!text) return alone({ kind: 'blank' });
  // The running head and foot name the page itself, which is no reference.
  if (indent === 0 && / {3}/.test(text) && text.endsWith(')'))
    return alone({ kind: 'paragraph', spans: [plain(text.split(/ {2,}/).join('  '))] });
  if (isHeading(line) && !(next && runsOn(line, next, width)))
    return alone({ kind: 'heading', level: indent ? 3 : 2, spans: marked([plain(text)]) });

  const hang = hangOf(line, next, width);
  const first = { indent: indent + hang, text: text.slice(hang), fonts: line.fonts.slice(hang) };
  const run = filledFrom(first, lines, at + 1, width);
  const { length } = run;
  const body: Block = hasColumns(first, width)
    ? { kind: 'lines', spans: spansOf(first) }
    : { kind: 'paragraph', spans: spansOf(unfill(run)) };
  if (!hang) {
    const below = (next?.indent ?? 0) - indent;
    const isTag =
      body.kind === 'paragraph' &&
      length === 1 &&
      (OPTION.test(text) || (below > 0 && below <= DEEPEST_HANG));
    return { pieces: [[indent, isTag ? { kind: 'term', spans: marked(body.spans) } : body]], length };
  }
  const tag = { ...line, text: text.slice(0, hang).trimEnd() };
  const bullet = BULLET.exec(tag.text);
  if (bullet)
    return {
      ...alone({ kind: 'item', bullet: spansOf(tag), numbered: !!bullet[1], children: [body] }),
      length,
    };
  return {
    pieces: [
      [indent, { kind: 'term', spans: marked(spansOf(tag)) }],
      [first.indent, body],
    ],
    length,
  };
}

/** The running head spans the page. */
function pageWidth(lines: readonly Line[]): number {
  const head = lines.find((line) => line.text)?.text ?? '';
  return / {2}/.test(head) ? head.length : USUAL_WIDTH;
}

function isHeading({ indent, text, fonts }: Line): boolean {
  if (indent >= TEXT_INDENT || / {3}/.test(text)) return false;
  return fonts[0] === 'bold' || (indent === 0 && /^[A-Z][A-Z ]+$/.test(text));
}

/** Where the text starts on a line that begins with a short tag, or 0. */
function hangOf(line: Line, next: Line | undefined, width: number): number {
  const below = next?.text ? next.indent - line.indent : 0;
  if (line.indent === 0 || below > DEEPEST_HANG) return 0;
  const alone = /^(?:[•·] +|\S+(?: \S+)? {2,})/.exec(line.text)?.[0].length ?? 0;
  const isJustified = line.indent + line.text.length === width;
  if (below <= 0)
    return !isJustified && (alone === USUAL_HANG || (/^[•·-]/.test(line.text) && alone <= DEEPEST_HANG))
      ? alone
      : 0;
  const startsWord = line.text[below - 1] === ' ' && /\S/.test(line.text.charAt(below));
  // A long tag has a line to itself, and may have a space at that very column.
  const isSentence = line.indent + line.text.length + (next as Line).text.search(/ |$/) >= width;
  return startsWord && (isSentence || line.text[below - 2] === ' ') ? below : 0;
}
