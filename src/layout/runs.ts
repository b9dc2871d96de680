import type { MarkId, Reference, Role, Span } from '../manual/content';
import { harmless } from '../manual/harmless';
import { formatTarget, squeeze } from '../manual/names';
import { plainText } from '../manual/walk';
import type { Ink, Style } from './page';
import type { Area, Sheet } from './sheet';

/** Spans with the theme applied and the nesting gone: what is left to do is breaking lines. */
export type Run =
  /** `endsSentence`: a space right after it follows a sentence. Only the Info theme tells. */
  | { kind: 'text'; text: string; ink: Ink; unbroken?: boolean; endsSentence?: boolean }
  | { kind: 'mark'; id: MarkId }
  | { kind: 'break' };

interface Context {
  ink: Ink;
  inCode: boolean;
  /** Code here needs no quotes of its own. */
  unquoted: boolean;
  capitals: boolean;
  unbroken: boolean;
}

const CODE_ROLES: readonly Role[] = ['code', 'file', 'sample', 'input', 'key', 'fixed'];
const UNQUOTED_IN_CODE: readonly Role[] = ['code', 'file', 'input'];
const SYMBOL_ROLES: readonly Role[] = ['code', 'input', 'key'];

export function withStyle(ink: Ink, style: Style): Ink {
  return { ...ink, styles: [...ink.styles, style] };
}

export function runsOf(spans: readonly Span[], sheet: Sheet, { ink, inCode, inCell }: Area): Run[] {
  const writer = new RunWriter(sheet, !!inCell);
  writer.spans(spans, { ink, inCode, unquoted: inCode, capitals: false, unbroken: false });
  return writer.runs;
}

/** A name in an Info file, quoted if it holds one of the characters that would end it. */
export function quoted(name: string, enders: RegExp): string {
  return enders.test(name) ? `\x7f${name}\x7f` : name;
}

const CLOSERS = `.?!"')]’”`;

class RunWriter {
  readonly runs: Run[] = [];
  /** A period after a capital is taken for an abbreviation's. */
  private afterCapital = false;
  private endsSentence = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly inCell: boolean,
  ) {}

  spans(spans: readonly Span[], context: Context): void {
    const { sheet, runs } = this;
    for (let position = 0; position < spans.length; position++) {
      const span = spans[position] as Span;
      switch (span.kind) {
        case 'text':
          this.text(span.text, context);
          break;
        case 'styled':
          this.styled(span.role, span.children, context);
          break;
        case 'reference':
          if (sheet.theme.info) this.note(span, spans[position + 1], context);
          else this.reference(span, context);
          break;
        case 'link': {
          const kind = span.target.kind === 'url' ? 'url' : 'ref';
          const ink = sheet.link({ kind, target: span.target, label: labelOf(span.children) }, context.ink);
          this.spans(span.children, { ...context, ink });
          break;
        }
        case 'footnote': {
          const label = sheet.theme.footnote(span.number);
          const target = { kind: 'node', node: sheet.node, mark: span.mark } as const;
          this.raw(label, { ...context, ink: sheet.link({ kind: 'footnote', target, label }, context.ink) });
          if (sheet.theme.info?.separateFootnotes)
            this.raw(` (*note ${footnoteAnchor(sheet.node, span.number)}::)`, context);
          break;
        }
        case 'sentence':
          this.afterCapital = false;
          this.sentence(span.ends);
          break;
        default:
          runs.push(span);
      }
    }
  }

  /** Text that has no say in where sentences end. */
  private raw(text: string, { ink, unbroken }: Context): void {
    this.runs.push({ kind: 'text', text, ink, unbroken, endsSentence: this.endsSentence });
  }

  private text(written: string, context: Context): void {
    const text = harmless(written.replaceAll('\f', ' '));
    const cased = (part: string): string => (context.capitals ? part.toUpperCase() : part);
    if (!this.sheet.theme.info) {
      this.raw(cased(text), context);
      return;
    }
    // Each piece but the last ends in punctuation before a space, so that only the end of a piece needs a look.
    const spelled = context.inCode ? text : text.replaceAll('—', '--').replaceAll('–', '-');
    for (const piece of spelled.split(/(?<=[.?!"')\]’”])(?=[ \t\n])/)) {
      this.notePunctuation(piece, context.inCode);
      this.raw(cased(piece), context);
    }
  }

  private notePunctuation(piece: string, inCode: boolean): void {
    let end = piece.length;
    while (end > 0 && CLOSERS.includes(piece[end - 1] as string)) end--;
    const last = piece[end - 1];
    if (last !== undefined) this.afterCapital = last !== last.toLowerCase();
    if (/[.?!]/.test(piece.slice(end))) this.endsSentence = !this.afterCapital && !inCode;
    else if (last !== undefined) this.endsSentence = false;
  }

  private sentence(ends: boolean): void {
    this.endsSentence = ends && !!this.sheet.theme.info;
    const last = this.runs.findLast((run) => run.kind === 'text');
    if (last) last.endsSentence = this.endsSentence;
  }

  private styled(role: Role, children: Span[], outer: Context): void {
    const { quotes, capitals } = this.sheet.theme;
    const isCode = CODE_ROLES.includes(role);
    const isSymbol = SYMBOL_ROLES.includes(role) && !outer.ink.symbol;
    const ink = withStyle(
      isSymbol ? { ...outer.ink, symbol: { role, text: labelOf(children) } } : outer.ink,
      role,
    );
    const inner: Context = {
      ink: role === 'unbroken' ? outer.ink : ink,
      inCode: isCode || (outer.inCode && role !== 'roman'),
      unquoted: (isCode && role !== 'sample') || (outer.unquoted && role !== 'roman'),
      capitals: outer.capitals || capitals.includes(role),
      unbroken: outer.unbroken || role === 'unbroken',
    };
    const isBare =
      (outer.unquoted && UNQUOTED_IN_CODE.includes(role)) || (isCode && ink.styles.includes('definition'));
    const marks = isBare ? undefined : quotes[role];
    if (marks) this.raw(marks[0], outer);
    this.spans(children, inner);
    if (marks) this.raw(marks[1], outer);

    if (isCode || role === 'variable') this.afterCapital = false;
  }

  private reference({ target, lead, label }: Reference, context: Context): void {
    if (lead && !this.justSaid(lead)) this.text(`${lead} `, context);
    const { manual, node } = target;
    const isWholeManual = !!manual && (node === '' || node === 'Top');
    const shown: Span[] = label ?? [{ kind: 'text', text: isWholeManual ? manual : node }];
    this.spans(shown, {
      ...context,
      ink: this.sheet.link({ kind: 'ref', target, label: labelOf(shown) }, context.ink),
    });
    if (manual && (label || !isWholeManual))
      this.text(` (${manual})`, { ...context, ink: withStyle(context.ink, 'aside') });
  }

  /** Whether the author wrote the "see" that the reference would add. */
  private justSaid(word: string): boolean {
    const before = this.runs
      .slice(-3)
      .map((run) => (run.kind === 'text' ? run.text.slice(-40) : ''))
      .join('');
    const [last, previous] = before
      .toLowerCase()
      .split(/[\s(,]+/)
      .filter(Boolean)
      .reverse();
    return (last === 'also' ? previous : last) === word.toLowerCase();
  }

  /** `*Note Node::`, or `*Note label: Node.` */
  private note({ target, lead, label }: Reference, next: Span | undefined, around: Context): void {
    // Wrapped inside a cell, it would have the text of other cells in its middle.
    const outer = this.inCell ? { ...around, unbroken: true } : around;
    const name = harmless(formatTarget(target));
    const context = { ...outer, ink: this.sheet.link({ kind: 'ref', target, label: name }, outer.ink) };
    this.raw(lead === lead.toLowerCase() ? '*note ' : '*Note ', outer);
    if (label) {
      const quote = plainText(label).includes(':') ? '\x7f' : '';
      this.raw(quote, context);
      this.spans(label, context);
      this.raw(`${quote}: `, context);
    }
    const written = quoted(harmless(target.node), label ? /[,\t.]/ : /:/);
    this.raw(harmless(formatTarget({ ...target, node: '' })) + written + (label ? '' : '::'), context);
    if (label && !(next?.kind === 'text' && /^[.,]/.test(next.text))) this.raw('.', outer);
    this.afterCapital = !!label && /\p{Lu}$/u.test(name);
    this.sentence(false);
  }
}

export function footnoteAnchor(node: string, number: number): string {
  return `${harmless(node)}-Footnote-${number}`;
}

export function labelOf(spans: readonly Span[]): string {
  return harmless(squeeze(plainText(spans)));
}
