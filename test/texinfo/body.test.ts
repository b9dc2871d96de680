import { describe, expect, test } from 'vitest';
import { nodeText } from '../../src/export/text';
import { linksOf } from '../../src/manual/walk';
import { manualOf, nodeOf, shown } from '../support/texinfo';

describe('running text', () => {
  test.each([
    ['@code{a} @file{b} @kbd{C-x @key{RET}} @var{name} @sc{Gnu}', '‘a’ ‘b’ ‘C-x <RET>’ NAME GNU'],
    ['@emph{a} @strong{b} @dfn{c} @cite{d} @b{e} @t{f}', '_a_ *b* “c” ‘d’ e f'],
    ["a---b 1--2 ``c'' @code{--d ``e''}", "a—b 1–2 “c” ‘--d ``e''’"],
    ['@"u @\'{e} @,{c} @v{S} @ringaccent a @^{@dotless{i}} @ss{}', 'ü é ç Š å î ß'],
    ['@dots{} @result{} @copyright{} @U{3bb} @@ @{@} @comma{}', '... ⇒ © λ @ {} ,'],
    ['@math{x^{2} -- y} H@sub{2}', 'x^{2} -- y H_{2}'],
    ['@acronym{GNU, not Unix} @abbr{e.g.}', 'GNU (not Unix) e.g.'],
    ['@clickstyle @result\n@clicksequence{File @click{} Open}', 'File ⇒ Open'],
    ['one@*two', 'one\ntwo'],
    [
      '@uref{https://a.example}, @url{https://b.example, B}, @uref{https://c.example,, C}',
      '<https://a.example>, B (https://b.example), C',
    ],
    ['@email{help@@example.org, Help}', 'Help <help@example.org>'],
    ['@image{logo,,,The logo} @image{plot}', '[The logo] [plot]'],
    ['Old style.@refill\n@ctrl{a}', 'Old style. ^A'],
  ])('%j', (source, text) => expect(shown(source)).toBe(text));

  test('an image with a text file shows that', () => {
    expect(shown('@image{box}', { 'box.txt': '+--+\n|  |\n' })).toBe('+--+\n|  |');
  });
});

describe('references', () => {
  test.each([
    ['@xref{Other}.', 'See Other.'],
    ['(@pxref{Other, the label})', '(see the label)'],
    ['See @ref{Other,,The Title}.', 'See The Title.'],
    ['See also @xref{Other}, or see\n@pxref{More}.', 'See also Other, or see More.'],
    ['@xref{Files,,, emacs, The Emacs Manual}.', 'See Files (emacs).'],
    ['@xref{Top,,, emacs}.', 'See emacs.'],
    ['@link{Other, this}', 'this'],
    ['@documentlanguage de_DE\n@xref{Other}.', 'Siehe Other.'],
    ['@namedanchor{spot, The Spot}\n@ref{spot}', 'The Spot'],
    ['@xrefname The Start\n@ref{Top}', 'The Start'],
  ])('%j reads %j', (source, text) => expect(shown(source)).toBe(text));

  test.each([
    ['@ref{Two\n  Lines}', { node: 'Two Lines' }],
    ['@ref{@code{a--b}@comma{} c: d.e}', { node: 'a--b, c: d.e' }],
    ['@ref{(tm-en)7bit}', { manual: 'tm-en', node: '7bit' }],
    ['@inforef{Mail, label, emacs}', { manual: 'emacs', node: 'Mail' }],
    ['@ref{,,,emacs}', { manual: 'emacs', node: 'Top' }],
    ['@menu\n* Label: (sed)v1.2 notes.  Text\n@end menu', { manual: 'sed', node: 'v1.2 notes' }],
  ])('%j has its target', (source, target) => {
    expect(linksOf(nodeOf(source)).map((link) => link.target)).toEqual([{ kind: 'node', ...target }]);
  });
});

describe('blocks', () => {
  test.each([
    [
      'an example',
      '@example\n@group\n(a  @var{b})\n\n  @r{; c---d}\n@end group\n@end example',
      '     (a  B)\n\n       ; c—d',
    ],
    ['a display', '@display\n@code{a}\n b\n@end display\n@format\nc\n@end format', '     ‘a’\n      b\nc'],
    ['@exdent', '@example\na\n@exdent b\n@end example', '     a\nb'],
    ['a list', '@itemize @minus\n@item a\n@item\nb\n@end itemize', '   − a\n   − b'],
    ['a numbered list', '@enumerate 9\n@item a\n@item b\n@end enumerate', '  9. a\n 10. b'],
    ['a lettered list', '@enumerate y\n@item a\n@item b\n@item c\n@end enumerate', '  y. a\n  z. b\n aa. c'],
    ['a table', '@table @code\n@item a\n@itemx b\nText.\n@end table', '‘a’\n‘b’\n     Text.'],
    [
      'a multitable',
      '@multitable {aaaa} {bb}\n@headitem A @tab B\n@item 1 @tab 2\n@end multitable',
      'A     B\n--------\n1     2',
    ],
    ['a quotation', '@quotation Note\nText.\n@end quotation', '     Note: Text.'],
    [
      'a definition',
      '@defun f a &optional b\n@defunx g\nText.\n@end defun',
      ' -- Function: f a &optional b\n -- Function: g\n     Text.',
    ],
    [
      'a typed method',
      '@deftypemethod Box {long int} size (@var{unit})\n@end deftypemethod',
      ' -- Method on Box: long int size (UNIT)',
    ],
    [
      '@defblock',
      '@defblock\n@defline {Big Thing} name @\n arg\nText.\n@end defblock',
      ' -- Big Thing: name arg\n     Text.',
    ],
    ['a footnote', 'A@footnote{One.\n\nTwo.} b.', 'A(1) b.\n\nFootnotes\n\n (1) One.\n\n     Two.'],
    [
      'a float',
      '@float Figure,f\nBody\n@caption{Cap.}\n@end float\n@ref{f}\n@listoffloats Figure',
      'Body\n\nFigure 1: Cap.\n\nFigure 1\n* Figure 1  Cap.',
    ],
    [
      '@insertcopying',
      '@copying\nMine.\n@end copying\n@titlepage\n@title No\n@end titlepage\n@insertcopying',
      'Mine.',
    ],
  ])('%s', (_, source, text) => expect(shown(source)).toBe(text));
});

describe('damage stays inside its node', () => {
  test.each([
    ['an unclosed brace', '@code{a\n\nb', '‘a ’\n\nb'],
    ['stray braces', 'a } b {c}', 'a b c'],
    ['an unknown command', '@shiny{a} @odd b, help@example.org', 'a b, help@example.org'],
    ['an unclosed example', '@example\na', '     a'],
    [
      'an example that its table closes',
      '@table @asis\n@item a\n@example\nb\n@item c\n@end table',
      'a\n          b\nc',
    ],
    ['a stray @end and @item', '@end table\n@item a\nb', 'a\nb'],
    ['a table that lost its first line', '@item a\nb\n@item c\n@end table\nd', 'a\n     b\nc\nd'],
    ['an unclosed conditional', 'a\n@iftex\nb', 'a'],
    ['an unclosed @verbatim', '@verbatim\n@a', '@a'],
    ['an unclosed macro call', '@macro m{a}\n\\a\\\n@end macro\n@m{a', 'a'],
    ['a missing include', '@include gone.texi', '[… gone.texi is missing from this copy …]'],
    [
      'gaps',
      '@example\na\n@textgap\n@c x\n@textgap\nb\nc',
      '     a\n\n[… text is missing from this copy …]\n\nb c',
    ],
  ])('%s', (_, source, text) => {
    const [first, second] = manualOf(`@node Top\n${source}\n@node Next\nStill\n@code{fine}.`).nodes;
    expect(nodeText(first, 60).trimEnd()).toBe(text);
    expect(nodeText(second, 60)).toBe('Still ‘fine’.\n');
  });
});
