import type { SourceLine } from '../../manual/manual';
import { itemAt, lineEnd } from '../scan';
import type { Origin } from './origins';

interface Chunk {
  start: number;
  text: string;
}

const NODE_START = '\n@node ';

/**
 * Text put together from many places, which remembers each of them. It is never one string, since copying
 * a large manual costs as much as reading it. It is kept in chunks that each start at a node; most are
 * stretches of a file that nothing interrupted, and so share that file's memory.
 */
export class ExpandedText {
  length = 0;
  readonly chunks: Chunk[] = [{ start: 0, text: '' }];
  private readonly pieces: { start: number; origin: Origin; from: number }[] = [];

  constructor(private readonly beginning: SourceLine) {}

  /** `from` is the offset that `origin` has for the start of the text. */
  add(text: string, origin: Origin, from: number): void {
    if (text === '') return;
    this.pieces.push({ start: this.length, origin, from });
    const first = text.indexOf(NODE_START) + 1;
    (this.chunks.at(-1) as Chunk).text += first === 0 ? text : text.slice(0, first);
    if (first > 0) {
      const last = text.lastIndexOf(NODE_START) + 1;
      if (last > first) this.chunks.push({ start: this.length + first, text: text.slice(first, last) });
      this.chunks.push({ start: this.length + last, text: text.slice(last) });
    }
    this.length += text.length;
  }

  /** The text from an offset on, at least to the end of its node. */
  from(offset: number): string {
    const chunk = itemAt(this.chunks, offset);
    return chunk ? chunk.text.slice(offset - chunk.start) : '';
  }

  /** The rest of the line. */
  lineFrom(offset: number): string {
    const text = this.from(offset);
    return text.slice(0, lineEnd(text, 0));
  }

  slice(start: number, end: number): string {
    let text = '';
    while (start + text.length < Math.min(end, this.length)) text += this.from(start + text.length);
    return text.slice(0, Math.max(0, end - start));
  }

  sourceOf(offset: number): SourceLine {
    const piece = itemAt(this.pieces, offset);
    return piece ? piece.origin(piece.from + offset - piece.start) : this.beginning;
  }
}
