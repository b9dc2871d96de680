import type { Diagnostic, SourceLine } from '../../manual/manual';
import { GAP_COMMAND } from '../language/commands';
import { LimitError, MOST_DIAGNOSTICS } from '../limits';
import { escaped, lineEnd, matchAt, NAME_END, nextCommand, withoutComment } from '../scan';
import { CONDITIONALS, holds, IGNORED_BLOCKS, INLINE_CONDITIONALS } from './conditions';
import { ExpandedText } from './expanded-text';
import { Input } from './input';
import { type Macro, parseMacroHead, readBraced, readCall, readVerb, substitute } from './macros';
import type { SourceFile } from './origins';
import { RawBlocks } from './raw-blocks';

/** Gives undefined for a missing file, and throws for one that may not be read. */
export type ReadInclude = (name: string, from: string) => SourceFile | undefined;

export interface ExpandOptions {
  readInclude: ReadInclude;
  /** Values set, or with undefined cleared, before the first line. */
  defines?: ReadonlyMap<string, string | undefined>;
}

export interface Expanded {
  /**
   * Texinfo with includes, conditionals, values, macros and aliases settled, and literal text escaped.
   * In it every unescaped `@` starts a command that counts, so later passes can search it freely.
   */
  text: ExpandedText;
  diagnostics: Diagnostic[];
}

export function expand(source: SourceFile, options: ExpandOptions): Expanded {
  return new Expander(source, options).run();
}

const DIRECTIVES = [
  ...['set', 'clear', 'value', 'include', 'verbatiminclude', 'verbatim', 'verb', 'bye'],
  ...['macro', 'rmacro', 'linemacro', 'unmacro', 'alias'],
  ...IGNORED_BLOCKS,
  ...CONDITIONALS,
  ...INLINE_CONDITIONALS,
];

/** Past this many macros, looking each command up is quicker than a pattern that lists them. */
const MOST_NAMES_IN_PATTERN = 50;

const AFTER_COMMAND_NAME = /(?<=(?<!@)@[A-Za-z]{1,20})@(?!c\b|comment\b)/y;

class Expander {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly input = new Input();
  private readonly rawBlocks = new RawBlocks(this.input);
  private output: ExpandedText;
  private readonly values = new Map([['txicommandconditionals', '1']]);
  private readonly macros = new Map<string, Macro>();
  private readonly aliases = new Map<string, string>();
  /** For each conditional, where those that are still open began. */
  private readonly openConditionals = new Map(CONDITIONALS.map((name) => [name, [] as (() => SourceLine)[]]));
  private pattern: RegExp | undefined;
  /** Where the command being obeyed stands. */
  private where: () => SourceLine;

  constructor(
    source: SourceFile,
    private readonly options: ExpandOptions,
  ) {
    this.input.pushFile(source);
    this.where = this.input.here();
    this.output = new ExpandedText({ file: source.file, line: 1 });
    this.take(/\s*\\input.*/y);
    for (const [name, value] of options.defines ?? []) {
      if (value === undefined) this.values.delete(name);
      else this.values.set(name, value);
    }
  }

  run(): Expanded {
    try {
      this.expandDownTo(0);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const { file, line } = this.where();
      throw new LimitError(`${error.message}, at ${file}:${line}`);
    }
    for (const [name, open] of this.openConditionals) {
      for (const where of open) this.report('error', `@${name} has no @end`, where);
    }
    return { text: this.output, diagnostics: this.diagnostics };
  }

  /** Copies text through in long runs, and stops only at the commands that are settled here. */
  private expandDownTo(depth: number): void {
    while (this.input.depth > depth) {
      const frame = this.input.top;
      this.pattern ??= this.makePattern();
      const match = nextCommand(this.pattern, frame.text, frame.at);
      this.output.add(frame.text.slice(frame.at, match?.index), frame.origin, frame.at);
      if (match) {
        frame.at = match.index + match[0].length;
        this.where = this.input.here();
        // What comes next must not run into the name of a command just before it.
        if (matchAt(AFTER_COMMAND_NAME, frame.text, match.index)) this.emit(' ');
        this.obey(this.aliases.get(match[1] as string) ?? (match[1] as string));
      } else this.input.pop();
    }
  }

  private makePattern(): RegExp {
    const { macros, aliases } = this;
    const isMany = macros.size + aliases.size > MOST_NAMES_IN_PATTERN;
    const names = isMany ? ['[A-Za-z0-9][\\w-]*'] : [...DIRECTIVES, ...macros.keys(), ...aliases.keys()];
    // A comment matters here only if it hides a command.
    const guarded = ['end(?=[ \\t]+if)', 'c(?:omment)?(?=[^\\w\\n@-][^\\n@]*@|@)'];
    return new RegExp(`@(${[...guarded, ...names].join('|')})${NAME_END}`, 'g');
  }

  private obey(name: string): void {
    const macro = this.macros.get(name);
    if (macro) this.call(name, macro);
    else if (name === 'c' || name === 'comment') this.dropComment();
    else if (name === 'value') this.insertValue();
    else if (name === 'set' || name === 'clear') this.setValue(name);
    else if (name === 'include' || name === 'verbatiminclude') this.include(name);
    else if (name === 'macro' || name === 'rmacro' || name === 'linemacro') this.defineMacro(name);
    else if (name === 'unmacro') this.macros.delete(this.takeWord());
    else if (name === 'alias') this.defineAlias();
    else if (name === 'verb') this.escapeVerb();
    else if (name === 'verbatim') this.emitVerbatim(this.readRaw(name));
    else if (name === 'bye') while (this.input.depth > 0) this.input.pop();
    else if (name === 'end') this.closeConditional();
    else if (IGNORED_BLOCKS.includes(name)) this.readRaw(name);
    else if (CONDITIONALS.includes(name)) this.openConditional(name);
    else if (INLINE_CONDITIONALS.includes(name)) this.chooseInline(name);
    else this.emit(`@${name}`);
  }

  private dropComment(): void {
    this.input.readLine();
    this.emit('@c');
  }

  private insertValue(): void {
    const [, name] = this.take(/\s*\{([^{}\s]*)\}/y) ?? [];
    const value = this.values.get(name ?? '');
    if (name === undefined) this.report('error', '@value needs a name in braces');
    else if (value !== undefined) this.input.pushExpansion(value, this.where);
    else {
      this.report('warning', `@value{${name}} is not set`);
      this.emit(`[${escaped(name)}]`);
    }
  }

  private setValue(command: 'set' | 'clear'): void {
    const [, name = '', value = ''] = /^\s*(\S*)\s*(.*)$/s.exec(withoutComment(this.input.takeLine())) ?? [];
    if (command === 'set') this.values.set(name, value.trimEnd());
    else this.values.delete(name);
    // These flags change how later text is formatted, so the outline has to see them.
    if (/^txi\w+$/.test(name)) this.emit(`@${command} ${name}\n`);
  }

  private include(command: string): void {
    const name = this.takeExpandedLine().replace(/@([@{}])/g, '$1');
    let source: SourceFile | undefined;
    try {
      source = this.options.readInclude(name, this.input.top.file);
      // Only a warning: what a source tree lacks is mostly made by its build, such as version.texi.
      if (!source) this.report('warning', `@${command}: cannot find ${name}`);
    } catch (error) {
      this.report('error', `@${command}: ${(error as Error).message}`);
    }
    if (!source) {
      this.emit(`@${GAP_COMMAND} ${escaped(name) || '?'}\n`);
      return;
    }
    this.input.pushFile(source);
    if (command === 'include') return;
    this.emitVerbatim(this.input.top.text);
    this.input.pop();
  }

  /** The rest of the line, with its own values and macros expanded. */
  private takeExpandedLine(): string {
    const written = withoutComment(this.input.takeLine());
    if (!written.includes('@')) return written.trim();
    const { output, where } = this;
    const { depth } = this.input;
    this.output = new ExpandedText(where());
    this.input.pushFile({ file: this.input.top.file, text: written });
    this.expandDownTo(depth);
    const text = this.output.slice(0, this.output.length);
    this.output = output;
    this.where = where;
    return withoutComment(text).trim();
  }

  private defineMacro(command: string): void {
    const { text, at } = this.input.top;
    const head = parseMacroHead(text.slice(at, lineEnd(text, at)));
    const body = this.readRaw(command).replace(/\n$/, '');
    if (!head) {
      this.report('error', `@${command} needs a name`);
      return;
    }
    this.macros.set(head.name, { parameters: head.parameters, body, takesWords: command === 'linemacro' });
    this.aliases.delete(head.name);
    this.pattern = undefined;
  }

  private call(name: string, macro: Macro): void {
    const values = readCall(this.input, macro);
    if (values) this.input.pushExpansion(substitute(macro, values), this.where);
    else this.report('error', `@${name} has no closing brace`);
  }

  private defineAlias(): void {
    const [, name, existing] = /^\s*([A-Za-z0-9][\w-]*)\s*=\s*([\w-]+)/.exec(this.input.takeLine()) ?? [];
    if (name === undefined || existing === undefined) {
      this.report('error', '@alias needs NEW = EXISTING');
      return;
    }
    this.aliases.set(name, this.aliases.get(existing) ?? existing);
    this.macros.delete(name);
    this.pattern = undefined;
  }

  private escapeVerb(): void {
    const literal = readVerb(this.input);
    if (literal === undefined) this.report('error', '@verb has no closing delimiter');
    else this.emit(`@verb{${escaped(literal).replaceAll(',', '@comma{}').replaceAll('\n', '@*')}}`);
  }

  private emitVerbatim(text: string): void {
    this.emit(`@verbatim\n${escaped(text)}@end verbatim\n`);
  }

  private openConditional(name: string): void {
    const [argument = ''] = this.takeExpandedLine().split(/\s/);
    if (this.holds(name, argument)) this.openConditionals.get(name)?.push(this.where);
    else this.readRawContent(name);
  }

  private closeConditional(): void {
    if (!this.take(/(?=[ \t]+if)/y)) {
      this.emit('@end');
      return;
    }
    const name = this.takeWord();
    if (!this.openConditionals.get(name)?.pop()) this.report('error', `@end ${name} has no @${name}`);
  }

  private chooseInline(name: string): void {
    const values = this.take(/\s*\{/y) && readBraced(this.input, name === 'inlinefmtifelse' ? 3 : 2);
    if (!values) {
      this.report('error', `@${name} needs its arguments in braces`);
      return;
    }
    const [argument = '', then = '', otherwise = ''] = values.map((value) => value.trim());
    this.input.pushExpansion(this.holds(name, argument) ? then : otherwise, this.where);
  }

  private holds(conditional: string, argument: string): boolean {
    return holds(conditional, argument, {
      isSet: (flag) => this.values.has(flag),
      isDefined: (name) => DIRECTIVES.includes(name) || this.macros.has(name) || this.aliases.has(name),
    });
  }

  /** Passes the rest of a block's first line, and gives its content. */
  private readRaw(name: string): string {
    this.input.takeLine();
    return this.readRawContent(name);
  }

  private readRawContent(name: string): string {
    const { text, closed } = this.rawBlocks.read(name);
    if (!closed) this.report('error', `@${name} has no @end`);
    return text;
  }

  private takeWord(): string {
    return /[^\s@]+/.exec(this.input.takeLine())?.[0] ?? '';
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const frame = this.input.top;
    const match = matchAt(pattern, frame.text, frame.at);
    if (match) frame.at += match[0].length;
    return match;
  }

  private emit(text: string): void {
    this.output.add(text, this.where, 0);
  }

  private report(severity: Diagnostic['severity'], message: string, where = this.where): void {
    if (this.diagnostics.length < MOST_DIAGNOSTICS) this.diagnostics.push({ ...where(), severity, message });
  }
}
