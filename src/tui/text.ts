// The text of a window: a page's lines, with the links, the matches and the marks on them.
import type { Ink, Style } from '../layout/page';
import type { Pane } from '../reader/geometry';
import { actionOf, isVisited } from '../reader/links';
import type { Face } from '../reader/look';
import type { NodePage } from '../reader/pages';
import type { Hinting, State, View } from '../reader/state';
import { isFocus, markedRow, visibleRows } from '../reader/view';
import {
  blank,
  light,
  lightWords,
  overlay,
  pad,
  piece,
  type Row,
  slice,
  textOf,
  under,
  widthOf,
} from './row';
import { tokensOn } from './syntax';

const FACES: Readonly<Partial<Record<Style, Face>>> = {
  title: 'title',
  heading: 'heading',
  definition: 'definition',
  item: 'strong',
  code: 'code',
  file: 'code',
  sample: 'code',
  fixed: 'code',
  input: 'key',
  key: 'key',
  variable: 'variable',
  term: 'emphasis',
  citation: 'emphasis',
  emphasis: 'emphasis',
  italic: 'emphasis',
  strong: 'strong',
  bold: 'strong',
  rule: 'quiet',
  bullet: 'quiet',
  aside: 'quiet',
};

/** More than this many matches on one row are not all lit. */
const MOST_LIT = 500;

export function drawText(state: State, view: View, { box, margin, size }: Pane, hinting?: Hinting): Row[] {
  const marked = view.marked && markedRow(view.marked, size);
  const rows = visibleRows(view, size).map(({ page, row }, y): Row => {
    if (row < 0)
      return row === -1 ? [piece('─'.repeat(Math.min(box.width, margin + size.width)), 'quiet')] : [];
    const isMarked = view.marked?.node === page.node && marked === row;
    let line = lightMatches(state, page, row, drawLine(state, view, page, row));
    if (view.marked?.node === page.node && (isMarked || view.marked.mark === undefined))
      line = lightWords(line, view.marked.words, 'match');

    const shown = slice(isMarked ? under(line, 'strong') : line, view.left, view.left + size.columns);
    const isCut = widthOf(line) > view.left + size.columns;
    const gutter = isMarked
      ? piece('▶', 'marker')
      : piece(view.left > 0 && line.length > 0 ? '‹' : ' ', 'quiet');
    const text = isCut ? overlay(shown, size.columns - 1, [piece('›', 'marker')]) : shown;
    const whole = [gutter, blank(margin - 1), ...text];
    return hinting ? withHints(whole, hinting, y, margin - view.left) : whole;
  });
  return Array.from({ length: size.height }, (_, y) => pad(slice(rows[y] ?? [], 0, box.width), box.width));
}

export function facesOf({ styles }: Ink): Face[] {
  return styles.flatMap((style) => FACES[style] ?? []);
}

function drawLine(state: State, view: View, page: NodePage, row: number): Row {
  const { manual } = view;
  const { node } = page;
  const line = (page.lines[row] ?? []).map(({ text, ink }) => {
    const faces = facesOf(ink);
    const link = page.links[ink.link ?? -1];
    if (link) faces.push(isVisited(state, manual, link) ? 'visited' : 'link');
    if (ink.link !== undefined && isFocus(view, { node, link: ink.link })) faces.push('focus');
    return { text, faces, click: (later: State) => actionOf(manual, node, ink)?.(later) ?? later };
  });
  return tokensOn(page, row).reduce<Row>((coloured, token) => light(coloured, token, token.face), line);
}

function lightMatches({ search, settings }: State, page: NodePage, row: number, line: Row): Row {
  const ranges = search?.find?.(page);
  if (!ranges?.length) return line;
  const start = page.starts()[row] ?? 0;
  const text = textOf(line);
  const indent = text.length - text.trimStart().length;
  const first = ranges.findIndex(({ to }) => to > start);
  let lit = line;
  for (let index = first; index >= 0 && index < first + MOST_LIT; index++) {
    const range = ranges[index];
    if (!range || range.from >= start + text.length) break;
    const isCurrent = search?.hit?.node === page.node && search.hit.index === index;
    const from = range.from < start ? indent : range.from - start;
    if (isCurrent || settings.lightsMatches)
      lit = light(lit, { from, to: range.to - start }, isCurrent ? 'current-match' : 'match');
  }
  return lit;
}

/** A label starts on the space before its link, so that it hides as little as it can. */
function withHints(line: Row, { hints, typed }: Hinting, y: number, shift: number): Row {
  return hints
    .filter((hint) => hint.y === y && hint.label.startsWith(typed))
    .reduce(
      (row, { label, column }) =>
        overlay(row, column + shift - 1, [piece(label.slice(typed.length), 'hint')]),
      line,
    );
}
