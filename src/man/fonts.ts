export type Font = 'bold' | 'italic' | undefined;

export interface Styled {
  readonly text: string;
  /** The font of each code unit of `text`. */
  readonly fonts: readonly Font[];
}

/** Its text has no spaces around it. */
export interface Line extends Styled {
  readonly indent: number;
}

/** A change of font, a hyperlink's wrapper, or a character with whatever is struck over it. */
const TOKEN = /\x1b\[([\d;]*)m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)|(?:.\x08{1,2}){0,8}./gsu;

const SGR: Readonly<Record<number, { bold?: boolean; italic?: boolean }>> = {
  0: { bold: false, italic: false },
  1: { bold: true },
  3: { italic: true },
  4: { italic: true },
  22: { bold: false },
  23: { italic: false },
  24: { italic: false },
};

/** Turns both ways in which a formatter shows bold and italic into fonts. */
export function readLines(page: string): Line[] {
  const state = { bold: false, italic: false };
  return page.split('\n').map((raw) => {
    let text = '';
    const fonts: Font[] = [];
    for (const [token, codes] of raw.matchAll(TOKEN)) {
      // The numbers after 38 and 48 describe a colour.
      for (const code of codes?.replace(/[34]8;(?:5;\d+|2;\d+;\d+;\d+)/g, '39').split(';') ?? [])
        Object.assign(state, SGR[Number(code)]);
      if (token.length > 1 && token[0] === '\x1b') continue;
      const [character, font] = token.length > 2 ? overstruck(token) : [token];
      text += character;
      while (fonts.length < text.length)
        fonts.push(font ?? (state.bold ? 'bold' : state.italic ? 'italic' : undefined));
    }
    const indent = Math.max(text.search(/[^ ]/), 0);
    return { indent, text: text.slice(indent).trimEnd(), fonts: fonts.slice(indent) };
  });
}

function overstruck(token: string): [string, Font] {
  const strikes = token.split(/\x08+/);
  const last = strikes.at(-1) as string;
  if (strikes[0] === '+' && last === 'o') return ['•', undefined];
  if (strikes.at(-2) === last) return [last, 'bold'];
  return [strikes.findLast((strike) => strike !== '_') ?? '_', strikes.includes('_') ? 'italic' : undefined];
}
