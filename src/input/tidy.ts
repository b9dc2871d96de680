/** Accents, the voicing marks of kana, and the vowels and final consonants of Hangul. */
const COMBINING = /[\u0300-\u036f\u3099\u309a\u1161-\u11c2]/;
const PIECE_SIZE = 65_536;

/** Gives every line a `\n` at its end, and joins letters with their accents, as a keyboard types them. */
export function tidy(decoded: string): string {
  let text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  if (text.includes('\r')) text = inPieces(text, (piece) => piece.replace(/\r(\r?\n)?/g, '\n'));
  if (COMBINING.test(text)) text = inPieces(text, (piece) => piece.normalize());
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** One pass over a huge text can exhaust memory, and normalizing a long run of accents takes quadratic time. */
function inPieces(text: string, change: (piece: string) => string): string {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; ) {
    const piece = text.slice(start, start + PIECE_SIZE);
    const length = piece.lastIndexOf('\n') + 1 || piece.length;
    pieces.push(change(piece.slice(0, length)));
    start += length;
  }
  return pieces.join('');
}
