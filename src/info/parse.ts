import type { Block } from '../manual/content';
import { lazy } from '../manual/lazy';
import type { Diagnostic, Manual, Node } from '../manual/manual';
import { placeFinder } from '../manual/names';
import { compiledBytes } from './compiled';
import { parseDirectoryEntries } from './directory';
import { withFootnotes } from './footnotes';
import { type Header, parseHeader } from './header';
import { titleOf } from './headings';
import { type NodeText, parseListing } from './indexes';
import { bodyLines, measure } from './lines';
import { type Listing, parseWithMenus } from './menus';
import { type ReadPart, readParts } from './parts';
import { type InfoFile, type Section, sectionText, splitSections } from './sections';
import { parseTags, placeAnchors } from './tags';

export interface InfoOptions {
  readonly name: string;
  readonly readPart: ReadPart;
  /** Told of each loss, in a sentence for the user, before `parseInfo` returns. */
  onNotice?(message: string): void;
}

interface InfoNode extends NodeText {
  readonly section: Section;
  listing(): Listing;
}

/** Reads a compiled manual or a `dir` file. Only the header lines are read at once. */
export function parseInfo(source: InfoFile, options: InfoOptions): Manual {
  const diagnostics: Diagnostic[] = [];
  const report = (message: string): void => {
    diagnostics.push({ file: source.file, line: 1, severity: 'error', message });
    options.onNotice?.(message);
  };
  const { preamble, sections: main } = splitSections(source);
  const sections = [...main, ...readParts(main, options.readPart, report)];
  const coding = /^coding: *(\S+)/im.exec(sectionText(main, /^Local Variables:/i))?.[1];
  const tags = parseTags(sectionText(main, /^Tag Table:/i));
  const curly = lazy(() => sections.some((section) => section.text.includes('‘')));

  const makeNode = (header: Header, section: Section): InfoNode => {
    const { text } = section;
    const title = lazy(() => titleOf(text, curly()) ?? header.name);
    const node: Node = {
      ...header,
      get title() {
        return title();
      },
      body: lazy(() => parseBody(self)),
      compiled: () => compiledBytes(section, coding),
    };
    const self: InfoNode = {
      node,
      text,
      section,
      lines: lazy(() => bodyLines(text)),
      listing: lazy(() =>
        parseListing(self, (name) => byName.get(name) ?? byName.get(find(name)?.node.name ?? '')),
      ),
    };
    return self;
  };

  const parseBody = (each: InfoNode): Block[] => {
    const context = { curly: curly(), exists: (name: string) => byName.has(name) || !!find(name) };
    const blocks = withFootnotes(each.lines().map(measure), context, (lines, context) =>
      parseWithMenus(lines, each.listing(), context),
    );
    return blocks;
  };

  const all = sections.flatMap((section) => {
    const header = parseHeader(section.text);
    return header ? [makeNode(header, section)] : [];
  });
  if (all.length === 0) {
    report('No node could be read.');
    const text = `Node: Top\n${preamble}`;
    all.push(makeNode({ name: 'Top' }, { text, bytes: () => Buffer.from(`\x1f\n${text}`) }));
  }
  const byName = new Map(all.toReversed().map((each) => [each.node.name, each]));
  const nodes = all.map((each) => each.node);
  const anchors = lazy(() => placeAnchors(tags, (name) => byName.get(name)));
  const finder = lazy(() => placeFinder(nodes, anchors()));
  const find: Manual['find'] = (name) => finder()(name);

  return {
    name: options.name,
    title: titleOf(byName.get('Top')?.text ?? '', curly()) ?? options.name,
    nodes,
    get anchors() {
      return anchors().filter((anchor) => !/-Footnote-\d+$/.test(anchor.name));
    },
    find,
    index: lazy(() => all.flatMap((each) => [...each.listing().values()])),
    diagnostics: () => diagnostics,
    directoryEntries: lazy(() => parseDirectoryEntries(preamble)),
  };
}
