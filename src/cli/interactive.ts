import type { Library } from '../library/library';
import type { OpenedManual } from '../library/open';
import type { IndexEntry, Place } from '../manual/manual';

export interface ReaderStart {
  readonly opened: OpenedManual;
  /** Absent when the user named no node or entry: Top, or with `resume` where reading stopped. */
  readonly place?: Place;
  /** The index matches that `,` goes through; `place` is the first of them. */
  readonly matches?: readonly IndexEntry[];
  /** Said once in the footer, after the manual's own notices, which the reader announces itself. */
  readonly notices?: readonly string[];
}

export interface ReaderOptions {
  readonly keymap?: 'info' | 'vi';
  /** An infokey file to read in place of `~/.infokey`. */
  readonly initFile?: string;
  /** GNU info's `-v NAME=VALUE`, as typed. */
  readonly variables?: readonly string[];
  readonly watch?: boolean;
  readonly resume?: boolean;
}

/** Resolves when the user quits. */
export async function runReader(
  _library: Library,
  _start: ReaderStart,
  _options: ReaderOptions,
): Promise<void> {
  throw new Error('the reader is not built yet');
}
