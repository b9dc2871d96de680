import type { Reference } from '../manual/content';

/** Words after which a reference is a noun: "described in *note Files::". */
const TAKES_A_NOUN = new Set(
  `see also in of to at on by from with within under into and or nor the a an as is are like than via per about
  read consult check visit cf e.g i.e node nodes section sections chapter appendix between after before`.split(
    /\s+/,
  ),
);

/** The word that stands in for `*Note`, given the text on either side of the reference. */
export function leadFor(before: string, capital: boolean, after: string): Reference['lead'] {
  const [, word = '', punctuation = ''] = /([A-Za-z.]*?)([^A-Za-z]*)$/.exec(before.trimEnd()) ?? [];
  if (/^[.:,]?$/.test(punctuation) && TAKES_A_NOUN.has(word.toLowerCase())) {
    if (!punctuation || /^(see|also|cf|e\.g|i\.e)$/i.test(word)) return '';
  }
  const startsSentence = !before.trim() || /[.?!。][)'"’”]*\s*\(?$/.test(before);
  if (capital) return startsSentence || !/[a-z,;]\s*$/.test(before) ? 'See' : 'see';
  if (/[(（]$/.test(punctuation)) return 'see';
  if (startsSentence) return /^[.,]?\s+[a-z]/.test(after) && !/^,?\s+for\b/.test(after) ? '' : 'See';
  const continuesList = /\*note\s[^*]*(::|:[^.,]*),\s*$/i.test(before);
  return /[,;]$/.test(punctuation) && !continuesList ? 'see' : '';
}

/** Whether the period after `*note Label: Node` is there only to end the node's name. */
export function isAddedPeriod(before: string, after: string): boolean {
  if (!after.startsWith(')')) return /^(?:[.,;:!?\]]|\s+[a-z]| [^\sA-Z]|[^\s\w])/.test(after);
  const parenthesis = `${before.slice(before.lastIndexOf('(') + 1)}`;
  return !/^(?:[A-Z]|\*Note)/.test(parenthesis) || /^\)[.,;:]/.test(after);
}
