import type { Block } from '../manual/content';
import type { Line } from './fonts';

export function parseBlocks(lines: readonly Line[]): Block[] {
  const text = lines.map((line) => ' '.repeat(line.indent) + line.text).join('\n');
  return [{ kind: 'lines', spans: [{ kind: 'text', text }] }];
}
