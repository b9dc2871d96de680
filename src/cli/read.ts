import type { Listing } from '../library/dir-file';
import type { Library } from '../library/library';
import { manPageLink } from '../library/man-page';
import { menuManual } from '../library/menu-manual';
import { fileless } from '../library/open';
import { type CommandLine, UsageError } from './command-line';
import { type Destination, destinationsOf } from './destination';
import { runReader } from './interactive/start';
import { subjectOf } from './subject';

/** Shows what the command line names: in the reader on a terminal, and otherwise as text. */
export async function read(line: CommandLine, library: Library): Promise<void> {
  const interactive = process.stdout.isTTY && process.env.TERM !== 'dumb' && line.output === undefined;
  if (line.watch && !interactive) throw new UsageError('--watch needs a terminal');
  const subject = subjectOf(line, library);
  const destinations = destinationsOf(line, subject, library);
  if (!interactive) return (await import('./print')).print(destinations, line);

  const start = (line.all && choiceOf(destinations)) || (destinations[0] as Destination);
  await runReader(library, start, {
    keymap: line.viKeys ? 'vi' : undefined,
    width: line.width,
    initFile: line.initFile,
    variables: line.variable,
    watch: line.watch,
    resume: line.resume,
  });
}

/** A menu of the manuals or index entries that matched, if there are several. */
function choiceOf(destinations: readonly Destination[]): Destination | undefined {
  const listings = destinations.flatMap(
    ({ opened: { path, manual }, place, exact, matches = [] }): Listing[] => {
      const common = { category: '', manual: path ?? manPageLink(manual.name) };
      if (!exact || !path) {
        return [
          { ...common, label: path ?? 'Man page', node: place?.node.name ?? '', description: manual.title },
        ];
      }
      return matches.map(({ text, node, mark }) => ({
        ...common,
        label: text,
        node: node.name,
        mark,
        description: node.name,
      }));
    },
  );
  return listings.length > 1
    ? { opened: fileless(menuManual('matches', 'Matches', listings), 'matches') }
    : undefined;
}
