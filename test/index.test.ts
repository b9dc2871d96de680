import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../src/index';
import { folderWith } from './support/files';

const SOURCE =
  '@settitle Tea\n@node Top\n@top Tea\n@node Brewing\n@chapter How\n@anchor{spot}\n@vindex tea-heat\nHot water. @xref{Top}.\n\nMore.\n';

test('the library exports one function', () => {
  expect(Object.keys(library)).toEqual(['openManual']);
});

test('a program opens a manual, walks it, looks up an entry and renders a node', () => {
  const manual = library.openManual(join(folderWith({ 'tea.texi': SOURCE }), 'tea.texi'));
  expect([manual.name, manual.title]).toEqual(['tea', 'Tea']);
  const node = manual.node(manual.nodes[0].next);
  expect(node).toMatchObject({ name: 'Brewing', title: 'How', next: null, prev: 'Top', up: 'Top' });
  expect(manual.node('spot')).toBe(node);
  expect(node.links()).toEqual([{ kind: 'ref', manual: null, target: 'Top' }]);
  expect(node.text(12)).toBe('1 How\n*****\n\nHot water.\nSee Top.\n\nMore.\n');
  expect(() => node.text(0)).toThrow(RangeError);
  expect(manual.index()).toMatchObject([{ kind: 'variable', text: 'tea-heat', node: 'Brewing' }]);
  expect(manual.lookUp('tea-haet', 'variable')[0].passage()).toBe('Hot water. See Top.\n');
  expect(manual.lookUp('tea-heat', 'key')).toEqual([]);
});

test('a name is looked for as the command looks for it', () => {
  expect(library.openManual('texread').nodes[0].name).toBe('Top');
  expect(() => library.openManual('no-such-manual')).toThrow(/not installed/);
});
