/** A line such as `@item x`, as opposed to text that starts with `@code{x}`. */
export function isCommandLine(line: string): boolean {
  return /^@[a-z]+( |$)/.test(line);
}

export function endsSentence(line: string): boolean {
  return /([.:!?][)'"}]{0,3}|@refill|[。．])$/.test(line.trimEnd());
}
