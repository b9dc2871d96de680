import type { Library } from '../library/library';
import { menuManual } from '../library/menu-manual';
import { fileless } from '../library/open';
import { type CommandLine, UsageError } from './command-line';
import { type Destination, destinationsOf } from './destination';
import { runReader } from './interactive';
import { subjectOf } from './subject';

/** Shows what the command line names: in the reader on a terminal, and otherwise as text. */
export async function read(line: CommandLine, library: Library): Promise<void> {
  const interactive = process.stdout.isTTY && process.env.TERM !== 'dumb' && line.output === undefined;
  if (line.watch && !interactive) throw new UsageError('--watch needs a terminal');
  const subject = subjectOf(line, library);
  const destinations = destinationsOf(line, subject, library);
  if (!interactive) return (await import('./print')).print(destinations, line);

  const start =
    line.all && destinations.length > 1 ? choiceOf(destinations) : (destinations[0] as Destination);
  await runReader(library, start, {
    keymap: line.viKeys ? 'vi' : undefined,
    initFile: line.initFile,
    variables: line.variable,
    watch: line.watch,
    resume: line.resume,
  });
}

function choiceOf(destinations: readonly Destination[]): Destination {
  const listings = destinations.map(({ opened: { path, manual }, place }) => ({
    category: '',
    label: path ?? 'Man page',
    manual: path ?? `${manual.name}(man)`,
    node: place?.node.name ?? '',
    description: manual.title,
  }));
  return { opened: fileless(menuManual('dir', 'Manuals of this name', listings), 'directory') };
}
