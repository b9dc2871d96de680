import type { NodeTarget } from '../manual/content';
import { parseTarget, squeeze } from '../manual/names';

export interface Header {
  readonly name: string;
  readonly next?: NodeTarget;
  readonly prev?: NodeTarget;
  readonly up?: NodeTarget;
}

/** A value ends at a tab or at the comma before the next field, so an unquoted name may hold commas. */
const FIELD =
  /(?:^|[, \t])(node|next|prev|up)(?:ious)?:[ \t]*((?:\x7f[^\x7f]*\x7f|[^\t,]|,(?! *(?:$|\t|(?:next|prev|previous|up|file):)))*)/gi;
const LONGEST_HEADER = 10_000;

/** Reads `File: f,  Node: n,  Next: …` on a section's first line. A section without it is not a node. */
export function parseHeader(section: string): Header | undefined {
  const end = section.indexOf('\n');
  const line = section.slice(0, Math.min(end < 0 ? section.length : end, LONGEST_HEADER));
  const fields: Record<string, string> = {};
  for (let field = FIELD.exec(line); field; field = FIELD.exec(line)) {
    fields[(field[1] as string).toLowerCase()] ??= unquote(field[2] as string);
  }
  const { node, next, prev, up } = fields;
  return node ? { name: node, next: pointer(next), prev: pointer(prev), up: pointer(up) } : undefined;
}

function pointer(name: string | undefined): NodeTarget | undefined {
  return name ? parseTarget(name) : undefined;
}

/** A name on one line, without the DEL characters that protect its punctuation. */
export function unquote(name: string): string {
  return squeeze(name.replaceAll('\x7f', ''));
}
