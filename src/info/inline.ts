import type { MarkId, Role, Span } from '../manual/content';
import type { Line } from './lines';
import { type Exists, readPointer } from './pointers';
import { runsOn, WIDE } from './prose';
import { KEY_NAME, roleOfQuoted } from './quotes';
import { isAddedPeriod, leadFor } from './sentence';

/** What reading a node's text needs to know. */
export interface Context {
  readonly exists: Exists;
  /** In a manual with curly quotes, straight ones are the author's own. */
  readonly curly: boolean;
  /** The footnote that `(number)` calls, given whether it touches the word before it. */
  footnote?(number: number, attached: boolean): MarkId | undefined;
}

/**
 * `prose` is refilled. `lines` keeps its line ends. `columns` also keeps its quotes, which the
 * alignment counts on. `code` has no markup but references.
 */
export type Mode = 'prose' | 'lines' | 'columns' | 'code';

const NOTE = /\*[Nn]ote\s+/;
const ADDRESS =
  /(?<![\w.+-])(?:(?:https?|ftp):\/\/[^\s<>"‘’“”\u2e80-\uffff]*[\w/=#~+-]|\w[\w.+-]{0,63}@[\w-]+(?:\.[\w-]+)+)/;
const KEY = new RegExp(`<(?:${KEY_NAME})>`);
const CURLY = /‘(?:[^‘’]|’(?=\w[^‘’]{0,80}’(?!\w))){1,300}’/;
const STRAIGHT = /(?<![\w`'])(?:`(?!`)[^`]{1,300}?|'(?![\s']).{1,300}?)(?<![\s(])'(?![\w'])/s;
const STRESS =
  /(?<![^\s(“"—-])(?:_[A-Za-z][^_]{0,300}(?<!\s)_|\*(?![Nn]ote\s)[A-Za-z][^*]{0,300}(?<![\s(])\*)(?![\w*/])/;
const FOOTNOTE = /\(\d{1,3}\)/;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'gs');
const MARKUP = {
  curly: anyOf(NOTE, ADDRESS, KEY, CURLY, STRESS, FOOTNOTE),
  straight: anyOf(NOTE, ADDRESS, KEY, CURLY, STRAIGHT, STRESS, FOOTNOTE),
  code: anyOf(NOTE),
  quoted: anyOf(ADDRESS),
  input: anyOf(KEY),
};

/** How much of the sentence round a reference is looked at. */
const NEARBY = 100;

/** The spans of some lines, with a mark at the start of each. Unless refilled, they keep what they have beyond `margin`. */
export function parseInline(lines: readonly Line[], mode: Mode, context: Context, margin = Infinity): Span[] {
  const indent = (line: Line): string => ' '.repeat(Math.max(line.indent - margin, 0));
  const reader = new InlineReader(lines, mode, context);
  const text = lines.map((line) => indent(line) + line.text).join('\n');
  return [{ kind: 'mark', id: (lines[0] as Line).number }, ...reader.read(text)];
}

/** The spans of a label or a title, which has no place of its own. */
export function parsePhrase(text: string, { curly }: Pick<Context, 'curly'>): Span[] {
  return new InlineReader([], 'prose', { curly, exists: () => false }).read(text);
}

class InlineReader {
  private line = 0;

  constructor(
    private readonly lines: readonly Line[],
    private readonly mode: Mode,
    private readonly context: Context,
  ) {}

  read(text: string, markup = this.markup()): Span[] {
    const spans: Span[] = [];
    let done = 0;
    for (let from = 0; ; ) {
      markup.lastIndex = from;
      const match = markup.exec(text);
      if (!match) break;
      this.addText(spans, text.slice(done, match.index));
      done = match.index + this.addMarkup(spans, text, match.index, match[0]);
      from = Math.max(done, match.index + 1);
    }
    this.addText(spans, text.slice(done));
    return spans;
  }

  private markup(): RegExp {
    if (this.mode === 'code') return MARKUP.code;
    return this.context.curly ? MARKUP.curly : MARKUP.straight;
  }

  /** Returns how much text it used: none if the match turns out to be plain text. */
  private addMarkup(spans: Span[], text: string, at: number, found: string): number {
    const inside = found.slice(1, -1);
    const styled = (role: Role, children: Span[]): void => {
      if (this.mode !== 'columns') spans.push({ kind: 'styled', role, children });
      else
        spans.push(
          plain(found.charAt(0)),
          { kind: 'styled', role: 'fixed', children },
          plain(found.slice(-1)),
        );
    };
    if (/^\*[Nn]ote\s/.test(found)) return this.addReference(spans, text, at, found);
    if (found[0] === '(') {
      const mark = this.context.footnote?.(Number(inside), /\S/.test(text.charAt(at - 1)));
      if (mark === undefined) return 0;
      spans.push({ kind: 'footnote', number: Number(inside), mark });
    } else if (found[0] === '<') styled('key', [plain(inside)]);
    else if (/^[‘`']/.test(found)) {
      if (NOTE.test(inside) && inside.search(NOTE) > 0) return 0;
      const role = roleOfQuoted(inside);
      styled(role, this.read(inside, role === 'input' ? MARKUP.input : MARKUP.quoted));
    } else if (/^([_*]).*\1$/s.test(found))
      styled(found[0] === '_' ? 'emphasis' : 'strong', this.read(inside));
    else {
      const url = found.includes('://') ? found : `mailto:${found}`;
      spans.push({ kind: 'link', target: { kind: 'url', url }, children: [plain(found)] });
    }
    return found.length;
  }

  private addReference(spans: Span[], text: string, at: number, note: string): number {
    const pointer = readPointer(text, at + note.length, this.context.exists);
    if (!pointer) return 0;
    const { target, label } = pointer;
    // Code that only shows what a reference looks like.
    if (this.mode === 'code' && target.manual === undefined && !this.context.exists(target.node)) return 0;
    const before = text.slice(Math.max(at - NEARBY, 0), at);
    const after = text.slice(pointer.end, pointer.end + NEARBY);
    const added = label !== undefined && after[0] === '.' && isAddedPeriod(before + note, after.slice(1));
    const lead = leadFor(before, note[1] === 'N', after);
    spans.push({
      kind: 'reference',
      target,
      lead,
      ...(label && { label: parsePhrase(label, this.context) }),
    });
    const length = pointer.end + Number(added) - at;
    for (const _ of text.slice(at, at + length).matchAll(/\n/g)) spans.push(this.nextMark());
    return length;
  }

  private addText(spans: Span[], text: string): void {
    const pieces = text.split('\n');
    pieces.forEach((piece, at) => {
      const end = at < pieces.length - 1 ? this.lineEnd() : undefined;
      if (piece || end) spans.push(plain(piece + (end ?? '')));
      if (end === undefined) return;
      if (this.mode === 'prose' && !runsOn(...this.linesAtEnd())) spans.push({ kind: 'break' });
      spans.push(this.nextMark());
    });
  }

  private lineEnd(): string {
    if (this.mode !== 'prose') return '\n';
    const [line, next] = this.linesAtEnd();
    return WIDE.test(line.text.slice(-1)) && WIDE.test(next.text.charAt(0)) ? '' : ' ';
  }

  private linesAtEnd(): [Line, Line] {
    return [this.lines[this.line] as Line, this.lines[this.line + 1] as Line];
  }

  private nextMark(): Span {
    return { kind: 'mark', id: (this.lines[++this.line] as Line).number };
  }
}

function plain(text: string): Span {
  return { kind: 'text', text };
}
