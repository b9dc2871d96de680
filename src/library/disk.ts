// Looking for manuals probes many paths. One that is absent or unreadable costs only itself.
import {
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

/** The result of `work`, or nothing if it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, { throwIfNoEntry: false }));
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function namesIn(folder: string): string[] {
  return (isFolder(folder) && attempt(() => readdirSync(folder))) || [];
}

/** The path with its symbolic links followed. */
export function realPath(path: string): string {
  return attempt(() => realpathSync.native(path)) ?? path;
}

/** Whether a relative path stays inside the folder that it starts from. */
export function staysInside(path: string): boolean {
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** Whether a file really lies in a folder, at any depth, wherever symbolic links lead. */
export function liesIn(folder: string, file: string): boolean {
  return staysInside(relative(realPath(folder), realPath(file)));
}

/** Whoever reads the file sees the old content or the new, never a part. */
export function writeAtomically(file: string, content: string, { flush = false } = {}): void {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, content, { mode: 0o600, flush });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** An error in words, without the code and the system call that Node puts around them. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Runs `work`, and puts the file's name before the reason if it fails. */
export function naming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${file}: ${reasonOf(error)}`, { cause: error });
  }
}

/** Blocks for a moment, to let another process get on. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
}
