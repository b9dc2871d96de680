import type { Manual, Node } from '../manual/manual';
import { menuOf } from '../manual/walk';
import { labelOf } from './names';

/** The node that tells how to run a program, found as GNU info finds it: by what such nodes tend to be called. */
export function usageNode(manual: Manual, start: Node, program: string): Node {
  const own = [`${program} invocation`, `invoking ${program}`].map((name) => name.toLowerCase());
  const direct = start.name === 'Top' && own.map((name) => manual.find(name)).find(Boolean);
  if (direct) return direct.node;
  const starts = [
    ...own,
    'preliminaries',
    'invocation',
    'command arguments',
    `${program.toLowerCase()} options`,
    'options',
    'option ',
    'invoking',
    'all options',
    'arguments',
    program.toLowerCase(),
  ];
  const visited = new Set<Node>();
  let node = start;
  while (!visited.has(node)) {
    visited.add(node);
    const menu = menuOf(node).filter(({ target }) => target.manual === undefined);
    const [item] = starts.flatMap((begin) =>
      menu.filter((each) => labelOf(each).toLowerCase().startsWith(begin)),
    );
    node = (item && manual.find(item.target.node)?.node) ?? node;
  }
  return node;
}
