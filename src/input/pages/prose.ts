/** A line such as `@item x`, as opposed to text that starts with `@code{x}`. */
export function isCommandLine(line: string): boolean {
  return /^@[a-z]+( |$)/.test(line);
}

export function endsSentence(line: string): boolean {
  return /([.:!?][)'"}]*|@refill|[。．])\s*$/.test(line);
}

/** Whether a blank line between the two would break no sentence. */
export function endsParagraph(line: string, next: string): boolean {
  if (/^[*(\\]/.test(line) || line === '' || isCommandLine(line)) return true;
  return endsSentence(line) && !/^[a-z]/.test(next);
}
