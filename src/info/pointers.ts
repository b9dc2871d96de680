import type { NodeTarget } from '../manual/content';
import { parseTarget } from '../manual/names';
import { unquote } from './header';

/** What follows `*Note` or a menu's star: `Node::` or `Label: Node.` */
export interface Pointer {
  readonly target: NodeTarget;
  readonly label?: string;
  /** Where it ends: after the two colons, or before the punctuation that ends the node's name. */
  readonly end: number;
}

export type Exists = (name: string) => boolean;

const LONGEST_POINTER = 1000;
/** How many colons, and how many ends of a name after each, are tried. */
const TRIES = 6;

/**
 * Names may hold the very punctuation that ends them, and older files do not quote it. So of all the ways
 * to read a pointer the first that leads somewhere wins, and failing that the first.
 */
export function readPointer(text: string, from: number, exists: Exists): Pointer | undefined {
  let first: Pointer | undefined;
  for (const pointer of readings(text.slice(from, from + LONGEST_POINTER))) {
    const { manual, node } = pointer.target;
    if (manual === undefined ? exists(node) : !first) return { ...pointer, end: from + pointer.end };
    first ??= pointer;
  }
  return first && { ...first, end: from + first.end };
}

function* readings(text: string): Generator<Pointer> {
  for (const colon of positions(text, 0, /:/)) {
    const label = unquote(text.slice(0, colon));
    if (!label) continue;
    if (text[colon + 1] === ':') {
      yield { target: targetOf(text.slice(0, colon)), end: colon + 2 };
      continue;
    }
    const start = colon + 1 + text.slice(colon + 1).search(/\S|$/);
    const manual = /^\([^()]*\)/.exec(text.slice(start))?.[0] ?? '';
    for (const end of positions(text, start + manual.length, /[,\t]|\.(?![A-Za-z\d])|(?<=\x7f)|$/)) {
      const target = targetOf(text.slice(start, end));
      if (target.node || target.manual) yield { target, label, end };
    }
  }
}

/** A name that is quoted from its start has no manual in it, even if it starts with a parenthesis. */
function targetOf(written: string): NodeTarget {
  const target = parseTarget(unquote(written).replace(/^\(\)/, ''));
  return /^\x7f\([^)]*\)\x7f$/.test(written) ? { kind: 'node', node: unquote(written) } : target;
}

/** The first few matches that are outside quoted names. */
function* positions(text: string, from: number, pattern: RegExp): Generator<number> {
  const scanner = new RegExp(`${pattern.source}|(\x7f[^\x7f]*\x7f)`, 'g');
  scanner.lastIndex = from;
  for (let left = TRIES, match = scanner.exec(text); match && left > 0; match = scanner.exec(text)) {
    if (match[1]) continue;
    yield match.index;
    scanner.lastIndex = match.index + 1;
    left--;
  }
}
