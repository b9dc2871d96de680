import { type InfoFile, type Section, sectionText, splitSections } from './sections';

/** Returns undefined for a part that is not there, and throws for one that cannot be read. */
export type ReadPart = (name: string) => InfoFile | undefined;

/** The sections of each part that a split manual's main file lists, in order. */
export function readParts(
  main: readonly Section[],
  readPart: ReadPart,
  report: (message: string) => void,
): Section[] {
  const table = sectionText(main, /^Indirect:/i);
  // A part lies beside its main file, wherever the table says that it is.
  const names = Array.from(table.matchAll(/^(?:.*[/\\])?([^/\\\n]+): *\d+$/gm), (row) => row[1] as string);
  return [...new Set(names)].flatMap((name) => {
    try {
      const part = readPart(name);
      if (part) return splitSections(part).sections;
      report(`The part ${name} is missing.`);
    } catch (error) {
      report(`The part ${name} cannot be read: ${(error as Error).message}`);
    }
    return [];
  });
}
