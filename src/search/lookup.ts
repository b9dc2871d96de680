import type { IndexEntry } from '../manual/manual';
import { squeeze } from '../manual/names';
import { gradeKey, type KeyName, parseKeyName } from './keys';
import { type Closeness, graded, type Match, rankOf, textGrader, typos } from './match';

const keyNames = new WeakMap<IndexEntry, KeyName>();

export function keyNameOf(entry: IndexEntry): KeyName {
  const name = keyNames.get(entry) ?? parseKeyName(entry.text);
  keyNames.set(entry, name);
  return name;
}

/** All of them without a `kind`. An entry of unknown kind may be of any. */
export function entriesOfKind(entries: readonly IndexEntry[], kind?: string): readonly IndexEntry[] {
  return kind ? entries.filter((entry) => entry.kind === kind || entry.kind === 'unknown') : entries;
}

/**
 * The entries that match, best first: exact, prefix, substring, and typos when there is nothing else.
 * Of the entries with one text, those that define it come first.
 */
export function lookUp(
  entries: readonly IndexEntry[],
  query: string,
  kind?: string,
  allowTypos = true,
): Match<IndexEntry>[] {
  const wanted = squeeze(query);
  const candidates = entriesOfKind(entries, kind);
  const matches = graded(candidates, entryGrader(wanted, kind));
  return definersFirst(
    matches.length > 0 || !allowTypos ? matches : typos(candidates, wanted, (entry) => entry.text),
  );
}

function entryGrader(query: string, kind?: string): (entry: IndexEntry) => Closeness | undefined {
  const asText = textGrader(query);
  const wantedKey = parseKeyName(query);
  const couldBeKeys = wantedKey.keys !== query || wantedKey.keys.length <= 3 || /^[CMS]-|^\S /.test(query);
  return (entry) => {
    const byText = asText(entry.text);
    const isKey = entry.kind === 'key' || (entry.kind === 'unknown' && kind === 'key');
    if (!isKey && !(entry.kind === 'unknown' && couldBeKeys)) return byText;
    const byKey = gradeKey(wantedKey, keyNameOf(entry));
    // `C (Group)` is another key than `c (Group)`: it is offered, but after all that match in case.
    if (isKey) return byKey ?? (byText && 'words');
    return byKey === 'exact' ? byKey : byText;
  };
}

/** Gathers the entries of one text where its first match stands. */
function definersFirst(matches: readonly Match<IndexEntry>[]): Match<IndexEntry>[] {
  const byText = new Map<string, Match<IndexEntry>[]>();
  for (const match of matches) {
    const group = byText.get(match.item.text);
    if (group) group.push(match);
    else byText.set(match.item.text, [match]);
  }
  const ordered: Match<IndexEntry>[] = [];
  for (const group of byText.values()) {
    if (group.length > 1)
      group.sort((a, b) => rankOf(a.closeness) - rankOf(b.closeness) || weight(b.item) - weight(a.item));
    for (const match of group) ordered.push(match);
  }
  return ordered;
}

function weight(entry: IndexEntry): number {
  return entry.see ? -1 : Number(entry.defines);
}
