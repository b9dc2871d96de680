import { GAP } from '../syntax';
import { type Line, LOST } from './form';

/** Texinfo with its gaps marked. */
export function mend(lines: readonly Line[]): string[] {
  return lines.filter((line, index) => line !== LOST || lines[index - 1] !== LOST).map((line) => line ?? GAP);
}
