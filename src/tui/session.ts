import { perform, press } from '../reader/press';
import type { Request, State, Update } from '../reader/state';
import { attempt, complain } from '../reader/updates';
import { resize } from '../reader/windows';
import { work } from '../reader/work';
import { frameOf } from './frame';
import { useMouse } from './mouse';
import { Screen } from './screen';
import { loadGrammars, wantsGrammars } from './syntax';
import { Terminal } from './terminal';

/** What the reader asks for and a terminal cannot do. */
export type Errand = Exclude<Request, { kind: 'quit' | 'interrupt' | 'suspend' | 'redraw' | 'copy' }>;

/** Milliseconds of a job between two looks at the keyboard, and between two frames while only the job runs. */
const SLICE = 1;
const FRAME_TIME = 40;
/** The shell's exit status for each. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 } as const;

export function terminalSize(): { columns: number; rows: number } {
  return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
}

/** A reader on the terminal: it feeds keys to the state, does what the state asks, and draws it. */
export class Session {
  private readonly screen = new Screen();
  private readonly terminal = new Terminal({
    key: (name) => this.apply((state) => press(state, name)),
    mouse: (event) => this.apply((state) => perform(state, (current) => useMouse(current, event))),
    settled: () => this.respond(),
    closed: () => this.end(SIGNALS.SIGHUP),
  });
  private readonly processEvents: [string, () => void][] = Object.entries({
    ...Object.fromEntries(
      Object.entries(SIGNALS).map(([signal, status]) => [signal, () => this.end(status)]),
    ),
    SIGTSTP: () => this.suspend(),
    SIGCONT: () => this.lend(() => undefined),
    exit: () => this.terminal.release(),
    uncaughtExceptionMonitor: () => this.terminal.release(),
  });
  private finish?: (status: number) => void;
  private drawn?: State;
  private drawnAt = 0;
  private previewed?: State;
  private later?: NodeJS.Immediate;

  constructor(
    public state: State,
    private readonly runErrand: (errand: Errand) => void,
  ) {}

  /** Resolves with the exit status. */
  run(): Promise<number> {
    return new Promise((resolve) => {
      this.finish = resolve;
      this.listen('on');
      this.terminal.take();
      this.respond();
    });
  }

  /** Changes the state from outside. */
  update(update: Update): void {
    this.apply((state) => attempt(state, update));
    this.respond();
  }

  /** Lends the terminal to another program. Meanwhile Ctrl-C is meant for that one, and Ctrl-Z stops both. */
  lend<T>(use: () => T): T {
    const ignore = (): void => {};
    this.terminal.release();
    this.listen('off');
    process.on('SIGINT', ignore).on('SIGQUIT', ignore);
    try {
      return use();
    } finally {
      process.off('SIGINT', ignore).off('SIGQUIT', ignore);
      this.listen('on');
      this.terminal.take();
      // The window may have changed size meanwhile, and only the program in front is told.
      if (process.platform !== 'win32') process.kill(process.pid, 'SIGWINCH');
      this.refit();
    }
  }

  private listen(how: 'on' | 'off'): void {
    for (const [event, handler] of this.processEvents) process[how](event, handler);
    process.stdout[how]('resize', this.refit);
  }

  /** In a storm of resizes, only the last size of each turn is laid out. */
  private readonly refit = (): void => {
    this.screen.forget();
    this.drawn = undefined;
    this.schedule();
  };

  /** The signal stops the whole job, such as `npm start`, and returns when that continues. */
  private suspend(): void {
    if (process.platform !== 'win32') this.lend(() => process.kill(0, 'SIGTSTP'));
  }

  private end(status: number): void {
    const { finish } = this;
    if (!finish) return;
    this.finish = undefined;
    clearImmediate(this.later);
    this.listen('off');
    this.terminal.close();
    finish(status);
  }

  private apply(update: Update): void {
    if (!this.finish) return;
    const next = update(this.state);
    this.state = next.requests.length > 0 ? { ...next, requests: [] } : next;
    for (const request of next.requests) this.carryOut(request);
  }

  private carryOut(request: Request): void {
    if (request.kind === 'quit') this.end(0);
    else if (request.kind === 'interrupt') this.end(SIGNALS.SIGINT);
    else if (request.kind === 'suspend') this.suspend();
    else if (request.kind === 'redraw') this.refit();
    else if (request.kind !== 'copy') this.runErrand(request);
    else if (!this.terminal.copy(request.text))
      this.state = complain(this.state, 'This terminal has no clipboard');
  }

  /** Answers input at once. Only a search's match is worth a moment's wait; the rest comes in later frames. */
  private respond(): void {
    this.fitTerminal();
    this.workWhile(() => this.state.search?.seeking === true);
    this.draw(this.previewed ?? this.state);
  }

  /** Does a little of what is left to do. When nothing is, nothing is scheduled, and the reader sleeps. */
  private catchUp(): void {
    this.fitTerminal();
    if (wantsGrammars()) {
      loadGrammars();
      this.drawn = undefined;
    }
    const awaited = this.state.search?.seeking;
    this.workWhile(() => true);
    const isDue = !this.state.job || !this.drawn || awaited !== this.state.search?.seeking;
    if (isDue || performance.now() - this.drawnAt > FRAME_TIME) this.draw(this.state);
    else this.schedule();
  }

  private schedule(): void {
    this.later ??= setImmediate(() => {
      this.later = undefined;
      this.catchUp();
    });
  }

  private fitTerminal(): void {
    const { columns, rows } = terminalSize();
    if (columns !== this.state.columns || rows !== this.state.rows)
      this.apply((state) => resize(state, columns, rows));
  }

  private workWhile(isWanted: () => boolean): void {
    const deadline = performance.now() + SLICE;
    while (this.finish && this.state.job && isWanted() && performance.now() < deadline) this.apply(work);
  }

  private draw(previewed: State): void {
    const { state } = this;
    if (!this.finish) return;
    if (state !== this.drawn || previewed !== this.previewed) {
      const frame = frameOf(state, previewed);
      this.terminal.setMouse(state.settings.mouse);
      this.terminal.write(
        this.screen.changesFor(frame, state.settings, state.columns),
        frame.cursor !== undefined,
      );
    }
    const isPicking = state.mode.kind === 'picking';
    this.drawn = state;
    this.drawnAt = performance.now();
    this.previewed = isPicking ? previewed : state;
    if (state.job || wantsGrammars() || this.previewed !== state) this.schedule();
  }
}
