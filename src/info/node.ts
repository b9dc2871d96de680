import type { Block } from '../manual/content';
import { lazy } from '../manual/lazy';
import type { Node } from '../manual/manual';
import { compiledBytes } from './compiled';
import { withFootnotes } from './footnotes';
import type { Header } from './header';
import { titleOf } from './headings';
import { type NodeText, parseListing } from './indexes';
import { bodyLines, measure } from './lines';
import { type Listing, parseWithMenus } from './menus';
import type { Section } from './sections';

/** A node, and what the rest of the parser may ask of it. */
export interface InfoNode extends NodeText {
  readonly section: Section;
  listing(): Listing;
}

/** What a node needs to know of its manual. Nothing is asked before every header has been read. */
export interface Surroundings {
  /** The encoding that the trailer declares. */
  readonly coding?: string;
  /** The node that is, or holds, a name. */
  holderOf(name: string): InfoNode | undefined;
  hasCurlyQuotes(): boolean;
  isFollowedByGap(section: Section): boolean;
}

export function makeNode(header: Header, section: Section, manual: Surroundings): InfoNode {
  const { text } = section;
  const title = lazy(() => titleOf(text, manual.hasCurlyQuotes()) ?? header.name);
  const lines = lazy(() => bodyLines(text));
  const listing = lazy(() => parseListing({ node, text, lines }, manual.holderOf));

  const parseBody = (): Block[] => {
    const context = { curly: manual.hasCurlyQuotes(), exists: (name: string) => !!manual.holderOf(name) };
    const blocks = withFootnotes(lines().map(measure), context, (lines, context) =>
      parseWithMenus(lines, listing(), context),
    );
    return manual.isFollowedByGap(section) ? [...blocks, { kind: 'gap' }] : blocks;
  };

  const node: Node = {
    name: header.name,
    next: header.next,
    prev: header.prev,
    up: header.up,
    get title() {
      return title();
    },
    body: lazy(parseBody),
    compiled: () => compiledBytes(section, manual.coding),
  };
  return { node, text, section, lines, listing };
}
