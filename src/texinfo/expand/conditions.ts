import { COMMANDS } from '../language/commands';

const FORMATS = ['info', 'plaintext', 'html', 'tex', 'latex', 'xml', 'docbook'];

/** Blocks that are never shown: comments, and text for one of the other formats. */
export const IGNORED_BLOCKS = ['ignore', 'html', 'tex', 'latex', 'xml', 'docbook'];

export const CONDITIONALS = [
  ...['ifset', 'ifclear', 'ifcommanddefined', 'ifcommandnotdefined'],
  ...FORMATS.flatMap((format) => [`if${format}`, `ifnot${format}`]),
];

export const INLINE_CONDITIONALS = [
  'inlinefmt',
  'inlineraw',
  'inlinefmtifelse',
  'inlineifset',
  'inlineifclear',
];

export interface Known {
  isSet(flag: string): boolean;
  isDefined(command: string): boolean;
}

/** Whether a conditional's text is shown. A manual is read as it would be for Info. */
export function holds(conditional: string, argument: string, known: Known): boolean {
  switch (conditional) {
    case 'ifset':
    case 'inlineifset':
      return known.isSet(argument);
    case 'ifclear':
    case 'inlineifclear':
      return !known.isSet(argument);
    case 'ifcommanddefined':
    case 'ifcommandnotdefined':
      return (COMMANDS.has(argument) || known.isDefined(argument)) === (conditional === 'ifcommanddefined');
    default:
      if (conditional.startsWith('inline')) return argument === 'info';
      return conditional.endsWith('info') !== conditional.startsWith('ifnot');
  }
}
