import { MAX_PAGE_LINES } from '../limits';

/** Stands among a page's lines where some are lost. */
export const LOST = null;
export type Line = string | typeof LOST;

export interface Repair {
  readonly lines: readonly Line[];
  /** What was done, as a sentence with no full stop. */
  readonly notice: string;
}

/**
 * One way in which a manual comes out of a web page. It judges by `head` alone whether the page has its shape,
 * and gives undefined if not. It throws for a page of its shape that is beyond repair.
 */
export type Form = (head: string, page: string) => Repair | undefined;

export function linesOf(page: string): string[] {
  const lines = page.split('\n', MAX_PAGE_LINES + 2);
  if (lines.at(-1) === '') lines.pop();
  if (lines.length > MAX_PAGE_LINES) {
    throw new Error(`this saved page is over the limit of ${MAX_PAGE_LINES.toLocaleString('en')} lines`);
  }
  // Browsers keep indentation as no-break spaces.
  return lines.map((line) => line.replaceAll('\xa0', ' '));
}

/** A view of a whole file ends as a manual does, unless the page was cut off. */
export function markingCutOff(lines: Line[]): Line[] {
  const isManual = lines.some(
    (line) => line?.startsWith('\\input texinfo') || line?.startsWith('@setfilename'),
  );
  return isManual && !lines.some((line) => line?.startsWith('@bye')) ? [...lines, LOST] : lines;
}
