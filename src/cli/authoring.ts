import { exportInfo } from '../export/info';
import { exportJson } from '../export/json';
import { exportText } from '../export/text';
import type { Library } from '../library/library';
import type { OpenedManual } from '../library/open';
import { type CommandLine, UsageError } from './command-line';
import { tellNotices, write, writeLines } from './output';
import { printWidth } from './print';
import { chosen, subjectOf } from './subject';

const EXPORTERS = { info: exportInfo, text: exportText, json: exportJson };

export function exportManual(line: CommandLine, library: Library): void {
  const opened = wholeManual('--export', line, library);
  write([EXPORTERS[line.export ?? 'text'](opened.manual, printWidth(line))], line.output, opened.files);
  tellNotices(opened);
}

export function check(line: CommandLine, library: Library): void {
  const opened = wholeManual('--check', line, library);
  const mistakes = opened.manual.diagnostics();
  const lines = mistakes.map(
    ({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}`,
  );
  writeLines(lines, line.output, opened.files);
  tellNotices(opened);
  if (mistakes.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

function wholeManual(flag: string, line: CommandLine, library: Library): OpenedManual {
  const subject = subjectOf(line, library);
  if (subject.name === undefined || subject.steps.length > 0 || line.node) {
    throw new UsageError(`${flag} takes one whole manual`);
  }
  return chosen(subject)[0].open(line.opening);
}
