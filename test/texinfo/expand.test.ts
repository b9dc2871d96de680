import { describe, expect, test } from 'vitest';
import { nodeText } from '../../src/export/text';
import { manualOf, shown } from '../support/texinfo';

const macro = (head, body, kind = 'macro') => `@${kind} ${head}\n${body}\n@end ${kind}\n`;

test.each([
  ['a value', '@set who the @emph{reader}\nTo @value{who}.', 'To the _reader_.'],
  ['a value set again', '@set v 1\n@value{v}\n@set v 2\n@value{v}', '1 2'],
  ['an unset value', 'Version @value{VERSION}.', 'Version [VERSION].'],
  ['@ifset and @ifclear', '@set a\n@ifset a\nyes\n@end ifset\n@ifclear a\nno\n@end ifclear', 'yes'],
  ['nested conditionals', '@ifset a\n@ifset b\n@end ifset\nno\n@end ifset\nyes', 'yes'],
  [
    'formats',
    '@ifinfo\na\n@end ifinfo\n@iftex\nb\n@end iftex\n@ifnothtml\nc\n@end ifnothtml\n@ifnotinfo\nd\n@end ifnotinfo',
    'a c',
  ],
  ['raw blocks', 'a\n@tex\n$x}{$\n@end tex\n@ignore\n@node Hidden\n@end ignore\nb', 'a b'],
  [
    '@ifcommanddefined',
    '@ifcommanddefined link\na\n@end ifcommanddefined\n@ifcommanddefined nope\nb\n@end ifcommanddefined',
    'a',
  ],
  [
    'inline conditionals',
    '@set f\n@inlinefmt{html, a}@inlinefmtifelse{tex, b, c}@inlineifset{f, d}@inlineifclear{f, e}',
    'cd',
  ],
  ['@ifcommanddefined of an index command', '@ifcommanddefined vindex\na\n@end ifcommanddefined', 'a'],
  ['comments', 'a @c @include gone\n@comment @node Hidden\nb', 'a b'],
  ['an escaped command', '@@set a @@@@ @@value@{a@}', '@set a @@ @value{a}'],
  ['@bye', 'a\n@bye\nb', 'a'],
  ['a macro', `${macro('pair{a, b}', '\\b\\ and \\a\\')}@pair{one\\, two, @code{x,y}}`, '‘x,y’ and one, two'],
  ['commas in an only argument', `${macro('say{it}', '<\\it\\>')}@say{a, b}`, '<a, b>'],
  ['a macro that takes its line', `${macro('say{it}', '<\\it\\>')}@say a, b\nc`, '<a, b> c'],
  ['a macro in an argument', `${macro('say{it}', '<\\it\\>', 'rmacro')}@say{@say{a}}`, '<<a>>'],
  ['a macro that ends in a comment', `${macro('m', 'a@c')}@m{}\nb`, 'ab'],
  ['a macro that opens a conditional', `${macro('off', '@iftex')}@off{}\nno\n@end iftex\nyes`, 'yes'],
  ['a macro right after a command', `${macro('m', 'a')}@ringaccent@m{}`, 'å'],
  ['@linemacro', `${macro('l{a, b}', '\\a\\|\\b\\', 'linemacro')}@l {x y} @code{z} rest`, 'x y|‘z’ rest'],
  ['@unmacro', `${macro('code{a}', 'mine')}@code{x}\n@unmacro code\n@code{x}`, 'mine ‘x’'],
  ['@alias', '@alias c2 = code\n@alias let = set\n@let v 1\n@c2{@value{v}}', '‘1’'],
  ['@definfoenclose', '@definfoenclose hi,>>,<<\n@hi{a}', '>>a<<'],
  ['@verb', '@verb{|@code{a},  b|}', '@code{a},  b'],
  ['@verbatim', '@verbatim\n@node A\n  {x} @c y\n@end verbatim', '@node A\n  {x} @c y'],
])('%s', (_, source, text) => expect(shown(source)).toBe(text));

test('many macros work as a few do', () => {
  const macros = Array.from({ length: 80 }, (_, n) => macro(`m${n}`, `${n}`)).join('');
  expect(shown(`${macros}@m7{} @code{@m79{}}\n@example\nx\n@end example`)).toBe('7 ‘79’\n     x');
});

test('includes, also by a value, and literal ones', () => {
  const files = { 'a.texi': 'from a\n@include b.texi', 'b.texi': 'from b', 'c.txt': '@raw{}' };
  expect(shown('@set n a\n@include @value{n}.texi\n@verbatiminclude c.txt', files)).toBe(
    'from a from b\n@raw{}',
  );
});

test('values from outside come before the first line', () => {
  const source = '@node Top\n@value{a}\n@ifclear txicommandconditionals\ncleared\n@end ifclear\n';
  const [top] = manualOf(source, {}, { a: 'one', txicommandconditionals: undefined }).nodes;
  expect(nodeText(top, 60)).toBe('one cleared\n');
});

describe('limits', () => {
  const doubling = (define) => Array.from({ length: 40 }, (_, n) => define(n + 1, n)).join('');

  test.each([
    ['an include of itself', '@include a', /limit of 64 includes inside one another, at a:1/],
    ['a macro that calls itself', `${macro('m', 'x @m{}')}@m{}`, /1,000 macros or values inside/],
    ['a value that holds itself', '@set v @value{v}\n@value{v}', /1,000 macros or values inside/],
    [
      'macros that double',
      `${macro('m0', '')}${doubling((n, less) => macro(`m${n}`, `@m${less}{}@m${less}{}`))}@m40{}`,
      /macro calls/,
    ],
    [
      'values that double',
      `@set v0 x\n${doubling((n, less) => `@set v${n} @value{v${less}}@value{v${less}}\n`)}@value{v40}`,
      /characters made by macros and values/,
    ],
    ['arguments that double', `${macro('m{a}', '@m{\\a\\\\a\\}', 'rmacro')}@m{x}`, /characters/],
  ])('%s is refused', (_, source, message) => {
    expect(() => manualOf(source, { a: '@include a' })).toThrow(message);
  });

  test.each([
    ['@insertcopying', `@copying\n${'word '.repeat(10_000)}\n@end copying`],
    ['@printindex cp', '@cindex entry\n'.repeat(1000)],
  ])('%s without end costs only its node', (command, source) => {
    const [top] = manualOf(`@node Top\n${source}\n${`${command}\n`.repeat(1000)}`).nodes;
    expect(top.body()[0].spans[0].text).toMatch(/limit of 4,000,000 characters shown again/);
  });

  test.each(['{', '@code{', '@quotation\n', '@footnote{'])(
    '100,000 of %j cost only their node',
    (opening) => {
      const manual = manualOf(`@node Top\n${opening.repeat(100_000)}\n@node Fine\nfine`);
      expect(manual.nodes[0].body()[0].spans[0].text).toMatch(/limit of 200 braces or blocks/);
      expect(nodeText(manual.nodes[1], 60)).toBe('fine\n');
    },
  );
});
