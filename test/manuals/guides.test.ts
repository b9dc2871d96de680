// Holds the short guides to the Gnus of the installed Emacs, and to the node names of the full manuals.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { corpus, folderWith, hasCorpus, root } from '../support/files';
import { has } from '../support/programs';

const GUIDES = ['gnus', 'message'];

const LIBRARIES = `gnus-agent gnus-art gnus-draft gnus-msg gnus-score gnus-search gnus-srvr gnus-topic
  mailabbrev nnimap nnml nntp sendmail shr smtpmail`;

/** The keymaps in force where a key entry says it works. Entries with no such note are Message's. */
const KEYMAPS = {
  Article: 'gnus-article-mode-map',
  Browse: 'gnus-browse-mode-map',
  Draft: 'gnus-draft-mode-map',
  Group: 'gnus-group-mode-map',
  Message: 'mml-mode-map message-mode-map global-map',
  Server: 'gnus-server-mode-map',
  Summary: 'gnus-summary-mode-map',
  Topic: 'gnus-topic-mode-map gnus-group-mode-map',
};

const LISP_NAME = /(?<![\w./-])(?:gnus|mail|message|mml?|nn[a-z]+|shr|smtpmail)(?:-[a-z]+)+/g;

/** Values that Emacs knows by their name alone: neither variables nor functions. */
const BARE_SYMBOLS = ['message-user-agent', 'nntp-open-network-stream', 'nntp-open-tls-stream'];

const guidePath = (name) => join(root, 'manuals', `${name}.texi`);
const guide = (name) => readFileSync(guidePath(name), 'utf8');
const fullManual = (name) => readFileSync(join(corpus, 'manuals/emacs', `${name}.texi`), 'utf8');

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const placesIn = (text) => captures(text, /^@(?:node |anchor\{)([^,}\n]+)/gm).flat();
const nodesIndexing = (entry) =>
  guide('gnus')
    .split('\n@node ')
    .filter((node) => node.includes(`\n${entry}\n`))
    .map((node) => node.split('\n')[0]);

const run = (program, ...args) => spawnSync(program, args, { encoding: 'utf8' });
const quoted = (text) => JSON.stringify(text);

/** Those of `claims`, each a Lisp form, that are false or fail in an Emacs with Gnus loaded. */
function falseInEmacs(claims) {
  expect(claims).not.toEqual([]);
  const script = `;; -*- coding: utf-8 -*-
    (mapc #'require '(${LIBRARIES}))
    (dolist (claim '(${claims.map(quoted).join('\n')}))
      (unless (ignore-errors (eval (read claim) t))
        (princ (concat claim "\\n"))))`;
  const emacs = run('emacs', '-Q', '--batch', '-l', join(folderWith({ 'claims.el': script }), 'claims.el'));
  expect(emacs.status, emacs.stderr).toBe(0);
  return emacs.stdout.split('\n').filter(Boolean);
}

// Keys and defaults change between releases, and the guides say which one they describe.
const hasEmacs28 = /^GNU Emacs 28\./.test(run('emacs', '--version').stdout ?? '');
const hasMakeinfo = has('makeinfo');

describe.each(GUIDES)('the %s guide', (name) => {
  const text = guide(name);

  test('opens by saying what it is and how to get the full manual', () => {
    const opening = text.split('@node Top\n')[1].split('@menu')[0].replaceAll('\n', ' ');
    expect(opening).toContain("texread's short guide");
    expect(opening).toContain(`texread --add ${name}`);
  });

  test('refers only to places that the other guide has', () => {
    const references = captures(text.replaceAll('\n', ' '), /@p?x?ref\{([^,}]+),[^,}]*,[^,}]*, *(\w+)/g);
    expect(references).not.toEqual([]);
    expect(references.filter(([place, manual]) => !placesIn(guide(manual)).includes(place))).toEqual([]);
  });

  test('indexes each key of a table under its own item', () => {
    const items = captures(text, /^@item (.+)\n@kindex (.+?)(?: @r\{.*)?$/gm);
    expect(items).not.toEqual([]);
    expect(items.filter(([item, key]) => item.replace(/@key\{(\w+)\}/g, '$1') !== key)).toEqual([]);
  });

  test.skipIf(!hasCorpus)('names its nodes and anchors as the full manual does', () => {
    const official = placesIn(fullManual(name));
    expect(placesIn(text).filter((place) => !official.includes(place))).toEqual([]);
  });

  test.skipIf(!hasMakeinfo)('compiles without a warning', () => {
    expect(run('makeinfo', '--no-split', '-o', devNull, guidePath(name))).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  describe.skipIf(!hasEmacs28)('in Emacs 28', () => {
    test('indexed variables exist and are not obsolete', () => {
      const claims = captures(text, /^@vindex (.+)/gm).map(
        ([variable]) => `(and (boundp '${variable}) (not (get '${variable} 'byte-obsolete-variable)))`,
      );
      expect(falseInEmacs(claims)).toEqual([]);
    });

    test('indexed commands exist', () => {
      const claims = captures(text, /^@findex (.+)/gm).map(([command]) => `(commandp '${command})`);
      expect(falseInEmacs(claims)).toEqual([]);
    });

    test('names in the prose and the examples exist', () => {
      const claims = text
        .match(LISP_NAME)
        .filter((symbol) => !BARE_SYMBOLS.includes(symbol))
        .map((symbol) => `(or (boundp '${symbol}) (fboundp '${symbol}))`);
      expect(falseInEmacs(claims)).toEqual([]);
    });

    test('each key runs the command indexed with it', () => {
      const claims = captures(text, /^@kindex (.+?)(?: @r\{\((\w+)\)\})?\n@findex (.+)/gm).map(
        ([key, where = 'Message', command]) =>
          `(eq (lookup-key (list ${KEYMAPS[where]}) (kbd ${quoted(key)})) '${command})`,
      );
      expect(claims).toHaveLength(text.match(/^@kindex/gm).length);
      expect(falseInEmacs(claims)).toEqual([]);
    });

    test('defaults are as stated', () => {
      const claims = text
        .split('\n@vindex ')
        .flatMap((passage) =>
          captures(passage, /default\s+is\s+@code\{([^}]+)\}/g).map(
            ([value]) => `(equal ${passage.split('\n')[0]} '${value})`,
          ),
        );
      expect(claims).toHaveLength(text.match(/The\s+default/g).length);
      expect(falseInEmacs(claims)).toEqual([]);
    });

    test('examples that set something up run without an error', () => {
      const claims = captures(text, /^@lisp\n(\((?:setq|add-).*?)^@end lisp/gms).map(
        ([example]) => `(progn ${example.replaceAll('@@', '@')} t)`,
      );
      expect(falseInEmacs(claims)).toEqual([]);
    });
  });
});

test('the Gnus guide indexes the best-known entries where they are explained', () => {
  expect(nodesIndexing('@vindex gnus-select-method')).toEqual(['Finding the News']);
  expect(nodesIndexing('@vindex gnus-summary-line-format')).toEqual(['Summary Buffer Lines', 'Threading']);
  expect(nodesIndexing('@kindex c @r{(Group)}')).toEqual(['Group Data']);
  expect(nodesIndexing('@kindex C @r{(Group)}')).toEqual(['Group Data']);
});
