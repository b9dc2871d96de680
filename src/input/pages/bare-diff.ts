import { unquotedLines } from '../syntax';
import { type Form, type Line, LOST, linesOf } from './form';
import { endsParagraph, endsSentence, isCommandLine } from './prose';

/** The unchanged lines that a diff shows on each side of a change. */
const CONTEXT = 3;
/** A filled paragraph has no line this short but its last. */
const SHORT_LINE = 55;

/** The body of a diff with no headers, as a web view gives it: only the signs are left. */
export const bareDiff: Form = (head, page) => {
  if (!/^[-+]/m.test(head) || !hasSigns(unquotedLines(head))) return undefined;
  const all = linesOf(page);
  const indented = all.every((line) => /^([-+ ]|$)/.test(line));
  const lines: Line[] = all.some((line) => /^[+ ]?\\input texinfo/.test(line)) ? [] : [LOST];
  let unchanged: string[] = [];
  for (const [index, line] of all.entries()) {
    if (!/^[-+]/.test(line)) {
      unchanged.push(indented ? line.slice(1) : line);
      continue;
    }
    for (const kept of unchanged.length === index ? unchanged : betweenChanges(unchanged)) lines.push(kept);
    unchanged = [];
    if (line.startsWith('+')) lines.push(line.slice(1));
  }
  const ends = all.some((line) => /^[+ ]?@bye/.test(line));
  return {
    lines: lines.concat(unchanged, ends ? [] : [LOST]),
    notice: 'This is part of a diff: showing its new side',
  };
};

/** Prose has a dash at the start of a line now and then, but not before a command or above a plus. */
function hasSigns(lines: readonly string[]): boolean {
  const signs = lines.filter(
    (line, index) =>
      /^[-+]/.test(line) &&
      (isCommandLine(line.slice(1)) ||
        line === '+' ||
        (/^-[^- ]/.test(line) && /^\+[^- ]/.test(lines[index + 1] ?? ''))),
  ).length;
  // A diff has a sign or a space on every line, or has lost its blank lines along with the spaces.
  const hasBlanks = lines.slice(0, -1).includes('');
  return hasBlanks ? signs >= 3 && signs > lines.length / 10 : signs >= 2;
}

/**
 * With the headers gone, a gap shows only as the context of two hunks back to back.
 * It is put where the text is most plainly broken.
 */
function betweenChanges(lines: readonly string[]): Line[] {
  const seams = lines.slice(1).map((next, index) => {
    const possible = index < CONTEXT && lines.length - index - 1 <= CONTEXT;
    return possible ? brokenness(lines[index] as string, next) : -1;
  });
  const worst = seams.reduce((a, b) => Math.max(a, b), -1);
  const gap = worst >= (lines.length > CONTEXT + 1 ? 0 : 2) ? seams.lastIndexOf(worst) : -1;
  return lines.flatMap((line, index) => {
    const next = lines[index + 1];
    if (index === gap) return [line, LOST];
    const lostBlank =
      next &&
      !lines.includes('') &&
      line.length < SHORT_LINE &&
      endsSentence(line) &&
      endsParagraph(line, next);
    return lostBlank ? [line, ''] : line;
  });
}

/** 2 if a sentence starts or stops short here, 1 if a paragraph could end, 0 inside a sentence. */
function brokenness(line: string, next: string): number {
  if (line.startsWith('@end ') || endsSentence(line)) return /^[a-z]/.test(next) ? 2 : 1;
  if (line === '' || isCommandLine(line) || /^[*(]/.test(line)) return 1;
  return /^@(item|node|end table)/.test(next) && /[a-z,]$/.test(line) ? 2 : 0;
}
