/** What blessed tells of a key. */
export interface KeyPress {
  readonly name?: string;
  readonly sequence?: string;
  readonly ctrl?: boolean;
  readonly meta?: boolean;
  readonly shift?: boolean;
}

const NAMES: Readonly<Record<string, string>> = {
  return: 'RET',
  linefeed: 'C-j',
  tab: 'TAB',
  backspace: 'DEL',
  escape: 'ESC',
  space: 'SPC',
  pageup: 'PageUp',
  pagedown: 'PageDown',
};

const SEQUENCE = /\x1b\[M[\s\S]{3}|\x1b?\x1b\[\[?[\d;<?]*[@-~$]|\x1b?\x1bO\d?[A-Za-z]|\x1b[^\x1b]|[\s\S]/gu;
const UNFINISHED = /\x1b(\[M[\s\S]{0,2}|\[[\d;<?]*|O)?$/;

/**
 * blessed drops keys that arrive together with a mouse report, and all reports but the first, so it is
 * given one sequence at a time. `rest` may be the start of a sequence whose end has not yet arrived.
 */
export function splitInput(text: string): { sequences: string[]; rest: string } {
  const rest = UNFINISHED.exec(text)?.[0] ?? '';
  return { sequences: sequencesIn(text.slice(0, text.length - rest.length)), rest };
}

export function sequencesIn(text: string): string[] {
  return text.match(SEQUENCE) ?? [];
}

/** The name that Emacs, and so the keymaps, have for a key. blessed reports Enter twice: once it has no name. */
export function keyName(character: string | undefined, key: KeyPress, meta: boolean): string | undefined {
  if (key.name === 'enter') return undefined;
  const isPrintable = character !== undefined && /^[^\0- \x7f-\x9f]/.test(character);
  if (isPrintable) return `${meta ? 'M-' : ''}${character}`;
  if (!key.name)
    return character && character < ' '
      ? `C-${String.fromCharCode(character.charCodeAt(0) + 64)}`
      : undefined;
  const name = NAMES[key.name] ?? key.name.replace(/^.(?=.)/, (first) => first.toUpperCase());
  return `${key.ctrl ? 'C-' : ''}${meta || key.meta ? 'M-' : ''}${key.shift ? 'S-' : ''}${name}`;
}
