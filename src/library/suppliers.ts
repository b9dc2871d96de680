// Where a manual that is being added comes from.
import { basename, join, sep } from 'node:path';
import { COMPRESSION_SUFFIXES } from '../input/decompress';
import { readRegularFile } from '../input/file';
import { liesIn, naming } from './disk';
import { downloader, type Progress } from './download';
import { plainOrCompressed } from './file-names';
import { includeFolders } from './includes';

const WEB_PAGE = /^\s*<(?:!doctype html|html)\b/i;

export interface Fetched {
  readonly bytes: Buffer;
  /** That of its compression, or empty. */
  readonly suffix: string;
}

export interface Supplier {
  /** The main file's path or address. */
  readonly label: string;
  readonly main: Fetched;
  /** Fetches a file by its path from the main file's folder. Nothing if it is not there. */
  fetch(path: string): Promise<Fetched | undefined>;
}

function suffixOf(file: string): string {
  return COMPRESSION_SUFFIXES.find((suffix) => file.endsWith(suffix)) ?? '';
}

export function localSupplier(main: string, extraFolders: readonly string[], progress: Progress): Supplier {
  const copy = (file: string): Buffer => {
    const bytes = naming(file, () => readRegularFile(file));
    progress(file, bytes.length, true);
    return bytes;
  };
  return {
    label: main,
    main: { bytes: copy(main), suffix: suffixOf(main) },
    async fetch(path) {
      for (const folder of includeFolders(path, main, main, extraFolders)) {
        const file = plainOrCompressed(join(folder, path));
        if (file && liesIn(folder, file))
          return { bytes: copy(file), suffix: basename(file).slice(basename(path).length) };
      }
      return undefined;
    },
  };
}

export async function remoteSupplier(
  url: URL,
  extraFolders: readonly string[],
  progress: Progress,
): Promise<Supplier> {
  const download = downloader(progress);
  const main = await download(url);
  if (!main) throw new Error(`${url} could not be downloaded: the server does not have it (404)`);
  const folders = new Set(
    [main.url, url].flatMap((base) =>
      ['.', ...extraFolders].map((folder) => new URL(folder.replace(/\/?$/, '/'), base).href),
    ),
  );
  // The parts of a split manual are compressed like its main file.
  const suffixes = new Set(['', suffixOf(url.pathname)]);
  return {
    label: url.href,
    main: { bytes: main.bytes, suffix: suffixOf(url.pathname) },
    async fetch(path) {
      const address = path.split(sep).map(encodeURIComponent).join('/');
      for (const folder of folders) {
        for (const suffix of suffixes) {
          const bytes = (await download(new URL(address + suffix, folder)))?.bytes;
          // Some servers answer for a missing file with a page that says so.
          if (bytes && !WEB_PAGE.test(bytes.toString('latin1', 0, 200))) return { bytes, suffix };
        }
      }
      return undefined;
    },
  };
}
