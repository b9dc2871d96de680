// What the parts of a manual can be called on the command line.
import type { MenuItem } from '../manual/content';
import type { Manual } from '../manual/manual';
import { plainText } from '../manual/walk';

export function labelOf({ label, target }: MenuItem): string {
  return label ? plainText(label) : target.node;
}

export function placeNames({ nodes, anchors }: Manual): string[] {
  return [...nodes, ...anchors].map(({ name }) => name);
}
