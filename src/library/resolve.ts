// What a name typed on the command line means. Links are stricter: see `Library.open`.
import { basename, dirname } from 'node:path';
import { type Listing, listingsLabelled } from './dir-file';
import { attempt, namesIn, realPath, statOf } from './disk';
import { isPath, plainOrCompressed } from './file-names';
import { shippedFolder, withTilde } from './folders';
import type { Library } from './library';
import { openManPage } from './man-page';
import { notFound } from './not-found';
import { type OpenedManual, type OpenOptions, openFile, openStream } from './open';
import { findIn, isMainFile, mainFileOf } from './shelf';
import { descriptorNamed } from './stream';

const MOST_FOLDERS_NAMED = 8;

/** A manual that has been found but not yet read. */
export interface Found {
  /** Absent for a man page. */
  readonly path?: string;
  /** The node that the directory's entry names. */
  readonly node?: string;
  open(options?: OpenOptions): OpenedManual;
}

/**
 * Each meaning of `name`, the best first. Later ones cost more, and are looked for only when asked for.
 * With `filesOnly`, the directory's entries and man pages do not count. Throws if there is none.
 */
export function* resolveName(library: Library, name: string, { filesOnly = false } = {}): Generator<Found> {
  if (name === '') throw new Error("A manual's name cannot be empty");
  const descriptor = descriptorNamed(name);
  if (descriptor !== undefined) return yield { open: (options) => openStream(descriptor, options) };
  const seen = new Set<string | undefined>();
  for (const found of isPath(name) ? atPath(library, name) : named(library, name, filesOnly)) {
    const file = found.path && realPath(found.path);
    if (!seen.has(file)) yield found;
    seen.add(file);
  }
  if (seen.size > 0) return;
  const guess = filesOnly || isPath(name) || statOf(name)?.isFile() ? undefined : abbreviated(library, name);
  // Whatever lies in the current folder under that name: opening it says what it is.
  const last = guess ?? (statOf(name) && local(name));
  if (!last) throw missing(library, name, filesOnly);
  yield last;
}

function* atPath(library: Library, path: string): Generator<Found> {
  const file = statOf(path)
    ? path
    : (plainOrCompressed(path) ?? findIn(dirname(path), basename(path)) ?? library.find(path));
  if (file) yield local(file);
}

function* named(library: Library, name: string, filesOnly: boolean): Generator<Found> {
  for (const folder of library.folders()) {
    if (folder === shippedFolder()) yield* inCurrentFolder(name);
    if (!filesOnly) yield* installed(library, listingsLabelled(name, folder));
    const path = findIn(folder, name);
    if (path) yield inFile(path);
  }
  if (filesOnly) return;
  // GNU info's own manual, which it shows for its name.
  if (name === 'info') yield* Array.from(library.findAll('info-stnd'), inFile);
  const page = openManPage(name);
  if (page) yield { open: () => page };
}

/** It comes after the installed manuals, so that a program or a folder called `sed` does not hide one. */
function* inCurrentFolder(name: string): Generator<Found> {
  const path = findIn('.', name);
  if (path) return yield inFile(path);
  const found = statOf(name) ? attempt(() => local(name)) : undefined;
  if (found?.path && isMainFile(found.path)) yield found;
}

/** An entry of the directory with this label, which no `dir` file need list; else one whose label starts so. */
function abbreviated(library: Library, name: string): Found | undefined {
  const wanted = name.toLowerCase();
  const entries = library.listings().filter(({ label }) => label.toLowerCase().startsWith(wanted));
  const [found] = installed(library, [
    ...entries.filter(({ label }) => label.length === name.length),
    ...entries,
  ]);
  return found;
}

function* installed(library: Library, entries: readonly Listing[]): Generator<Found> {
  for (const { manual, node } of entries) {
    const path = library.find(manual);
    if (path) yield { ...inFile(path), node: node || undefined };
  }
}

function inFile(path: string): Found {
  return { path, open: (options) => openFile(path, options) };
}

function local(path: string): Found {
  const { main, notices } = mainFileOf(path);
  return { path: main, open: (options) => openFile(main, options, notices) };
}

function missing(library: Library, name: string, filesOnly: boolean): Error {
  if (/^https?:/.test(name)) return new Error(`An address is not opened; texread --add ${name} downloads it`);
  if (isPath(name)) {
    const neighbours = namesIn(dirname(name)).map(
      (file) => name.slice(0, name.lastIndexOf(basename(name))) + file,
    );
    return notFound(`${name}: no such file or folder`, name, neighbours);
  }
  const folders = [...library.folders()].map(withTilde);
  const shown =
    folders.length > MOST_FOLDERS_NAMED ? [...folders.slice(0, MOST_FOLDERS_NAMED), 'and others'] : folders;
  const message = `No manual ${filesOnly ? '' : 'or man page '}"${name}" (looked in ${shown.join(', ')})`;
  const offer = library.offerOf(name);
  return offer ? new Error(`${message}; ${offer}`) : notFound(message, name, library.names());
}
