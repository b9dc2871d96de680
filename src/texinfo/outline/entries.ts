import type { IndexEntry, Node } from '../../manual/manual';
import { cursorAt } from '../body/cursor';
import { readSignature } from '../body/definitions';
import { nameOf } from '../body/names';
import { type Mode, readArguments, readLine } from '../body/spans';
import type { Document, Range } from '../document';
import { COMMANDS, commandsOfKind } from '../language/commands';
import type { Index } from '../language/indexes';
import { commandPattern, lineArgument, lineEnd, matchAt, nextCommand } from '../scan';
import { textOnLine } from './arguments';

export class SourceEntry implements IndexEntry {
  see: IndexEntry['see'];

  constructor(
    readonly text: string,
    readonly index: string,
    readonly node: Node,
    readonly mark: number,
    private readonly document: Document,
    private readonly isDefinition: boolean,
  ) {}

  get kind(): string {
    return (this.document.indexes.get(this.index) as Index).kind;
  }

  /** An entry written next to the table item of the same name defines it, as a definition line does. */
  get defines(): boolean {
    if (this.isDefinition) return true;
    const { text } = this.document;
    const before = ITEM_BEFORE.exec(text.slice(Math.max(0, this.mark - 400), this.mark))?.[1];
    const after = matchAt(ITEM_AFTER, text, this.mark)?.[1];
    const name = this.text.replace(/ \(.*\)$/, '');
    return [before, after].some((item) => item?.replace(/@\w+\{|\}/g, '').trim() === name);
  }
}

const ITEM_BEFORE = /@itemx? (.*)\n(?:@(?:itemx|\w+index) .*\n)*$/;
const ITEM_AFTER = /(?:@\w+index .*\n){1,20}@itemx? (.*)/y;

const TABLE_INDEXES: Record<string, string> = { ftable: 'fn', vtable: 'vr' };
const LISTS = ['table', 'itemize', 'enumerate', 'multitable'];

/** Finds the index entries of each node, without parsing the text between them. */
export function readEntries(document: Document, nodes: (Node & Range)[]): SourceEntry[] {
  const { indexes } = document;
  const names = [
    ...indexes.commands.keys(),
    ...commandsOfKind('definition'),
    'ftable',
    'vtable',
    'insertcopying',
  ];
  // Items matter only inside a table that indexes them.
  const [outsideTables, insideTables] = [names, [...names, ...LISTS, 'end', 'item', 'itemx']].map(
    commandPattern,
  ) as [RegExp, RegExp];
  const entries: SourceEntry[] = [];
  let copying = document.copying;

  const scan = ({ start, end }: Range, node: Node): void => {
    const text = document.text.slice(start, end);
    const lists: string[] = [];
    for (let from = 0; ; ) {
      const match = nextCommand(lists.length > 0 ? insideTables : outsideTables, text, from);
      if (!match) return;
      from = match.index + match[0].length;
      const [name, at, after] = [match[1] as string, start + match.index, start + from];
      const add = (entry: string, index: string, isDefinition: boolean): SourceEntry | undefined =>
        entry === ''
          ? undefined
          : entries[entries.push(new SourceEntry(entry, index, node, at, document, isDefinition)) - 1];
      const [index, command] = [indexes.commands.get(name), COMMANDS.get(name)];
      if (index !== undefined) {
        const { words, see } = readEntryLine(document, after, indexes.get(index)?.literal ?? false);
        const entry = add(words, index, false);
        if (entry) entry.see = see;
      } else if (command?.kind === 'definition') {
        const signature = readSignature(cursorAt(document, after), command);
        const isPlainMember = command.member === 'of' && !command.typed && !command.category;
        if (command.index)
          add(
            nameOf([...signature.name, ...(isPlainMember ? [] : signature.membership)]),
            command.index,
            true,
          );
      } else if (name === 'item' || name === 'itemx') {
        const tableIndex = TABLE_INDEXES[lists.at(-1) as string];
        if (tableIndex) add(textOnLine(document, after, true), tableIndex, true);
      } else if (name === 'end') {
        if (lineArgument(text, from) === lists.at(-1)) lists.pop();
      } else if (name !== 'insertcopying') lists.push(name);
      else if (copying) {
        const range = copying;
        copying = undefined;
        scan(range, node);
      }
    }
  };
  for (const node of nodes) scan(node, node);
  return entries;
}

const SEE = /@see(entry|also)\b/;

function readEntryLine(
  document: Document,
  from: number,
  literal: boolean,
): { words: string; see?: IndexEntry['see'] } {
  const line = document.text.slice(from, lineEnd(document.text, from));
  // Keys are often written with their context in another font, which is worth a short cut.
  const simple = /^([^@{}]*)@r\{([^@{}'`-]*)\}\s*$/.exec(line);
  if (simple && literal) return { words: `${simple[1]}${simple[2]}`.trim().replace(/\s+/g, ' ') };
  if (!line.includes('@s')) return { words: textOnLine(document, from, literal) };
  const mode: Mode = { until: 'line', literal, bareBraces: 'group' };
  const words = nameOf(readLine(cursorAt(document, from), mode));
  const see = SEE.exec(line);
  if (!see) return { words };
  const [entry] = readArguments(cursorAt(document, from + see.index + see[0].length), `see${see[1]}`, [mode]);
  return { words, see: { entry: nameOf(entry), also: see[1] === 'also' } };
}

/** In the order of a printed index: symbols first, then letters regardless of case and accents. */
export function sortedForPrint(entries: SourceEntry[], document: Document): SourceEntry[] {
  const keyed = entries.map((entry) => {
    const sortAs = matchAt(
      /@\w+[^@\n]*(?:@(?!sortas|subentry)[^@\n]*)*@sortas\{([^{}]*)\}/y,
      document.text,
      entry.mark,
    )?.[1];
    const key = (sortAs ?? entry.text)
      .normalize('NFD')
      .replace(/\p{Mn}/gu, '')
      .toUpperCase();
    return { entry, key: key.replace(/[^\p{L}\p{N}]/gu, '\0$&') };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ entry }) => entry);
}
