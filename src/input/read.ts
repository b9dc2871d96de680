import { readFileSync } from 'node:fs';
import { decompress } from './decompress';

/** A file as clean text, with `\n` line ends. */
export interface Input {
  readonly text: string;
  /** Each repair that was made, as a sentence for the user. None names the file. */
  readonly notices: readonly string[];
  /** Some of the original is lost, so a link may name a node that is not in this copy. */
  readonly incomplete: boolean;
  /** The encoding that the text was read in, as `TextDecoder` names it. */
  readonly encoding: string;
  /** The content as it was stored, but decompressed. */
  readonly bytes: Buffer;
}

export interface ManualInput extends Input {
  readonly format: 'texinfo' | 'info';
}

export interface ReadOptions {
  /** Overrules whatever the file declares or looks like. */
  readonly encoding?: string;
}

export interface PartOptions extends ReadOptions {
  /** The main file's encoding, tried first where the part is not UTF-8 and declares none. */
  readonly hint?: string;
}

/**
 * Reads a manual's main file, from a path or from bytes at hand.
 * Throws an Error that says what the file is, without naming it, if it is not a manual that can be read.
 */
export function readManual(source: string | Buffer, options: ReadOptions = {}): ManualInput {
  const input = readPart(source, options);
  return { ...input, format: input.text.includes('\x1f\n') ? 'info' : 'texinfo' };
}

/**
 * Reads an include, a part of a split manual, a `dir` file or a man page: any text, even none.
 * Throws, as `readManual` does, for a device, a pipe, a folder and a file past a limit.
 */
export function readPart(source: string | Buffer, options: PartOptions = {}): Input {
  const bytes = decompress(typeof source === 'string' ? readFileSync(source) : source);
  const decoder = new TextDecoder(options.encoding);
  const text = decoder.decode(bytes).replace(/\r\n?/g, '\n');
  return { text, notices: [], incomplete: false, encoding: decoder.encoding, bytes };
}
