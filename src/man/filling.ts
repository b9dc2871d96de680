import type { Font, Line, Styled } from './fonts';

const BOX_DRAWING = /[\u2500-\u257f]/;
/** The formatter's own hyphen, where it split a word. */
const SOFT_HYPHEN = /[\u2010\u00ad]$/;

/** Justifying spreads spaces evenly over a full line. Any other wide gap is there to line something up. */
export function hasColumns({ indent, text }: Line, width: number): boolean {
  if (BOX_DRAWING.test(text)) return true;
  if (indent + text.length !== width) return / {3}/.test(text);
  const gaps = new Set(text.match(/ +/g)?.map((gap) => gap.length));
  return Math.max(...gaps) - Math.min(...gaps) > 2;
}

/** Whether the next line's first word was left for it only because this one was full. */
export function runsOn(line: Line, next: Line, width: number): boolean {
  if (!next.text || next.indent !== line.indent || hasColumns(line, width) || hasColumns(next, width))
    return false;
  return line.indent + line.text.length + next.text.search(/ |$/) >= width;
}

/** A line, and those from `from` on that continue it. */
export function filledFrom(first: Line, lines: readonly Line[], from: number, width: number): Line[] {
  const run = [first];
  for (let at = from; at < lines.length && runsOn(run.at(-1) as Line, lines[at] as Line, width); at++)
    run.push(lines[at] as Line);
  return run;
}

/** Undoes line breaking, hyphenation and justification. */
export function unfill(lines: readonly Line[]): Styled {
  let text = '';
  const fonts: Font[] = [];
  for (const line of lines) {
    const isLast = line === lines.at(-1);
    const joined = isLast || /\w-$/.test(line.text) ? line.text : `${line.text} `;
    const kept = !isLast && SOFT_HYPHEN.test(line.text) ? line.text.slice(0, -1) : joined;
    for (let at = 0; at < kept.length; at++) {
      if (kept[at] === ' ' && kept[at - 1] === ' ') continue;
      text += kept[at];
      fonts.push(line.fonts[at]);
    }
  }
  return { text, fonts };
}
