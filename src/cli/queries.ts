// The flags that print what is known of the manuals, one result to a line.

import { padded, textWidth } from '../layout/width';
import { indexLinesOf, summaryOf } from '../library/cache';
import { attempt } from '../library/disk';
import { manualName } from '../library/file-names';
import type { Library } from '../library/library';
import type { OpenedManual } from '../library/open';
import type { Found } from '../library/resolve';
import { squeeze } from '../manual/names';
import { ranked, searchText, type TextMatch } from '../search/fulltext';
import { type CommandLine, UsageError } from './command-line';
import { tellNotices, writeLines } from './output';
import { chosen, subjectOf } from './subject';

const WIDEST_COLUMN = 40;

export function list(line: CommandLine, library: Library): void {
  const rows = library
    .list()
    .map((path) => [manualName(path), summaryOf(path)?.title ?? '(cannot be read)', path]);
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll('\t', ' ')));
  // A script gets tabs between the columns.
  const aligned = process.stdout.isTTY && line.output === undefined;
  const widths = [0, 1].map((at) =>
    Math.min(WIDEST_COLUMN, Math.max(...cells.map((row) => textWidth(row[at] ?? '')))),
  );
  const pad = (cell: string, at: number): string => padded(cell, widths[at] ?? 0);
  writeLines(cells.map((row) => (aligned ? row.map(pad).join('  ') : row.join('\t'))).sort(), line.output);
}

export function apropos({ apropos: text = '', output }: CommandLine, library: Library): void {
  const wanted = text.toLowerCase();
  const lines = library.list().flatMap((path) =>
    indexLinesOf(path)
      .filter(([entry]) => entry.toLowerCase().includes(wanted))
      .map(([entry, node]) => `"(${manualName(path)})${node}" -- ${entry}`),
  );
  if (lines.length === 0) throw new Error(`No manual has "${text}" in its indexes`);
  writeLines(lines, output);
}

export function search(line: CommandLine, library: Library): void {
  const subject = subjectOf(line, library);
  const words = squeeze([line.search, ...subject.steps].join(' '));
  if (!words) throw new UsageError('--search needs a word');
  const one = subject.name === undefined ? undefined : chosen(subject)[0].open(line.opening);
  const inOne = ({ manual }: OpenedManual): TextMatch[] => ranked(searchText([manual], words));
  // Among all manuals, one that cannot be read to its end costs only itself.
  const matches = one
    ? inOne(one)
    : ranked(Array.from(library.manuals(), (each) => attempt(() => inOne(each)) ?? []).flat());
  if (one) tellNotices(one);
  if (matches.length === 0) throw new Error(`No node of ${one?.manual.name ?? 'any manual'} has "${words}"`);
  writeLines(
    matches.map(({ manual, node, snippet }) => `"(${manual.name})${node.name}" -- ${snippet}`),
    line.output,
    one?.files,
  );
}

/** The names in place of a path are GNU info's. */
export function where(line: CommandLine, library: Library): void {
  const nameless = (found: Found): string => {
    const { format, manual } = found.open();
    return format === 'man' ? '*manpages*' : manual.name;
  };
  writeLines(
    chosen(subjectOf(line, library), line.all).map((found) => found.path ?? nameless(found)),
    line.output,
  );
}
