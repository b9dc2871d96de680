// Which manual a command line is about.
import { indexLinesOf } from '../library/cache';
import { statOf } from '../library/disk';
import type { Library } from '../library/library';
import { MAN_PAGE } from '../library/man-page';
import { readPlaces } from '../library/places';
import { type Found, resolveName } from '../library/resolve';
import type { IndexEntry } from '../manual/manual';
import { DIRECTORY, parseTarget } from '../manual/names';
import type { CommandLine } from './command-line';
import { answer, type IndexQuery, indexQueryOf, noEntry } from './index-query';

export interface Subject {
  /** The manual as the user named it. Absent if none was. */
  readonly name?: string;
  /** The manuals of that name, the best first. It throws if there is none. */
  readonly candidates: Iterable<Found>;
  /** The node of `(manual)node`. */
  readonly node?: string;
  /** The arguments after the manual's name. */
  readonly steps: readonly string[];
}

export function subjectOf(line: CommandLine, library: Library): Subject {
  const [first, ...rest] = line.operands;
  if (line.file !== undefined) {
    return { name: line.file, candidates: inFile(line.file, library), steps: line.operands };
  }
  if (first === undefined) return { candidates: implied(line, library), steps: [] };
  const { manual, node } = parseTarget(first);
  if (manual !== undefined && !statOf(first)) {
    return { name: manual, node, candidates: inFile(manual, library), steps: rest };
  }
  return { name: first, candidates: resolveName(library, first), steps: rest };
}

/** The best candidate, or with `all` each of them. */
export function chosen({ candidates }: Subject, all = false): [Found, ...Found[]] {
  const found: Found[] = [];
  for (const candidate of candidates) if (found.push(candidate) && !all) break;
  return found as [Found, ...Found[]];
}

/** What `(name)` means: a file, where a bare name may also be a program's. */
function* inFile(name: string, library: Library): Generator<Found> {
  if (name === DIRECTORY || MAN_PAGE.test(name)) return yield { open: () => library.open(name) };
  yield* resolveName(library, name, { filesOnly: true });
}

/** With no manual named, a flag may imply one. Otherwise it is the directory. */
function* implied(line: CommandLine, library: Library): Generator<Found> {
  const query = indexQueryOf(line);
  const named = parseTarget(line.node?.[0] ?? '').manual;
  if (named !== undefined) return yield* inFile(named, library);
  if (line.resume) {
    const stops = readPlaces().positions.filter(({ manual }) => manual !== DIRECTORY);
    if (!stops[0]) throw new Error('There is nothing to resume: no reading position has been saved');
    return yield* inFile(library.nameOf(stops[0]), library);
  }
  if (!query) return yield* inFile(DIRECTORY, library);
  return yield* inFile(manualIndexing(query, library), library);
}

/** The first manual that has the very entry, or else one like it. The cache saves opening each. */
function manualIndexing(query: IndexQuery, library: Library): string {
  const indexes = library.list().map((path) => {
    const entries = indexLinesOf(path).map(
      ([text, name, kind]): IndexEntry => ({
        text,
        kind,
        defines: false,
        node: { name, title: name, body: () => [] },
      }),
    );
    return { path, entries, ...answer(entries, query) };
  });
  const best =
    indexes.find(({ exact }) => exact.length > 0) ?? indexes.find(({ matches }) => matches.length > 0);
  if (!best)
    throw noEntry(
      'any manual',
      indexes.flatMap(({ entries }) => entries),
      query,
    );
  return best.path;
}
