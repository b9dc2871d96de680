import type { MarkId } from '../manual/content';
import type { Ink, Segment } from './page';
import type { Run } from './runs';
import { append, lineWidth, PLAIN, type Sheet, trimLine } from './sheet';
import { characterWidth, textWidth } from './width';

export interface Margins {
  /** Where the text of the first line starts, and that of the others. */
  first: number;
  rest: number;
  width: number;
  /** One space after a sentence, whatever the theme. */
  evenSpacing?: boolean;
}

/** Breaks runs into lines that fit. */
export function fill(runs: readonly Run[], sheet: Sheet, margins: Margins): void {
  const filler = new Filler(sheet, margins);
  for (const run of runs) {
    if (run.kind === 'text') filler.text(run);
    else if (run.kind === 'mark') filler.marks.push(run.id);
    else filler.lineBreak();
  }
  filler.finish();
}

const WIDE = '\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60';
/** White space, one wide character (a line may break after any) with its accents, or a word. */
const TOKEN = new RegExp(`[ \\t\\n]+|[${WIDE}][\u0300-\u036f\u3099\u309a]*|[^ \\t\\n${WIDE}]+`, 'g');
const STARTS_WIDE = new RegExp(`^[${WIDE}]`);
/** Chinese and Japanese lines do not start with these. */
const CLINGS = /^[、。，．）」』】〕〉》！？：；ー々っゃゅょッャュョ]/;
/** Korean, unlike the others, puts spaces between its words. */
const UNSPACED = /^[\u2e80-\ua4cf\uf900-\ufaff\uff01-\uff60]/;

class Filler {
  /** Marks that go with the word being read. */
  marks: MarkId[] = [];
  private endsSentence = false;
  private line: Segment[] | undefined;
  private column = 0;
  private isFirstLine = true;
  private word: Segment[] = [];
  private wordWidth = 0;
  private lastToken = '';
  /** The white space before the word being read. */
  private gap = '';
  private gapInk = PLAIN;
  private gapIsNewline = false;
  private readonly strict: boolean;

  constructor(
    private readonly sheet: Sheet,
    private readonly margins: Margins,
  ) {
    this.strict = !sheet.theme.info;
  }

  text({ text, ink, unbroken, endsSentence }: Run & { kind: 'text' }): void {
    if (unbroken) this.extendWord(text.replace(/[\t\n]/g, ' '), ink);
    else for (const token of text.match(TOKEN) ?? []) this.token(token, ink);
    this.endsSentence = !!endsSentence && !this.margins.evenSpacing;
  }

  lineBreak(): void {
    this.placeWord();
    if (this.line) this.endLine();
    else this.sheet.add([]);
    this.gap = '';
  }

  finish(): void {
    this.placeWord();
    if (this.line) this.endLine();
    this.placeMarks();
  }

  private token(token: string, ink: Ink): void {
    if (token.charCodeAt(0) <= 32) {
      this.placeWord();
      if (this.gap === '') [this.gapInk, this.gapIsNewline] = [ink, token[0] === '\n'];
      this.gap = this.endsSentence || this.gap === '  ' ? '  ' : ' ';
      return;
    }
    const afterWide = this.lastToken >= '\u2e80' && STARTS_WIDE.test(this.lastToken);
    if (afterWide || (token >= '\u2e80' && STARTS_WIDE.test(token))) this.meetWide(token, afterWide);
    this.lastToken = token;
    this.extendWord(token, ink);
  }

  private meetWide(token: string, afterWide: boolean): void {
    if (this.strict) {
      const isInsideSentence =
        this.word.length === 0 && UNSPACED.test(token) && UNSPACED.test(this.lastToken);
      if (isInsideSentence && this.gapIsNewline) this.gap = '';
      if (!CLINGS.test(token)) this.placeWord();
    } else if (afterWide) this.placeWord();
  }

  private extendWord(text: string, ink: Ink): void {
    append(this.word, text, ink);
    this.wordWidth += textWidth(text) - (text.includes('\x7f') ? text.split('\x7f').length - 1 : 0);
    this.endsSentence = false;
  }

  private placeWord(): void {
    if (this.word.length === 0) return;
    const { width } = this.margins;
    if (this.line && this.column + this.gap.length + this.wordWidth > width) this.endLine();
    if (this.line) this.put(this.gap, this.gapInk, this.gap.length);
    else this.startLine();
    this.placeMarks();
    if (this.strict && this.column + this.wordWidth > width) this.splitWord();
    else {
      for (const { text, ink } of this.word) this.put(text, ink, 0);
      this.column += this.wordWidth;
    }
    this.word = [];
    this.wordWidth = 0;
    this.gap = '';
  }

  /** A word wider than the line is cut wherever the line is full. */
  private splitWord(): void {
    let isEmpty = true;
    for (const { text, ink } of this.word) {
      for (const character of text) {
        const width = characterWidth(character);
        if (!isEmpty && this.column + width > this.margins.width) {
          this.endLine();
          this.startLine();
        }
        this.put(character, ink, width);
        isEmpty = false;
      }
    }
  }

  private put(text: string, ink: Ink, width: number): void {
    append(this.line as Segment[], text, ink);
    this.column += width;
  }

  private placeMarks(): void {
    if (this.marks.length === 0) return;
    for (const id of this.marks) this.sheet.mark(id);
    this.marks = [];
  }

  private startLine(): void {
    this.line = this.sheet.open(this.isFirstLine ? this.margins.first : this.margins.rest);
    this.column = lineWidth(this.line);
    this.isFirstLine = false;
  }

  private endLine(): void {
    this.sheet.add(trimLine(this.line as Segment[]));
    this.line = undefined;
  }
}
