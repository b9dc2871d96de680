// Commands about the reader itself. They go by the command table and by the user's real bindings.
import type { Block, Span } from '../manual/content';
import type { Node } from '../manual/manual';
import { matchNames } from '../search/match';
import { keysFor } from './keymaps';
import { openPicker, questionPicker } from './picker';
import { type Settings, withVariable } from './settings';
import type { Choice, Command, State } from './state';
import { follow } from './travel';
import { say } from './updates';
import { fullName } from './view';

/** The keys of a command, with a run of digits as `1..9`. */
function keyList(settings: Settings, { scope, name }: Command): string {
  return keysFor(settings, scope, name)
    .join(', ')
    .replace(/\b((?:M-)?)1(?:, \1[2-8]){7}, \1(9)/, '$11..$1$2');
}

export function showHelp(state: State, commands: readonly Command[]): State {
  const enter = { name: 'manual', run: openOwnManual };
  return {
    ...state,
    mode: { kind: 'popup', title: 'Keys', node: helpNode(state.settings, commands), scrolled: 0, enter },
  };
}

function helpNode(settings: Settings, commands: readonly Command[]): Node {
  const words = (text: string): Span[] => [{ kind: 'text', text }];
  const cell = (spans: Span[]): Block[] => [{ kind: 'paragraph', spans }];
  const rowOf = (command: Command): { heading: boolean; cells: Block[][] } => {
    const keys =
      keyList(settings, command) ||
      `${keysFor(settings, 'reading', 'command-palette')[0] ?? ''} ${command.name}`;
    return {
      heading: false,
      cells: [cell([{ kind: 'styled', role: 'input', children: words(keys) }]), cell(words(command.help))],
    };
  };
  const body = [...new Set(commands.map(({ group }) => group))].flatMap((title): Block[] => [
    { kind: 'heading', level: 4, spans: words(title) },
    {
      kind: 'table',
      columns: [0.34, 0.64],
      rows: commands.filter(({ group }) => group === title).map(rowOf),
    },
    { kind: 'blank' },
  ]);
  return { name: 'Keys', title: 'Keys', body: () => body };
}

export function openOwnManual(state: State): State {
  return follow(state, { kind: 'node', manual: 'texread', node: '' });
}

/** A command is found by its name, by GNU info's name for it, by a key, or by the words of its help. */
export function pickCommand(state: State, commands: readonly Command[]): State {
  const offered = commands.filter(({ scope }) => scope === 'reading');
  const names = offered.flatMap((command) =>
    [command.name, ...(command.gnu ?? [])].map((name) => ({ name, command })),
  );
  const choicesFor = (typed: string): Choice[] => {
    const text = typed.trim();
    const byKey = offered.filter(({ scope, name }) => keysFor(state.settings, scope, name).includes(text));
    const byName = matchNames(names, text, ({ name }) => name);
    const byHelp = matchNames(offered, text, ({ help }) => help);
    const matches = [...byName.map((match) => ({ ...match, item: match.item.command })), ...byHelp];
    const sure = matches.filter(({ closeness }) => closeness !== 'typo');
    return [...new Set([...byKey, ...(sure.length > 0 ? sure : matches).map(({ item }) => item)])].map(
      (command) => ({
        label: command.name,
        kind: keysFor(state.settings, command.scope, command.name)[0],
        where: command.help,
        choose: (later) => command.run(later, ''),
      }),
    );
  };
  return openPicker(state, { title: 'Command', choicesFor });
}

export function describeFile(state: State): State {
  const { manual, node } = state.window.view;
  const { path } = state.host.about(manual);
  return say(state, `${fullName(manual, node)}${path ? ` in ${path}` : ''}`);
}

export function askVariable(state: State): State {
  const answer = (later: State, text: string): State =>
    say({ ...later, settings: withVariable(later.settings, text) }, text);
  return openPicker(state, questionPicker('Set name=value', answer));
}
