import { expandMarkers } from './markers';

export interface Line {
  /** Counted as an index counts: the header is line 1. It is also the line's mark. */
  readonly number: number;
  readonly indent: number;
  /** Without the spaces around it; empty for a blank line. */
  readonly text: string;
  /** The columns of a label that was taken off its start. */
  readonly hidden?: number;
}

export const FIRST_BODY_LINE = 2;

/** How far makeinfo indents a description, a list item, an example or a quotation. */
export const STEP = 5;

/** A node's lines after its header, as they are shown. */
export function bodyLines(node: string): string[] {
  const lines = expandMarkers(node, (file) => `[${file}]`).split('\n');
  return lines.slice(1, lines.at(-1) === '' ? -1 : undefined);
}

export function measure(raw: string, at: number): Line {
  const text = raw.replaceAll('\f', '').trimEnd();
  const indent = Math.max(text.search(/[^ ]/), 0);
  return { number: at + FIRST_BODY_LINE, indent, text: text.slice(indent) };
}

/** Where the lines from `from` stop passing a test. */
export function endOfRun(
  lines: readonly Line[],
  from: number,
  test: (line: Line, at: number) => boolean,
): number {
  let end = from;
  while (end < lines.length && test(lines[end] as Line, end)) end++;
  return end;
}

/** Where the text that is indented at least this far ends. Blank lines after it are not part of it. */
export function endOfIndented(lines: readonly Line[], from: number, indent: number): number {
  let end = endOfRun(lines, from, (line) => !line.text || line.indent >= indent);
  while (end > from && !lines[end - 1]?.text) end--;
  return end;
}
