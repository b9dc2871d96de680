import type { Role } from '../manual/content';

export const KEY_NAME =
  'RET|SPC|TAB|ESC|DEL|LFD|BS|F\\d\\d?|' +
  'Ret|Return|RETURN|Enter|ENTER|Space|SPACE|Tab|Esc|Escape|Del|Delete|DELETE|Back[Ss]pace|BACKSPACE|Rubout|RUBOUT|' +
  'Ctrl|CTRL|CTL|Control|CONTROL|Meta|META|Alt|ALT|Shift|SHIFT|Home|HOME|End|END|Insert|INS|INSERT|' +
  'Up|UP|Down|DOWN|Left|LEFT|Right|RIGHT|Page(?:Up|Down)|Pg(?:Up|Dn)|NEXT|PRIOR|PREVIOUS';

const KEY = `(?:[ACHMSs]-)*(?:\\S|<?(?:${KEY_NAME})>?)`;

/** Info puts the same quotes round all of these. The first that fits wins. */
const ROLES: readonly (readonly [RegExp, Role])[] = [
  // Bare punctuation would merge with the sentence, so it keeps its quotes.
  [/^[^\w\u0080-\uffff]{1,3}$/, 'sample'],
  [new RegExp(`^(?:M-x \\S+|${KEY}(?:\\s+${KEY})*)$`), 'input'],
  [/^(?:~?\/|\.\.?\/)\S+$/, 'file'],
  [/^(?:\S+|\(.*\))$/s, 'code'],
];

export function roleOfQuoted(text: string): Role {
  return ROLES.find(([pattern]) => pattern.test(text))?.[1] ?? 'sample';
}
