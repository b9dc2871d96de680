import { type Line, LOST } from './form';
import { endsParagraph } from './prose';

/** A line of the page that starts with a number: a line of the manual, a revision, or "3 contributors". */
export interface Row {
  readonly digits: string;
  readonly text: string;
  /** Nothing separates the number from the text, so the last digits may be text. */
  readonly glued?: boolean;
}

/** How many rows of furniture may stand together. */
const LOOKAHEAD = 20;
/** A last row this far past the one before is a footer, such as a year. */
const FOOTER_JUMP = 100;

/** The text of the rows that keep up the count, and a mark wherever the count skips. */
export function inOrder(rows: readonly Row[]): Line[] {
  const counted = keepingCount(rows);
  // Some pages leave out blank lines, and a mark for each of those would drown the text.
  const showsBlanks = counted.filter(({ text }) => text === '').length > counted.length / 50;
  return counted.flatMap(({ number, text }, index) => {
    const previous = counted[index - 1] ?? { number: 0, text: '' };
    const missing = number - previous.number - 1;
    if (missing === 0) return text;
    const room = text.startsWith('@node') ? 2 : 1;
    return [!showsBlanks && missing <= room && endsParagraph(previous.text, text) ? '' : LOST, text];
  });
}

function keepingCount(rows: readonly Row[]): { number: number; text: string }[] {
  const counted: { number: number; text: string }[] = [];
  let last = 0;
  for (const [index, row] of rows.entries()) {
    const expected = String(last + 1);
    const digits = row.glued && row.digits.startsWith(expected) ? expected : row.digits;
    const number = Number(digits);
    const text = row.digits.slice(digits.length) + row.text;
    const later = rows.slice(index + 1, index + 1 + LOOKAHEAD);
    const fitsBetter = (other: Row): boolean =>
      Number(other.digits) === number
        ? other.text !== '' && (last === 0 || text === '')
        : Number(other.digits) > last && Number(other.digits) < number;
    const isFooter =
      last > 0 &&
      number > last + FOOTER_JUMP &&
      !later.some((other) => Number(other.digits) > number && Number(other.digits) < number + FOOTER_JUMP);
    if (number <= last || isFooter || later.some(fitsBetter)) continue;
    counted.push({ number, text });
    last = number;
  }
  return counted;
}
