import { plain, type Span, type Target } from '../manual/content';
import type { Styled } from './fonts';

const LINK =
  /(?<![\w.:@+-])(?:https?:\/\/[^\s<>"⟨⟩]*[\w/=#~+-]|[A-Za-z_][\w.:@+-]{0,80}\([1-9][a-z]{0,7}\))/g;

/** Text in its fonts, with web addresses and references such as `ls(1)` as links. */
export function spansOf(styled: Styled): Span[] {
  const parts: Span[][] = [];
  let done = 0;
  for (const { 0: found, index } of styled.text.matchAll(LINK)) {
    const target: Target = found.includes('://')
      ? { kind: 'url', url: found }
      : { kind: 'node', manual: found, node: '' };
    parts.push(inFonts(styled, done, index));
    done = index + found.length;
    parts.push([{ kind: 'link', target, children: inFonts(styled, index, done) }]);
  }
  return [...parts.flat(), ...inFonts(styled, done, styled.text.length)];
}

function inFonts({ text, fonts }: Styled, from: number, to: number): Span[] {
  const spans: Span[] = [];
  for (let start = from, end = from; start < to; start = end) {
    const role = fonts[start];
    while (end < to && fonts[end] === role) end++;
    const span = plain(text.slice(start, end));
    spans.push(role ? { kind: 'styled', role, children: [span] } : span);
  }
  return spans;
}
