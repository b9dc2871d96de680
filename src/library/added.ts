// The user's own copies of manuals.
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, normalize } from 'node:path';
import { readCatalog } from './catalog';
import { attempt, isFolder, liesIn, namesIn, naming, statOf } from './disk';
import type { Progress } from './download';
import { isPath, manualName, plainOrCompressed } from './file-names';
import { addedFolder } from './folders';
import { gather } from './gather';
import { notFound } from './not-found';
import { mainFileOf } from './shelf';
import { localSupplier, remoteSupplier, type Supplier } from './suppliers';

/** One folder's name on any system, and not a hidden one. */
const FIT_NAME = /^(?!\.|dir$)[^\0-\x1f/\\:]+$/;
const ADDRESS = /^[a-z][a-z+.-]+:\/\//i;

interface AddOptions {
  readonly includeFolders?: readonly string[];
  readonly progress?: Progress;
}

interface Added {
  readonly name: string;
  readonly folder: string;
  readonly notices: readonly string[];
}

/** Copies a manual from the catalog, a file, a folder or an address. If it fails, an earlier copy stays. */
export async function addManual(source: string, options: AddOptions = {}): Promise<Added> {
  const { name, supplier, notices = [] } = await supplierOf(source, options);
  const gathered = await gather(name, supplier);
  const folder = join(addedFolder(), name);
  const had = (file: string): boolean => {
    const path = plainOrCompressed(join(folder, normalize(file)));
    return path !== undefined && liesIn(folder, path);
  };
  const loss = gathered.lacking.find(had);
  if (isFolder(folder) && (loss || gathered.incomplete)) {
    const fault = loss ? `lacks ${loss}` : 'is incomplete';
    throw new Error(`The new copy ${fault}, so the earlier one stays; to replace it, --remove ${name} first`);
  }
  naming(folder, () => install(folder, gathered.files));
  // The parser also asks for each picture's text, which few manuals have.
  const lacking = gathered.lacking
    .filter((file) => !file.endsWith('.txt'))
    .map((file) => `${file} was not copied: it is missing, or lies outside the manual's folder.`);
  return { name, folder, notices: [...notices, ...gathered.notices, ...lacking] };
}

export function removeManual(name: string): void {
  const names = addedNames();
  if (!names.includes(name)) throw notFound(`No manual "${name}" has been added`, name, names);
  naming(name, () => rmSync(join(addedFolder(), name), { recursive: true }));
}

export function addedNames(): string[] {
  return namesIn(addedFolder()).filter((name) => FIT_NAME.test(name));
}

async function supplierOf(
  source: string,
  { includeFolders = [], progress = () => {} }: AddOptions,
): Promise<{ name: string; supplier: Supplier; notices?: string[] }> {
  const parse = (address: string): URL => naming(address, () => new URL(address));
  if (ADDRESS.test(source)) {
    const file = basename(parse(source).pathname);
    const name = fit(manualName(attempt(() => decodeURIComponent(file)) ?? file));
    return { name, supplier: await remoteSupplier(parse(source), [], progress) };
  }
  const catalog = isPath(source) ? [] : readCatalog();
  const entry = catalog.find(({ name }) => name === source);
  if (entry) {
    return {
      name: fit(entry.name),
      supplier: await remoteSupplier(parse(entry.url), entry.includes ?? [], progress),
    };
  }
  if (!statOf(source)) {
    const names = catalog.map(({ name }) => name);
    throw notFound(`"${source}" is no file, folder or address, and is not in the catalog`, source, names);
  }
  const { main, notices } = mainFileOf(source);
  return { name: fit(manualName(main)), supplier: localSupplier(main, includeFolders, progress), notices };
}

function fit(name: string): string {
  if (!FIT_NAME.test(name)) throw new Error(`A manual cannot be added under the name "${name}"`);
  return name;
}

/** The new copy is written out of sight, and takes the old one's place only when it is whole. */
function install(folder: string, files: ReadonlyMap<string, Buffer>): void {
  mkdirSync(dirname(folder), { recursive: true });
  const workshop = mkdtempSync(join(dirname(folder), '.adding-'));
  const [fresh, old] = [join(workshop, 'new'), join(workshop, 'old')];
  try {
    for (const [path, bytes] of files) {
      mkdirSync(dirname(join(fresh, path)), { recursive: true });
      writeFileSync(join(fresh, path), bytes, { flush: true });
    }
    if (statOf(folder)) renameSync(folder, old);
    renameSync(fresh, folder);
  } finally {
    if (statOf(old) && !statOf(folder)) renameSync(old, folder);
    rmSync(workshop, { recursive: true, force: true });
  }
}
