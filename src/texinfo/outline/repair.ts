import { parseRange } from '../body/body';
import type { Document, NodeOutline, Section } from '../document';
import { textOnLine } from './arguments';

/** Makes an outline readable whatever the source lacks: every text has a node, and every node its own name. */
export function repairOutline(document: Document): void {
  if (document.nodes.length === 0) makeNodesOfSections(document);
  keepOpeningText(document);
  renameDuplicates(document);
}

function makeNodesOfSections(document: Document): void {
  const taken = new Set<string>();
  for (const section of document.sections.values()) {
    if (section.command === 'part') continue;
    const title = section.command === 'top' ? 'Top' : textOnLine(document, section.titleAt) || 'Untitled';
    const previous = document.nodes.at(-1);
    if (previous) previous.end = section.at;
    const name = unusedName(taken.has(title) && section.number ? `${section.number} ${title}` : title, taken);
    section.node = { name, at: section.at, start: section.at, end: document.text.length, menus: [], section };
    document.nodes.push(section.node);
  }
}

/** Text before the first node is front matter if a Top follows. Otherwise it is all that a reader would miss. */
function keepOpeningText(document: Document): void {
  const { nodes, firstGap } = document;
  const end = nodes[0]?.at ?? document.text.length;
  const hasTop = nodes.some((node) => node.name === 'Top');
  const isDamaged = firstGap !== undefined && firstGap < end;
  if (hasTop && !isDamaged) return;
  if (isDamaged) document.regions.clear();
  const hasText = parseRange(document, { start: 0, end }).some(
    ({ kind }) => !['blank', 'mark', 'gap'].includes(kind),
  );
  if (!hasText && nodes.length > 0) return;
  const opening: NodeOutline = { name: hasTop ? 'Front Matter' : 'Top', at: 0, start: 0, end, menus: [] };
  if (!hasTop) opening.section = sectionAbove(document, opening);
  document.nodes = [opening, ...nodes];
}

/** Makes the outermost sections those of a Top that the author did not write, so that it has a menu of them. */
function sectionAbove(document: Document, node: NodeOutline): Section {
  const children = [...document.sections.values()].filter(({ parent, level }) => !parent && level > 0);
  const titleAt = document.titleAt ?? document.text.length;
  const top: Section = {
    command: 'top',
    numbering: 'none',
    level: 0,
    at: 0,
    titleAt,
    number: '',
    node,
    children,
  };
  for (const child of children) child.parent = top;
  return top;
}

function renameDuplicates(document: Document): void {
  const taken = new Set<string>();
  for (const node of document.nodes) {
    if (taken.has(node.name))
      document.report(node.at, 'error', `there is already a node named '${node.name}'`);
    node.name = unusedName(node.name, taken);
  }
  for (const { name, at } of document.anchors) {
    if (taken.has(name)) document.report(at, 'error', `there is already a node or anchor named '${name}'`);
    taken.add(name);
  }
}

function unusedName(name: string, taken: Set<string>): string {
  let unused = name;
  // Counting on from the size keeps thousands of nodes with one name from being quadratic.
  for (let count = 2; taken.has(unused); count = count < 20 ? count + 1 : Math.max(count + 1, taken.size)) {
    unused = `${name} <${count}>`;
  }
  taken.add(unused);
  return unused;
}
