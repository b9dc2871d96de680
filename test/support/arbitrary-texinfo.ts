import fc from 'fast-check';

const word = fc.constantFrom(
  'a',
  'tea',
  'kettle.',
  'Boiling,',
  'naïve',
  '日本語です。',
  'a-rather-long-name-for-a-variable',
);
const words = fc.array(word, { minLength: 1, maxLength: 6 }).map((each) => each.join(' '));
const joined = (item, separator) =>
  fc.array(item, { minLength: 1, maxLength: 4 }).map((each) => each.join(separator));

const line = joined(
  fc.oneof(
    words,
    fc
      .tuple(fc.constantFrom('code', 'emph', 'kbd', 'w', 'samp', 'footnote', 'anchor'), words)
      .map(([name, text]) => `@${name}{${text}}`),
    words.map((text) => `@xref{Top, ${text}}.`),
    fc.constant('@uref{https://example.org/a/long/path}'),
  ),
  ' ',
);

const block = (name, argument, content) => `@${name} ${argument}\n${content}\n@end ${name}`;

/** The body of a node, of blocks nested in any way that Texinfo allows. */
export const soundBody = fc.letrec((tie) => ({
  body: joined(fc.oneof({ maxDepth: 3 }, line, tie('block')), '\n\n'),
  block: fc.oneof(
    words.map((text) => `@heading ${text}\n@cindex ${text}`),
    words.map((text) => block('example', '', text)),
    joined(
      line.map((text) => `* Top:: ${text}`),
      '\n',
    ).map((items) => block('menu', '', items)),
    tie('body').map((body) => block('quotation', '', body)),
    fc
      .tuple(fc.constantFrom('itemize', 'enumerate'), tie('body'))
      .map(([name, body]) => block(name, '', `@item\n${body}`)),
    fc.tuple(words, tie('body')).map(([term, body]) => block('table', '@code', `@item ${term}\n${body}`)),
    fc.tuple(words, tie('body')).map(([head, body]) => block('defun', head, body)),
    joined(
      fc.tuple(line, line).map(([left, right]) => `@item ${left} @tab ${right}`),
      '\n',
    ).map((rows) => block('multitable', '@columnfractions .3 .7', rows)),
  ),
})).body;

/** Text with stretches cut out of it, or moved. */
export function damaged(text) {
  const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.boolean()), { minLength: 1, maxLength: 5 });
  return fc.tuple(text, cuts).map(([whole, each]) =>
    each.reduce((rest, [position, length, moves]) => {
      const at = position % (rest.length + 1);
      return (moves ? rest.slice(at, at + length) : '') + rest.slice(0, at) + rest.slice(at + length);
    }, whole),
  );
}
