import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMan } from '../../src/man/parse';
import { outline } from '../support/notation';

const HEAD = 'TIDY(1)          User Commands         TIDY(1)';
const bold = (text) => text.replace(/\S/g, '$&\b$&');
const italic = (text) => text.replace(/\S/g, '_\b$&');
const pageOf = (...lines) => parseMan([HEAD, '', bold('NAME'), ...lines].join('\n'), { name: 'tidy' });
const blocksOf = (...lines) => outline(pageOf(...lines).nodes[0].body()).slice(3);

test('a page says what it is', () => {
  expect(outline(pageOf().nodes[0].body())).toEqual([
    'heading0 tidy (man page)',
    'paragraph TIDY(1)  User Commands  TIDY(1)',
    'heading2 NAME',
  ]);
});

test.each([
  ['overstrikes', `${bold('tidy')} ${italic('file')}`],
  ['SGR escapes', '\x1b[1mtidy\x1b[0m \x1b[4mfile\x1b[24m'],
])('fonts come from %s', (_, text) => {
  expect(blocksOf(`       ${text}`)).toEqual(['paragraph bold{tidy} italic{file}']);
});

test('references are links, across fonts', () => {
  expect(blocksOf(`       See ${bold('ls')}(1) and f(x).`)).toEqual([
    'paragraph See <bold{ls}(1)>(ls(1))> and f(x).',
  ]);
});

test('justification and hyphenation are undone', () => {
  expect(blocksOf('       Puts  all  the files of a folder in or‐', '       der.')).toEqual([
    'paragraph Puts all the files of a folder in order.',
  ]);
});

test('tags become terms and index entries', () => {
  const lines = [
    '       -a, --all=WHEN',
    '              Everything.',
    '',
    '       -b     Both.',
    '',
    '       •  One.',
  ];
  expect(blocksOf(...lines)).toEqual([
    'term -a, --all=WHEN',
    'indented7',
    '  paragraph Everything.',
    'term -b',
    'indented7',
    '  paragraph Both.',
    'item •',
    '  paragraph One.',
  ]);
  expect(
    pageOf(...lines)
      .index()
      .map((entry) => entry.text),
  ).toEqual(['NAME', '-a', '--all', '-b']);
});

test('columns are left alone', () => {
  expect(blocksOf('       kibibyte     1024')).toEqual(['lines kibibyte     1024']);
});

test('any text parses', () => {
  const piece = fc.constantFrom(
    '\b',
    '_',
    '\x1b[1m',
    '\x1b[',
    '\n',
    ' ',
    '       ',
    'a',
    'ls(1)',
    '•',
    '‐',
    '😀',
  );
  fc.assert(
    fc.property(fc.array(piece, { size: 'large' }), (pieces) => {
      const manual = parseMan(pieces.join(''), { name: 'any' });
      expect(manual.index().every((entry) => entry.node === manual.nodes[0])).toBe(true);
    }),
    { seed: 1 },
  );
});
