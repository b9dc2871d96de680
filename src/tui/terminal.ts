import { EventEmitter } from 'node:events';
import { openSync } from 'node:fs';
import { isatty, ReadStream } from 'node:tty';
import Program from 'blessed/lib/program';
import { type KeyPress, keyName, sequencesIn, splitInput } from './keys';
import type { MouseEvent } from './mouse';

export interface Listener {
  key(name: string): void;
  mouse(event: MouseEvent): void;
  /** All that arrived together has been told. */
  settled(): void;
  /** The terminal is gone. */
  closed(): void;
}

/** Milliseconds to wait for the rest of an escape sequence, before taking Escape for a key of its own. */
const ESCAPE_TIME = 25;
const ALTERNATE_SCREEN = '?1049';
const WRAPPING = '?7';

export function terminalSize(): { columns: number; rows: number } {
  return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

/**
 * The terminal's modes and input, through blessed. It uses no terminfo: reading that is slow and prints
 * errors for some terminals, and all terminals in use follow the standard for the little that is needed.
 */
export class Terminal {
  private readonly keyboard = openKeyboard();
  private readonly feed = new EventEmitter();
  private readonly program = newProgram(this.feed);
  private readonly isBasic = /^(vt\d|linux)/.test(this.program.terminal);
  private isTaken = false;
  private hasMouse = false;
  private hasMeta = false;
  private unfinished = '';
  private timer?: NodeJS.Timeout;

  constructor(private readonly listener: Listener) {
    this.program.on('keypress', (character: string | undefined, key: KeyPress) => {
      const name = keyName(character, key, this.hasMeta);
      if (name) listener.key(name);
    });
    this.program.on('mouse', ({ action, button, x, y }) => {
      if (action === 'mousedown' && button === 'left') listener.mouse({ action: 'click', x, y });
      else if (action.startsWith('wheel')) listener.mouse({ action, x, y });
    });
    this.keyboard.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    this.keyboard.on('end', listener.closed).on('error', listener.closed);
  }

  /** The modes go out with the first frame. */
  take(): void {
    this.isTaken = true;
    this.keyboard.setRawMode(true).resume();
    if (!this.isBasic) this.program.setMode(ALTERNATE_SCREEN);
    this.program.resetMode(WRAPPING);
  }

  /** Leaves the terminal as it was found. It is safe to call at any time, and twice. */
  release(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    clearTimeout(this.timer);
    this.setMouse(false);
    this.program._write(`\x1b[0m\x1b[${process.stdout.rows};1H\x1b[K`);
    this.program.setMode(WRAPPING);
    this.program.showCursor();
    if (!this.isBasic) this.program.resetMode(ALTERNATE_SCREEN);
    this.program.flush();
    this.keyboard.setRawMode(false).pause();
  }

  close(): void {
    this.release();
    this.program.destroy();
    if (!isatty(0)) this.keyboard.destroy();
  }

  setMouse(isOn: boolean): void {
    if (isOn !== this.hasMouse && !this.isBasic) this.program.setMouse({ vt200Mouse: isOn, sgrMouse: isOn });
    this.hasMouse = isOn;
  }

  /** One write, so that no half of a frame is ever seen. */
  write(text: string, showsCursor: boolean): void {
    this.program.hideCursor();
    this.program._write(text);
    if (showsCursor) this.program.showCursor();
    this.program.flush();
  }

  /** By OSC 52. It gives false on the Linux console, which would print some of that. */
  copy(text: string): boolean {
    if (this.program.terminal.startsWith('linux')) return false;
    this.program._write(`\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
    return true;
  }

  private receive(text: string): void {
    clearTimeout(this.timer);
    const { sequences, rest } = splitInput(this.unfinished + text);
    this.unfinished = rest;
    if (rest) this.timer = setTimeout(() => this.giveUpWaiting(), ESCAPE_TIME);
    this.deliver(sequences);
  }

  private giveUpWaiting(): void {
    const sequences = sequencesIn(this.unfinished);
    this.unfinished = '';
    this.deliver(sequences);
  }

  /** blessed knows Meta only with a letter or digit, and splits a character beyond 16 bits. */
  private deliver(sequences: readonly string[]): void {
    for (const sequence of sequences) {
      this.hasMeta = /^\x1b(\x1b.+|.)$/su.test(sequence);
      const key = this.hasMeta ? sequence.slice(1) : sequence;
      if (/^[\u{10000}-\u{10ffff}]$/u.test(key)) this.listener.key(key);
      else this.feed.emit('data', Buffer.from(key));
    }
    this.listener.settled();
  }
}

/** When the manual came through standard input, the keys come from the terminal itself. */
function openKeyboard(): ReadStream {
  if (isatty(0)) return process.stdin;
  try {
    return new ReadStream(openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'));
  } catch {
    throw new Error('There is no terminal to read keys from; to print the text, pipe the output');
  }
}

/** Under tmux, blessed would run it to ask for its version, which nothing here depends on. */
function newProgram(input: EventEmitter): Program {
  const { TMUX } = process.env;
  delete process.env.TMUX;
  const program = new Program({ input, output: process.stdout, tput: false, buffer: true, zero: true });
  if (TMUX !== undefined) process.env.TMUX = TMUX;
  return program;
}
