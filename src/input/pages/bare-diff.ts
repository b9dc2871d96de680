import { unquotedLines } from '../syntax';
import { type Form, type Line, LOST, linesOf } from './form';
import { endsSentence, isCommandLine } from './prose';

/** The unchanged lines that a diff shows on each side of a change. */
const CONTEXT = 3;
/** A filled paragraph has no line this short but its last. */
const SHORT_LINE = 55;
const SIGN = /^[-+]/;

/** The body of a diff with no headers, as a web view gives it: only the signs are left. */
export const bareDiff: Form = (head, page) => {
  if (!/^[-+]/m.test(head) || !hasSigns(unquotedLines(head))) return undefined;
  const all = linesOf(page);
  const isWhole = all.every((line) => /^([-+ ]|$)/.test(line));
  const diff = isWhole ? all : withBlankLines(all);

  const lines: Line[] = all.some((line) => /^[+ ]?\\input texinfo/.test(line)) ? [] : [LOST];
  let unchanged: string[] = [];
  for (const [index, line] of diff.entries()) {
    if (!SIGN.test(line)) {
      unchanged.push(isWhole ? line.slice(1) : line);
      continue;
    }
    const gap = unchanged.length === index ? -1 : gapAmong(unchanged);
    for (const [at, kept] of unchanged.entries()) lines.push(...(at === gap ? [LOST, kept] : [kept]));
    unchanged = [];
    if (line.startsWith('+')) lines.push(line.slice(1));
  }
  const end = all.some((line) => /^[+ ]?@bye/.test(line)) ? [] : [LOST];
  return {
    lines: lines.concat(unchanged, end),
    notice: 'This is part of a diff: showing its new side, with likely gaps marked.',
  };
};

/** Prose has a dash at the start of a line now and then, but not before a command or above a plus. */
function hasSigns(lines: readonly string[]): boolean {
  const isTelling = (line: string, index: number): boolean =>
    line === '+' ||
    (SIGN.test(line) && isCommandLine(line.slice(1))) ||
    (/^-[^- ]/.test(line) && /^\+[^- ]/.test(lines[index + 1] ?? ''));
  const signs = lines.filter(isTelling).length;
  // A diff has a sign or a space on every line, or has lost its blank lines along with the spaces.
  return lines.slice(0, -1).includes('') ? signs >= 3 && signs > lines.length / 10 : signs >= 2;
}

/** An unchanged blank line is a single space, which browsers drop. */
function withBlankLines(diff: readonly string[]): string[] {
  return diff.flatMap((line, index) => {
    const next = diff[index + 1] ?? '';
    if (SIGN.test(line) && SIGN.test(next)) return line;
    return blankFitsBetween(line.replace(SIGN, ''), next.replace(SIGN, '')) ? [line, ''] : line;
  });
}

function blankFitsBetween(line: string, next: string): boolean {
  if (line === '' || next === '' || next.startsWith('@end ')) return false;
  if (/^@end (table|itemize|enumerate|menu|lisp|example)/.test(line)) return true;
  if (/^@(item|node) /.test(next)) return !isCommandLine(line) && !isBroken(line, next);
  return endsSentence(line) && (isCommandLine(next) || (line.length < SHORT_LINE && /^[A-Z]/.test(next)));
}

/**
 * With the headers gone, a gap shows only as the context of two hunks back to back, or as a broken sentence.
 * Gives the line between two changes that it stands before, or -1.
 */
function gapAmong(unchanged: readonly string[]): number {
  if (unchanged.length > 2 * CONTEXT + 2) return -1;
  const broken = unchanged.findIndex((line, index) => isBroken(unchanged[index - 1] ?? '', line));
  if (broken >= 0) return broken;
  return unchanged.length < 2 * CONTEXT ? -1 : CONTEXT;
}

function isBroken(line: string, next: string): boolean {
  if (line.startsWith('@end ')) return /^[a-z]/.test(next);
  return (
    /^@(item|node)/.test(next) && /[a-z,]$/.test(line) && line.length >= SHORT_LINE && !/^[@*]/.test(line)
  );
}
