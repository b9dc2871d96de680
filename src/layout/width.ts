import { eastAsianWidth } from 'get-east-asian-width';

const NOT_NARROW = /[^\0-\u02ff\u2010-\u2027]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

/** The terminal columns that one code point takes: 0, 1 or 2. */
export function characterWidth(character: string): number {
  if (!NOT_NARROW.test(character)) return 1;
  const code = character.codePointAt(0) as number;
  const isIdeographOrKana = (code >= 0x4e00 && code <= 0x9fff) || (code >= 0x30a0 && code <= 0x30ff);
  if (isIdeographOrKana) return 2;
  return ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(code);
}

export function textWidth(text: string): number {
  if (!NOT_NARROW.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}
