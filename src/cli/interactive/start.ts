import type { Library } from '../../library/library';
import type { OpenedManual } from '../../library/open';
import { readPlaces, savePosition } from '../../library/places';
import type { IndexEntry, Place } from '../../manual/manual';
import { savedPlace } from '../../reader/saved';
import { startReading } from '../../reader/start';
import type { State } from '../../reader/state';
import { DIRECTORY } from '../../reader/travel';
import { Session } from '../../tui/session';
import { terminalSize } from '../../tui/terminal';
import { tell } from '../output';
import { runErrand } from './errands';
import { LibraryHost } from './host';
import { readSettings, type SettingFlags } from './settings';
import { watch } from './watch';

export interface ReaderStart {
  readonly opened: OpenedManual;
  /** Absent when the user named no node or entry: Top, or with `resume` where reading stopped. */
  readonly place?: Place;
  /** The index matches that `,` goes through; `place` is the first of them. */
  readonly matches?: readonly IndexEntry[];
}

export interface ReaderOptions extends SettingFlags {
  readonly watch?: boolean;
  readonly resume?: boolean;
}

/** Resolves when the user quits. */
export async function runReader(library: Library, start: ReaderStart, options: ReaderOptions): Promise<void> {
  const { opened, place, matches } = start;
  const host = new LibraryHost(library);
  const { settings, mistakes } = readSettings(options);
  const stored = options.resume ? readPlaces().notice : undefined;
  const notices = stored ? [...mistakes, stored] : mistakes;
  const manual = host.keep(opened);
  const state = startReading({
    host,
    settings,
    ...terminalSize(),
    manual,
    place,
    matches,
    resume: options.resume,
    notices,
  });

  const session: Session = new Session(state, (errand) => runErrand(errand, session, host));
  const stopWatching = options.watch ? watch(session, host, manual) : undefined;
  process.exitCode = await session.run().finally(stopWatching);
  const { notice } = readPlaces();
  if (notice) tell(notice);
  savePositions(session.state);
}

/** Where reading stopped in each manual that was read, the current one last. */
function savePositions(state: State): void {
  const views = [...state.visited.values(), state.window.view].filter(
    ({ manual, node }) =>
      manual.name !== DIRECTORY && state.host.about(manual).isLasting && manual.nodes.includes(node),
  );
  const latest = views.filter(
    (view, at) => views.findLastIndex(({ manual }) => manual === view.manual) === at,
  );
  for (const view of latest) savePosition(savedPlace(state, view));
}
