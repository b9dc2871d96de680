import type { IndexEntry, Node } from '../manual/manual';
import { DEFINITION } from './definitions';
import { unquote } from './header';
import { kindOfDefinition, kindOfIndex } from './kinds';
import { FIRST_BODY_LINE, markFor } from './lines';
import { INDEX_MARKER } from './markers';
import { type EntriesByLine, MENU_START } from './menus';
import type { Section } from './sections';

interface NodeText extends Node {
  readonly section: Section;
  lines(): readonly string[];
}

type Find = (name: string) => NodeText | undefined;

const LINE_NUMBER = /\(line +(\d+)\)$/;
const SEE = /^ {2}(\S.*?)(?::\s+See (also)|, See) (.+)\.$/;
const LONGEST_ENTRY = 1000;

/** The entries that a node lists. Old files have no marker, so there the node's name has to tell. */
export function parseListing(node: NodeText, find: Find): EntriesByLine {
  const listing = new Map<number, IndexEntry>();
  const marked = node.section.text.includes(INDEX_MARKER);
  if (!marked && !/index|索引/i.test(node.name)) return listing;
  const kind = kindOfIndex(node.name, node.title);
  // Then an item without one belongs to an ordinary menu in the same node.
  const hasLineNumbers = marked && node.section.text.includes('(line ');
  let inMenu = false;
  node.lines().forEach((line, at, all) => {
    inMenu ||= MENU_START.test(line);
    if (!inMenu || line.length > LONGEST_ENTRY) return;
    const see = marked && line[0] === ' ' ? SEE.exec(line) : null;
    if (see) {
      const [, text = '', also, entry = ''] = see;
      listing.set(at + FIRST_BODY_LINE, { text, kind, defines: false, node, see: { entry, also: !!also } });
    }
    if (!line.startsWith('* ')) return;
    const numbered = LINE_NUMBER.exec(line);
    const entry = splitEntry(line.slice(2, numbered?.index).trim(), find);
    // A chapter about indexing has an ordinary menu, of its own sections.
    if (!entry || (!marked && entry.holder.up?.node === node.name)) return;
    const number = numbered?.[1] ?? /^\s+\(line +(\d+)\)$/.exec(all[at + 1] ?? '')?.[1];
    if (!number && hasLineNumbers) return;
    listing.set(at + FIRST_BODY_LINE, placeEntry(entry.text, entry.holder, Number(number), kind));
  });
  return listing;
}

/** Both halves of `entry: Node.` may hold colons, so the last colon that a node's name follows divides them. */
function splitEntry(line: string, find: Find): { text: string; holder: NodeText } | undefined {
  for (let colon = line.lastIndexOf(':'); colon > 0; colon = line.lastIndexOf(':', colon - 1)) {
    const name = unquote(line.slice(colon + 1));
    const holder = (name.length > 1 && name.endsWith('.') && find(name.slice(0, -1))) || (name && find(name));
    // The compiler numbers the repeats of an entry.
    if (holder) return { text: unquote(line.slice(0, colon)).replace(/ <\d+>$/, ''), holder };
  }
  return undefined;
}

function placeEntry(text: string, node: NodeText, number: number, kind: string): IndexEntry {
  const body = node.lines();
  const mark = markFor(number || rowMentioning(text, body) + FIRST_BODY_LINE, body);
  if (mark === undefined) return { text, kind, defines: false, node };
  // An entry is often written under its term, or above a term that shares its description.
  const row = mark - FIRST_BODY_LINE;
  for (const near of [row, row - 1, row + 1, row - 2, row - 3]) {
    const head = headNaming(text, body, near);
    if (head) return { text, kind: head.kind ?? kind, defines: true, node, mark: near + FIRST_BODY_LINE };
  }
  return { text, kind, defines: false, node, mark };
}

/** How far into a node an entry without a line number is looked for. */
const SEARCHED_LINES = 500;

function rowMentioning(text: string, body: readonly string[]): number {
  const searched = body.slice(0, SEARCHED_LINES);
  const head = searched.findIndex((_, row) => headNaming(text, body, row));
  return head >= 0 ? head : searched.findIndex((line) => line.length < LONGEST_ENTRY && line.includes(text));
}

/** Whether a line is a definition or a table's term for an entry, and of what kind if it says. */
function headNaming(entry: string, body: readonly string[], row: number): { kind?: string } | undefined {
  const line = body[row];
  if (!line || line.length > LONGEST_ENTRY) return undefined;
  // An entry may add its context: "q (Summary)", "draw on Shape".
  const name = entry.replace(/ (?:\(.*\)|o[nf] \S+)$/, '');
  const at = line.indexOf(name);
  if (at < 0 || /[\w-]/.test(line.charAt(at + name.length))) return undefined;
  const [, category, signature = ''] = DEFINITION.exec(line.trimStart()) ?? [];
  if (category)
    return signature.split(/[ (*]+/).includes(name) ? { kind: kindOfDefinition(category) } : undefined;
  const isTerm = /^ *[‘`']$/.test(line.slice(0, at)) && /[’']$/.test(line);
  return isTerm ? {} : undefined;
}
