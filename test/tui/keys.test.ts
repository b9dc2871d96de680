import { expect, test } from 'vitest';
import { splitInput } from '../../src/tui/keys';

test.each([
  ['a\x1b[<64;1;1M\x1b[<64;1;1M\x1b[Ab', ['a', '\x1b[<64;1;1M', '\x1b[<64;1;1M', '\x1b[A', 'b'], ''],
  ['\x1b<\x1bOA😀', ['\x1b<', '\x1bOA', '😀'], ''],
  ['a\x1b[1;', ['a'], '\x1b[1;'],
  ['\x1b\x1b', ['\x1b'], '\x1b'],
])('%j', (text, sequences, rest) => expect(splitInput(text)).toEqual({ sequences, rest }));
